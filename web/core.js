// Loads the WebAssembly module, and makes its two entry points easy to call.
import { shellText } from './shell_text.js';
import { downloadFault, fetchSiteFile, siteFileNames, siteFileUrl } from './site_files.js';

/**
 * What Emscripten gives.
 * @typedef {object} Module
 * @property {(app: number, seconds: number) => number} _tramaFrame
 * @property {(app: number, request: number) => number} _tramaCall
 * @property {(address: number) => void} _free
 * @property {(size: number) => number} _malloc
 * @property {(text: string, address: number, size: number) => void} stringToUTF8
 * @property {(text: string) => number} lengthBytesUTF8
 * @property {(address: number) => string} UTF8ToString
 * @property {Float32Array} HEAPF32
 * @property {{mkdir(path: string): void,
 *   writeFile(path: string, bytes: Uint8Array, options?: {canOwn: boolean}): void}} FS
 */

export class Core {
  /** @param {Module} module @param {number} app */
  constructor(module, app) {
    this.module = module;
    this.app = app;
  }

  /**
   * One of the calls of src/app/script_api.cpp. Throws if the core refuses it.
   * @param {string} call
   * @param {unknown} [value]
   * @returns {any}
   */
  call(call, value) {
    // Half of a surrogate pair is no text, and the core's parser would refuse it.
    const wellFormed = (/** @type {string} */ _, /** @type {unknown} */ item) =>
      typeof item === 'string' ? item.replace(/\p{Surrogate}/gu, '\ufffd') : item;
    const json = JSON.stringify({ call, value }, wellFormed);
    const size = this.module.lengthBytesUTF8(json) + 1;
    const request = this.module._malloc(size);
    this.module.stringToUTF8(json, request, size);
    const address = this.module._tramaCall(this.app, request);
    const reply = JSON.parse(this.module.UTF8ToString(address));
    this.module._free(request);
    this.module._free(address);
    if ('error' in reply) throw new Error(reply.error);
    return reply.value;
  }

  /** @param {number} seconds @returns {number} Seconds until the next frame, or −1 for never. */
  frame(seconds) {
    return this.module._tramaFrame(this.app, seconds);
  }
}

/** @param {string} url @returns {Promise<Uint8Array<ArrayBuffer>>} */
export async function fetchBytes(url) {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error(`${url} could not be downloaded.`);
  return new Uint8Array(await response.arrayBuffer());
}

export const builds = { threads: 'trama-threads', single: 'trama-single' };

export const missingWebGl = () => new Error(shellText('noWebGl'));

/** @param {string} name @returns {Promise<void>} */
function loadScript(name) {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: siteFileUrl(name) });
    // Some hosts answer for a missing file with a page, and call it a success.
    script.onload = () => ('createTrama' in globalThis ? resolve() : reject(downloadFault(name)));
    script.onerror = () => reject(downloadFault(name));
    document.head.append(script);
  });
}

/** @param {string} name @returns {Promise<Blob>} */
async function fetchScript(name) {
  const response = await fetch(siteFileUrl(name), { cache: 'force-cache' }).catch(() => undefined);
  const source = response?.ok && (await response.blob().catch(() => undefined));
  if (!source || source.type.includes('html')) throw downloadFault(name);
  return source;
}

/**
 * Loads Emscripten's script, and gives the options that make its threads start from a copy in
 * memory. By the time that one starts, the host may be gone, or have another release.
 * @param {string} name
 */
async function loadThreadedScript(name) {
  // Emscripten before 3.1.58 starts a thread in a file of its own, which imports the main one.
  const starters = siteFileNames.filter((file) => file === `${name}.worker.js`);
  const [main, ...rest] = await Promise.all([
    loadScript(`${name}.js`).then(() => fetchScript(`${name}.js`)),
    ...starters.map(fetchScript),
  ]);
  const parts = [main, '\n;self.importScripts = () => {};\n', ...rest];
  const url = URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
  return {
    mainScriptUrlOrBlob: url,
    locateFile: (/** @type {string} */ file) => (file.endsWith('.js') ? url : file),
  };
}

/**
 * @param {object} parts
 * @param {HTMLCanvasElement} parts.canvas
 * @param {Record<string, unknown>} parts.shell What src/app/page_library.js calls.
 * @param {Promise<Record<string, Uint8Array>>} parts.fonts Files for /fonts, by name.
 * @param {() => void} parts.onAbort
 * @returns {Promise<Core>}
 */
export async function loadCore({ canvas, shell, fonts, onAbort }) {
  // Threads share memory, which browsers allow only to an isolated page.
  const name = crossOriginIsolated ? builds.threads : builds.single;
  const mostThreads = 8;
  const threads = crossOriginIsolated ? Math.min(navigator.hardwareConcurrency, mostThreads) : 0;
  const [wasmBinary, fontFiles, threadOptions] = await Promise.all([
    fetchSiteFile(`${name}.wasm`),
    fonts,
    crossOriginIsolated ? loadThreadedScript(name) : loadScript(`${name}.js`).then(() => ({})),
  ]);

  let app = 0;
  /** @type {Module} */
  const module = await /** @type {any} */ (globalThis).createTrama({
    ...threadOptions,
    canvas,
    wasmBinary,
    onAbort,
    // The first layout's own thread is one of `threads`, and one more opens files. The core starts
    // the others when it needs them.
    poolSize: threads + 1,
    shell: { ...shell, threads, attach: (/** @type {number} */ address) => (app = address) },
  });
  if (app === 0) throw missingWebGl();
  module.FS.mkdir('/fonts');
  module.FS.mkdir('/incoming');
  for (const [file, bytes] of Object.entries(fontFiles))
    module.FS.writeFile(`/fonts/${file}`, bytes);
  return new Core(module, app);
}
