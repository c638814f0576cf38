// What the panels can ask of the kept list. The core is in the midst of a frame when they do, so
// all that calls it back must wait.
import { download } from '../bridge/downloads.js';

/** @param {import('./work_store.js').Save} save */
function saveAsFile({ work, bytes }) {
  const stem = (work.name ?? work.title).replace(/\.\w{1,8}$/, '') || 'graph';
  download(`${stem}.trama`, 'application/octet-stream', bytes);
}

/**
 * @param {() => import('../bridge/script_api.js').Parts} parts
 * @param {(work: Promise<unknown>) => unknown} report Tells the person of a failure.
 */
export function workActions(parts, report) {
  /** Read ahead, since a download must begin within the click. */
  let chosen = /** @type {import('./work_store.js').Save | undefined} */ (undefined);

  /** @template T @param {(autosave: import('./autosave.js').Autosave, value: T) => unknown} act */
  const later = (act) => (/** @type {T} */ value) =>
    report(
      Promise.resolve()
        .then(() => act(parts().autosave, value))
        .finally(() => parts().page.loop.wake()),
    );
  /** @param {import('./autosave.js').Autosave} autosave @param {string} key */
  const choose = async (autosave, key) => (chosen = await autosave.works.read(key));

  return {
    listWorks: later((autosave) => autosave.settle()),
    chooseWork: later(choose),
    openWork: later((autosave, /** @type {string} */ key) => autosave.open(key)),
    deleteWork: later((autosave, /** @type {string} */ key) => autosave.delete(key)),
    undeleteWork: later((autosave) => autosave.undelete()),
    renameWork: later(async (autosave, /** @type {string[]} */ [key, name]) => {
      await autosave.works.rename(key, name);
      if (chosen?.work.key === key) await choose(autosave, key);
    }),
    saveWork: (/** @type {string} */ key) =>
      chosen?.work.key === key
        ? saveAsFile(chosen)
        : report(parts().autosave.works.read(key).then(saveAsFile)),
  };
}
