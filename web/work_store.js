// Saved documents in the browser's own database. Each site of an origin has its own.

/**
 * @typedef {object} Work
 * @property {string} key
 * @property {string} title
 * @property {number} time
 * @property {'edited' | 'opened' | 'example'} worth An unchanged example is kept only while it is
 *   the latest, and a file that was merely opened gives way to work that was edited.
 */

const mostKept = 12;

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

export class WorkStore {
  /** @type {Promise<IDBDatabase> | undefined} */
  #database;

  /** The list is apart from the documents, so that reading it is quick. @param {IDBTransactionMode} mode */
  async #begin(mode) {
    this.#database ??= (async () => {
      const request = indexedDB.open(`trama ${new URL('.', location.href).pathname}`, 1);
      request.onupgradeneeded = () => {
        request.result.createObjectStore('works', { keyPath: 'key' });
        request.result.createObjectStore('documents');
      };
      return resultOf(request);
    })();
    const transaction = (await this.#database).transaction(['works', 'documents'], mode);
    return {
      transaction,
      works: transaction.objectStore('works'),
      documents: transaction.objectStore('documents'),
    };
  }

  /** @returns {Promise<Work[]>} The latest first. */
  async list() {
    const { works } = await this.#begin('readonly');
    return (await resultOf(works.getAll())).sort((a, b) => b.time - a.time);
  }

  /** @param {string} key @returns {Promise<Uint8Array<ArrayBuffer> | undefined>} */
  async read(key) {
    return resultOf((await this.#begin('readonly')).documents.get(key));
  }

  /**
   * All at once or not at all, so a store that is full keeps what it had.
   * @param {Work} work
   * @param {Uint8Array} bytes
   * @param {string} [replacedKey]
   * @returns {Promise<void>}
   */
  async write(work, bytes, replacedKey) {
    const others = (await this.list()).filter(({ key }) => key !== work.key);
    const kept = others
      .filter(({ key, worth }) => key !== replacedKey && worth !== 'example')
      .sort((a, b) => Number(b.worth === 'edited') - Number(a.worth === 'edited'))
      .slice(0, mostKept - 1);
    const { transaction, works, documents } = await this.#begin('readwrite');
    for (const { key } of others.filter((other) => !kept.includes(other))) {
      works.delete(key);
      documents.delete(key);
    }
    try {
      documents.put(bytes, work.key);
      works.put(work);
    } catch (error) {
      transaction.abort();
      throw error;
    }
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
    });
  }
}
