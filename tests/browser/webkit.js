// Safari's engine, as WebKitGTK's MiniBrowser in a real window with a real pointer. Its WebDriver is
// of no use here: a driven browser answers file dialogs itself, whether a click opened one or not.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { startDisplay } from './display.js';
import { startRemoteControl } from './remote_control.js';

export function findMiniBrowser() {
  if (process.env.WEBKIT || process.platform !== 'linux') return process.env.WEBKIT;
  const places = fs
    .readdirSync('/usr/lib')
    .flatMap((folder) =>
      ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'].map(
        (version) => `/usr/lib/${folder}/${version}/MiniBrowser`,
      ),
    );
  return places.find(fs.existsSync);
}

/** The X server's picture, which it keeps in a file in the format of xwd, from `origin` on. */
function readScreen(file, origin) {
  const dump = fs.readFileSync(file);
  const [headerBytes, width, height, colours] = [0, 16, 20, 76].map((at) => dump.readUInt32BE(at));
  const bytesPerColour = 12;
  const data = dump.subarray(
    headerBytes + bytesPerColour * colours + 4 * (origin.y * width + origin.x),
  );
  return { width, height: height - origin.y, data };
}

function tabOf(remote, env, screenFile) {
  const xdotool = (...words) => promisify(execFile)('xdotool', words.map(String), { env });
  let origin;
  /** Where the page's corner is on the screen. */
  async function findOrigin() {
    await remote.evaluate(() => {
      const note = (event) => (window.pointer = { x: event.clientX, y: event.clientY });
      addEventListener('mousemove', note, { capture: true });
    });
    for (let x = 300; ; x = 601 - x) {
      await xdotool('mousemove', x, 300);
      await setTimeout(200);
      const seen = await remote.evaluate(() => window.pointer);
      if (!seen) continue;
      const corner = { x: x - seen.x, y: 300 - seen.y };

      // Left over a node, the pointer would dim all the others.
      await xdotool('mousemove', corner.x + 4, corner.y + 4);
      return corner;
    }
  }
  return {
    errors: remote.errors,
    evaluate: remote.evaluate,
    xdotool,
    reload: () => remote.send(() => new Promise(() => location.reload())),
    async clickAt({ x, y }) {
      origin ??= await findOrigin();
      await xdotool('mousemove', Math.round(origin.x + x), Math.round(origin.y + y), 'click', 1);
    },
    /** A typed path races with the dialog's own completion, so the file is all that HOME shows. */
    async pickFile(openPicker, file) {
      fs.copyFileSync(file, path.join(env.HOME, path.basename(file)));
      await openPicker();
      const findDialog = () =>
        xdotool('search', '--onlyvisible', '--name', 'Select File').catch(() => false);
      let tries = 0;
      for (; !(await findDialog()); await setTimeout(500))
        assert.ok(++tries < 120, 'No picker opened');
      for (let dialog; (dialog = await findDialog()); await setTimeout(1500)) {
        assert.ok(++tries < 140, 'The picker did not take the file');
        const keys = ['key', 'alt+Home', 'sleep', 1, 'key', 'Down', 'sleep', 0.5, 'key', 'Return'];
        await xdotool('windowfocus', dialog.stdout.split('\n')[0], ...keys).catch(() => {});
      }
    },
    screenshot: async () => readScreen(screenFile, (origin ??= await findOrigin())),
  };
}

/** Gives `use` a fresh profile at `address`, which is the site's or a link to it. */
export async function withWebKit(address, use, { hasSharedMemory = false } = {}) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'trama-webkit-'));
  const { origin, search, hash } = new URL(address);
  const remote = await startRemoteControl(origin);
  const screen = fs.mkdtempSync(path.join(home, '.screen-'));
  const display = await startDisplay(['-fbdir', screen]);
  const env = {
    ...display.env,
    HOME: home,
    LC_ALL: 'C.UTF-8',
    NO_AT_BRIDGE: '1',
    GSETTINGS_BACKEND: 'memory',
    ...(hasSharedMemory && { JSC_useSharedArrayBuffer: '1' }),
  };
  const command = [findMiniBrowser(), '--geometry=1000x700', remote.address + search + hash];
  const browser = spawn('dbus-run-session', ['--', ...command], {
    env,
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  browser.stderr.on('data', (text) => (log += text));
  const closed = once(browser, 'exit');
  try {
    const stopped = closed.then(() => Promise.reject(new Error(`WebKit stopped: ${log}`)));
    return await Promise.race([
      use(tabOf(remote, env, path.join(screen, 'Xvfb_screen0'))),
      stopped,
    ]);
  } finally {
    if (browser.exitCode === null) process.kill(-browser.pid, 'SIGKILL');
    await closed;
    display.server.kill();
    remote.close();
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
