// Lets a tab tell what other tabs are busy with. The browser frees a lock when its tab goes, even
// by a crash. Without locks, as on a plain http host, every tab seems to be the only one.

/** @type {Set<string>} */
const ours = new Set();

/** @param {string} name @returns {() => void} Lets go of it. */
export function hold(name) {
  let release = () => {};
  const released = new Promise((resolve) => (release = () => resolve(ours.delete(name))));
  ours.add(name);
  navigator.locks?.request(`trama:${name}`, { mode: 'shared' }, () => released).catch(() => {});
  return release;
}

/** @param {string} name @returns {Promise<boolean>} */
export async function isHeldElsewhere(name) {
  const locks = await navigator.locks?.query().catch(() => undefined);
  return !ours.has(name) && (locks?.held ?? []).some((lock) => lock.name === `trama:${name}`);
}
