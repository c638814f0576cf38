// Keeps each piece of work in the browser, and brings it back. What came from a link is not the
// person's work until they change it, and even then it is kept beside their own.
import { preference } from './preferences.js';
import { hold, isHeldElsewhere } from './tab_locks.js';
import { WorkStore } from './work_store.js';

/** @typedef {{work: number, title: string, isEdited: boolean, isExample: boolean}} About */

const full = 'The browser’s store is full, so your work is not being kept. Save it as a file.';
const blocked = 'The browser does not let Trama keep your work between visits. Save it as a file.';

const crashed =
  'Your work from last time stopped the page as it opened. It is still in the menu beside Open.';

export class Autosave {
  #page;
  #opener;
  #store = new WorkStore();
  #writing = Promise.resolve();
  #pending = 0;
  #hasFailed = false;
  #borrowings = 0;
  /** The core's numbers of the documents that came from an address. @type {Set<number>} */
  #borrowed = new Set();
  /**
   * A document gets a new key in each tab, so that two tabs never write over each other.
   * @type {Map<number, {key: string, replacedKey?: string}>}
   */
  #keys = new Map();
  /** @type {import('./work_store.js').Work[]} */
  #recent = [];

  /** @param {import('./page.js').Page} page @param {import('./files.js').FileOpener} opener */
  constructor(page, opener) {
    this.#page = page;
    this.#opener = opener;
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) page.core.call('flushAutosave');
    });
  }

  get isWriting() {
    return this.#pending > 0;
  }

  /** @param {About} about */
  wants({ work, isEdited }) {
    const isOwn = isEdited || (this.#borrowings === 0 && !this.#borrowed.has(work));
    return isOwn && !this.#page.isEmbedded;
  }

  /** @param {About} about @param {Uint8Array} bytes */
  keep(about, bytes) {
    ++this.#pending;
    this.#writing = this.#writing
      .then(() => this.#write(about, bytes))
      .catch((error) => {
        if (!this.#hasFailed)
          this.#page.call('warn', error?.name === 'QuotaExceededError' ? full : blocked);
        this.#hasFailed = true;
      })
      .finally(() => --this.#pending);
  }

  /**
   * Opens something that is not the person's own.
   * @param {() => unknown} open
   * @returns {Promise<number | undefined>} The core's number of the new document, if there is one.
   */
  async borrow(open) {
    const state = () => this.#page.core.call('state');

    const before = state().work;
    ++this.#borrowings;
    try {
      await open();
      await this.#page.loaded();
    } finally {
      --this.#borrowings;
    }
    const { work } = state();
    if (work === before) return undefined;
    this.#borrowed.add(work);
    return work;
  }

  /**
   * Brings back this tab's work after a reload, or with `orLatest`, the latest of any tab.
   * @param {boolean} orLatest
   * @returns {Promise<boolean>} Whether there was any.
   */
  async restore(orLatest) {
    if (this.#page.isEmbedded) return false;
    await this.#listRecent();
    const own = this.#recent.findIndex(({ key }) => key === history.state?.work);
    const index = own < 0 && orLatest ? 0 : own;

    // Work that brought the page down while it was being restored is left for the menu.
    const hasCrashed = preference('restoring') === 'yes' && !(await isHeldElsewhere('restoring'));
    const release = hold('restoring');
    preference('restoring', 'yes');
    const forget = () => preference('restoring', 'no');
    addEventListener('pagehide', forget);
    const isBack = !hasCrashed && (await this.openRecent(index));
    forget();
    release();
    if (hasCrashed && index in this.#recent) {
      this.#page.loop
        .until(() => this.#page.core.call('state').work > 0)
        .then(() => this.#page.call('warn', crashed));
    }
    if (isBack && own < 0) this.#page.call('note', 'Your work from last time is back.');
    return isBack;
  }

  /** @param {number} index In the list that the core was given. @returns {Promise<boolean>} */
  async openRecent(index) {
    const { key, title } = this.#recent[index] ?? {};
    const bytes = key && (await this.#store.read(key).catch(() => undefined));
    if (!key || !bytes) return false;
    const work = await this.borrow(() => this.#opener.open([new File([bytes], `${title}.trama`)]));
    // After a failure the entry stays as it is: a newer release may be able to read it.
    if (work === undefined || this.#page.core.call('hasFailed')) return work !== undefined;
    this.#page.call('note', '');
    // Another tab that still has this work open goes on with its own copy.
    const replacedKey = (await isHeldElsewhere(key)) ? undefined : key;
    this.#keys.set(work, { key: newKey(), replacedKey });
    this.#borrowed.delete(work);
    history.replaceState({ work: key }, '', location.pathname);
    return true;
  }

  /** @param {About} about @param {Uint8Array} bytes */
  async #write({ work, title, isEdited, isExample }, bytes) {
    const { key, replacedKey } = this.#keys.get(work) ?? { key: newKey() };
    const earlier = this.#recent.find((old) => [key, replacedKey].includes(old.key));
    const worth = isEdited ? 'edited' : (earlier?.worth ?? (isExample ? 'example' : 'opened'));
    await this.#store.write({ key, title, time: Date.now(), worth }, bytes, replacedKey);
    this.#keys.set(work, { key });
    this.#hasFailed = false;

    // The address no longer says what is on show.
    const isOnShow = this.#borrowings === 0 && this.#page.core.call('state').work === work;
    if (isOnShow && history.state?.work !== key)
      history.replaceState({ work: key }, '', location.pathname);
    await this.#listRecent();
  }

  async #listRecent() {
    this.#recent = await this.#store.list().catch(() => []);
    const format = new Intl.DateTimeFormat(document.documentElement.lang, {
      month: 'short',
      day: 'numeric',
      hour: '2-digit',
      minute: '2-digit',
      hourCycle: 'h23',
    });
    const recent = this.#recent.map(({ title, time }) => ({ title, when: format.format(time) }));
    // Without waking the page, which a save would otherwise keep from ever being still.
    this.#page.core.call('shell', { recent });
  }
}

/** It is this tab's for as long as the tab lives. */
function newKey() {
  const key = crypto.getRandomValues(new Uint32Array(3)).join('-');
  hold(key);
  return key;
}
