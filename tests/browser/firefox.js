// Drives an installed Firefox over WebDriver BiDi. Playwright needs a build of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PNG } from 'pngjs';
import { WebSocket } from 'ws';
import { findProgram } from '../../tools/shell.js';
import { startDisplay } from './display.js';

function addressOf(browser) {
  return new Promise((resolve, reject) => {
    let log = '';
    browser.stderr.on('data', (text) => {
      const [, address] = (log += text).match(/listening on (ws:\S+)\s/) ?? [];
      if (address) resolve(address);
    });
    browser.on('exit', () => reject(new Error(`Firefox stopped: ${log}`))).on('error', reject);
  });
}

/** Runs in the page, for a Firefox such as 140 that does not tell of its file picker. */
function catchPicker() {
  window.picker = new Promise((resolve, reject) => {
    HTMLInputElement.prototype.click = function () {
      if (navigator.userActivation.isActive) resolve(this);
      else reject(new Error('The picker was opened outside a gesture'));
    };
  });
}

async function connect(address) {
  const socket = new WebSocket(`${address}/session`);
  await once(socket, 'open');
  const waiting = [];
  const errors = [];
  let onPicker = () => {};
  socket.on('message', (text) => {
    const message = JSON.parse(text);
    if (message.params?.level === 'error') errors.push(message.params.text);
    if (message.method === 'input.fileDialogOpened') onPicker(message.params.element);
    waiting[message.id]?.(message);
  });
  async function send(method, params) {
    socket.send(JSON.stringify({ id: waiting.length, method, params }));
    const { error, message, result } = await new Promise((resolve) => waiting.push(resolve));
    if (error) throw new Error(`${method}: ${message}`);
    return result;
  }
  const start = (alwaysMatch) => send('session.new', { capabilities: { alwaysMatch } });
  const tellsOfPickers = await start({ unhandledPromptBehavior: { file: 'dismiss' } }).then(
    () => true,
    () => start({}).then(() => false),
  );
  const events = ['log.entryAdded', ...(tellsOfPickers ? ['input.fileDialogOpened'] : [])];
  await send('session.subscribe', { events });
  const [{ context }] = (await send('browsingContext.getTree', {})).contexts;
  await send('browsingContext.setViewport', { context, viewport: { width: 1000, height: 640 } });
  async function evaluate(expression) {
    const reply = await send('script.evaluate', {
      expression,
      target: { context },
      awaitPromise: true,
    });
    if (reply.exceptionDetails) throw new Error(reply.exceptionDetails.text);
    return reply.result;
  }
  return {
    errors,
    go: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    reload: () => send('browsingContext.reload', { context, wait: 'complete' }),
    async clickAt({ x, y }) {
      const actions = [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      const mouse = { type: 'pointer', id: 'mouse', actions };
      await send('input.performActions', { context, actions: [mouse] });
    },
    async pickFile(openPicker, file) {
      const opened = new Promise((resolve) => (onPicker = resolve));
      if (!tellsOfPickers) await evaluate(`(${catchPicker})()`);
      await openPicker();
      const { sharedId } = await (tellsOfPickers ? opened : evaluate('window.picker'));
      await send('input.setFiles', { context, element: { sharedId }, files: [file] });
    },
    async screenshot() {
      const { data } = await send('browsingContext.captureScreenshot', { context });
      return PNG.sync.read(Buffer.from(data, 'base64'));
    },
    /** Calls the function in the page. Its argument and its result travel as JSON. */
    async evaluate(action, argument) {
      const expression = `(async () => JSON.stringify((await (${action})(${JSON.stringify(argument)})) ?? null))()`;
      return JSON.parse((await evaluate(expression)).value);
    },
  };
}

/** Gives `use` the tab of a fresh profile. */
export async function withFirefox(use) {
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'trama-firefox-'));
  const program = process.env.FIREFOX ?? findProgram('firefox-esr', 'firefox');
  const flags = ['--headless', '--profile', profile, '--remote-debugging-port', '0'];
  // Even without a window, Firefox on Linux has WebGL only through an X server.
  const { server, env } = await startDisplay();
  const browser = spawn(program, flags, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(browser, 'exit');
  try {
    return await use(await connect(await addressOf(browser)));
  } finally {
    browser.kill();
    await closed;
    server?.kill();
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
