// Saved documents in the browser's own database. Each site of an origin has its own.

/**
 * @typedef {object} Work An entry of the list. Those of earlier releases end at `worth`.
 * @property {string} key
 * @property {string} title
 * @property {number} time
 * @property {'edited' | 'opened' | 'example'} worth Edited work stays until the person deletes it.
 *   Of files that were merely opened only the latest stay, and an example only while it is the last.
 * @property {string} [name] What the person calls it, in place of the title.
 * @property {string} [lastEdit] This and the rest are as in src/session/keeping/autosave.h.
 * @property {string} [lesson]
 * @property {string} [view]
 * @property {number} [nodes]
 * @property {number} [edges]
 * @property {number} [steps]
 * @property {number} [step]
 */

/**
 * @typedef {object} Save
 * @property {Work} work
 * @property {Uint8Array<ArrayBuffer>} bytes
 * @property {{key: string, time: number}[]} [replaces] The entries that it was opened from, as they were.
 * @property {boolean} [isRescued] The page that made it may have written a later one.
 */

/** @typedef {{works: IDBObjectStore, documents: IDBObjectStore}} Stores */

const mostUnedited = 12;

/** @param {any} error */
export const isFull = (error) => error?.name === 'QuotaExceededError';

/** Whether the save takes the entry's place. One that has changed since holds more. */
export const isReplaced = (/** @type {Work} */ work, /** @type {Save} */ { replaces }) =>
  (replaces ?? []).some(({ key, time }) => work.key === key && work.time <= time);

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @param {Stores} stores @returns {Promise<Work[]>} The latest first. */
const listIn = async ({ works }) =>
  (await resultOf(works.getAll())).sort((a, b) => b.time - a.time);

/** @param {Stores} stores @param {string} key */
function removeFrom({ works, documents }, key) {
  works.delete(key);
  documents.delete(key);
}

/** The list is apart from the documents, so that reading it is quick. */
async function connect() {
  const request = indexedDB.open(`trama ${new URL('.', location.href).pathname}`, 1);
  request.onupgradeneeded = () => {
    request.result.createObjectStore('works', { keyPath: 'key' });
    request.result.createObjectStore('documents');
  };
  const database = await resultOf(request);
  database.onversionchange = () => database.close();
  return database;
}

export class WorkStore {
  /** @type {Promise<IDBDatabase> | undefined} */
  #database;

  /** @returns {Promise<Work[]>} The latest first. */
  list() {
    return this.#transact('readonly', listIn);
  }

  /** @param {string} key @returns {Promise<Uint8Array<ArrayBuffer> | undefined>} */
  read(key) {
    return this.#transact('readonly', ({ documents }) => resultOf(documents.get(key)));
  }

  /** All at once or not at all, so a store that is full keeps what it had. @param {Save} save */
  write(save) {
    const { work, bytes } = save;
    return this.#transact('readwrite', async (stores) => {
      const all = await listIn(stores);
      const own = all.find(({ key }) => key === work.key);
      if (save.isRescued && own && own.time >= work.time) return;
      const replaced = all.filter((old) => isReplaced(old, save));
      const others = all.filter((old) => old !== own && !replaced.includes(old));
      const dropped = [
        ...others.filter(({ worth }) => worth === 'example'),
        ...others.filter(({ worth }) => worth === 'opened').slice(mostUnedited - 1),
      ];
      for (const { key } of [...replaced, ...dropped]) removeFrom(stores, key);
      const { name = work.name, worth } = own ?? replaced[0] ?? {};
      stores.documents.put(bytes, work.key);
      stores.works.put({ ...work, name, worth: worth === 'edited' ? worth : work.worth });
    });
  }

  /** A work that has been given a name is one to keep. @param {string} key @param {string} name */
  rename(key, name) {
    return this.#transact('readwrite', async ({ works }) => {
      const work = await resultOf(works.get(key));
      if (work) works.put({ ...work, name, worth: 'edited' });
    });
  }

  /** @param {(work: Work) => boolean} isMeant */
  remove(isMeant) {
    return this.#transact('readwrite', async (stores) => {
      for (const { key } of (await listIn(stores)).filter(isMeant)) removeFrom(stores, key);
    });
  }

  /**
   * A browser may close the connection at any time, as Safari does in a tab that is left in the
   * background. So a failure gets a second try, on a new one.
   * @template T
   * @param {IDBTransactionMode} mode
   * @param {(stores: Stores) => Promise<T>} use
   * @returns {Promise<T>}
   */
  async #transact(mode, use) {
    try {
      return await this.#attempt(mode, use);
    } catch (error) {
      if (isFull(error)) throw error;
      this.#database?.then((database) => database.close()).catch(() => {});
      this.#database = undefined;
      return this.#attempt(mode, use);
    }
  }

  /** @template T @param {IDBTransactionMode} mode @param {(stores: Stores) => Promise<T>} use */
  async #attempt(mode, use) {
    const database = await (this.#database ??= connect());
    const transaction = database.transaction(['works', 'documents'], mode);
    const end = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const [works, documents] = ['works', 'documents'].map((name) => transaction.objectStore(name));
    const result = use({ works, documents });
    result.catch(() => transaction.abort()).catch(() => {});
    return (await Promise.all([result, end]))[0];
  }
}
