// The shell: it starts the core, connects it to the browser, and offers `window.trama`.
import { loadCore } from './core.js';
import { download, downloadPng } from './downloads.js';
import { FileOpener } from './files.js';
import { FrameLoop } from './frame_loop.js';
import { listenToInput } from './input.js';
import { copyLink, linkTo, openAddress, openShareLink } from './links.js';
import { drawText, loadFonts, measureText } from './text.js';

/** @param {string} id @returns {any} */
const element = (id) => document.getElementById(id);

/** @type {{core: import('./core.js').Core, loop: FrameLoop, opener: FileOpener} | undefined} */
let running;

function page() {
  if (!running) throw new Error('Trama is not ready. Wait for trama.ready.');
  return running;
}

/** For what the core cannot report itself. @param {string} text */
function showFault(text) {
  running?.loop.stop();
  element('status').textContent = text;
  element('splash').hidden = false;
}

/** Waits for the browser to do something, and shows how it went. @param {Promise<void>} work */
async function report(work) {
  await work.catch((error) => page().core.call('fail', error.message));
  page().loop.wake();
}

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** The functions of src/app/page.h. */
const shell = {
  measureText,
  drawText,
  download,
  downloadPng: (/** @type {Parameters<typeof downloadPng>} */ ...args) =>
    report(downloadPng(...args)),
  copyLink: (/** @type {string} */ fragment) => report(copyLink(page().core, fragment)),
  pickFiles: () => element('picker').click(),
  prefersReducedMotion: () => reducedMotion.matches,
  describe(/** @type {string} */ title, /** @type {string} */ message) {
    document.title = title === '' ? 'Trama' : `${title} · Trama`;
    element('announcer').textContent = message;
  },
};

async function start() {
  const canvas = element('canvas');
  const onAbort = () =>
    showFault('Trama has stopped, most likely for want of memory. Reload the page.');
  const core = await loadCore({ canvas, shell, fonts: loadFonts(), onAbort });
  const loop = new FrameLoop(core);
  const opener = new FileOpener(core, loop);
  running = { core, loop, opener };
  listenToInput(core, loop);
  opener.listen(element('picker'));
  addEventListener('hashchange', () => openShareLink(core) && loop.wake());
  canvas.addEventListener('webglcontextlost', () => {
    showFault('The browser took the graphics card away from this page. Reload it.');
  });

  const opened = openAddress(core, opener);
  await loop.until(() => true);
  element('splash').hidden = true;
  await opened;
  await loop.until(() => !core.call('state').loading);
}

const ready = start();
ready.catch((error) => showFault(error.message));

/** Described in docs/scripting.md. */
const trama = {
  ready,
  state: () => page().core.call('state'),
  positions() {
    const { core } = page();
    /** @type {{ids: string[], address: number}} */
    const { ids, address } = core.call('positions');
    const xyz = core.module.HEAPF32.subarray(address / 4);
    return ids.map((id, node) => ({
      id,
      x: xyz[3 * node],
      y: xyz[3 * node + 1],
      z: xyz[3 * node + 2],
    }));
  },
  /** @param {File | Iterable<File> | ArrayLike<File>} files */
  async open(files) {
    await ready;
    await page().opener.open(files instanceof File ? [files] : files);
  },
  /** @param {string} command @param {unknown} [value] */
  run(command, value) {
    page().loop.wake();
    page().core.call('run', { command, value });
  },
  async link() {
    await ready;
    return linkTo(page().core.call('link'));
  },
  commands: () => page().core.call('commands'),
  controls: () => page().core.call('controls'),
  /** @param {string} id */
  locate: (id) => page().core.call('locate', id),
};
Object.assign(window, { trama });
