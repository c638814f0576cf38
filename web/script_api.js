// `window.trama`, as docs/scripting.md describes it.
import { pageAddress } from './links.js';

/**
 * @typedef {object} Parts
 * @property {import('./page.js').Page} page
 * @property {import('./files.js').FileOpener} opener
 * @property {import('./autosave.js').Autosave} autosave
 */

/** @param {Promise<void>} ready @param {() => Parts} parts Throws until the core is running. */
export function scriptApi(ready, parts) {
  const ask = (/** @type {string} */ call, /** @type {unknown} */ value = undefined) =>
    parts().page.core.call(call, value);
  return {
    ready,
    state() {
      const state = ask('state');
      return { ...state, autosaved: state.autosaved && !parts().autosave.isWriting };
    },
    /** @param {number} [pane] */
    positions(pane) {
      /** @type {{ids: string[], address: number}} */
      const { ids, address } = ask('positions', pane);
      const xyz = parts().page.core.module.HEAPF32.subarray(address / 4);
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
      await parts().opener.open(files instanceof File ? [files] : files);
    },
    /** @param {string} command @param {unknown} [value] */
    run(command, value) {
      parts().page.call('run', { command, value });
    },
    async link() {
      await ready;
      return `${pageAddress()}#${ask('link')}`;
    },
    saved: () => ask('saved'),
    column: (/** @type {string} */ name) => ask('column', name),
    commands: () => ask('commands'),
    controls: () => ask('controls'),
    /** @param {string} id @param {number} [pane] */
    locate: (id, pane) => ask('locate', { id, pane }),
  };
}
