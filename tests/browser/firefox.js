// Drives an installed Firefox over WebDriver BiDi. Playwright needs a build of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { WebSocket } from 'ws';
import { findProgram } from '../../tools/shell.js';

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

async function connect(address) {
  const socket = new WebSocket(`${address}/session`);
  await once(socket, 'open');
  const waiting = [];
  const errors = [];
  socket.on('message', (text) => {
    const message = JSON.parse(text);
    if (message.params?.level === 'error') errors.push(message.params.text);
    waiting[message.id]?.(message);
  });
  async function send(method, params) {
    socket.send(JSON.stringify({ id: waiting.length, method, params }));
    const { error, message, result } = await new Promise((resolve) => waiting.push(resolve));
    if (error) throw new Error(`${method}: ${message}`);
    return result;
  }
  await send('session.new', { capabilities: {} });
  await send('session.subscribe', { events: ['log.entryAdded'] });
  const [{ context }] = (await send('browsingContext.getTree', {})).contexts;
  return {
    errors,
    send: (method, params) => send(method, { context, ...params }),
    /** Calls the function in the page. Its argument and its result travel as JSON. */
    async evaluate(action, argument) {
      const expression = `(async () => JSON.stringify((await (${action})(${JSON.stringify(argument)})) ?? null))()`;
      const reply = await send('script.evaluate', {
        expression,
        target: { context },
        awaitPromise: true,
      });
      if (reply.exceptionDetails) throw new Error(reply.exceptionDetails.text);
      return JSON.parse(reply.result.value);
    },
  };
}

/** Even without a window, Firefox on Linux has WebGL only through an X server. */
async function startDisplay() {
  if (process.platform !== 'linux') return {};
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data');
  return { server, env: { ...process.env, DISPLAY: `:${parseInt(number)}` } };
}

/** Gives `use` the tab of a fresh profile. */
export async function withFirefox(use) {
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'trama-firefox-'));
  const program = process.env.FIREFOX ?? findProgram('firefox-esr', 'firefox');
  const flags = ['--headless', '--profile', profile, '--remote-debugging-port', '0'];
  const { server, env } = await startDisplay();
  const browser = spawn(program, flags, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(browser, 'exit');
  try {
    await use(await connect(await addressOf(browser)));
  } finally {
    browser.kill();
    await closed;
    server?.kill();
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
