// A page that is going cannot wait for the database, but localStorage takes a few megabytes at once.
// What had not been written waits there for the next page of this site.

/** @typedef {import('./work_store.js').Save} Save */

const prefix = `trama rescue ${new URL('.', location.href).pathname} `;

/** @param {Save} save @returns {boolean} Whether there was room for it. */
export function rescue({ work, bytes, replaces }) {
  try {
    const text = new TextDecoder().decode(bytes);
    localStorage.setItem(prefix + work.key, JSON.stringify({ work, replaces, text }));
    return true;
  } catch {
    return false;
  }
}

/** @param {string} key */
export function forgetRescued(key) {
  try {
    localStorage.removeItem(prefix + key);
  } catch {
    // Then nothing was rescued either.
  }
}

/** @returns {Save[]} */
export function rescuedSaves() {
  try {
    const names = Object.keys(localStorage).filter((name) => name.startsWith(prefix));
    return names.map((name) => {
      const { work, replaces, text } = JSON.parse(localStorage[name]);
      return { work, replaces, bytes: new TextEncoder().encode(text), isRescued: true };
    });
  } catch {
    return [];
  }
}
