// The page's address: what it opens, and the share links made from it.
import { fetchBytes } from './core.js';
import { fetchHostedFile } from './hosted_file.js';

/** @typedef {import('./page.js').Page} Page */

export const pageAddress = () => `${location.origin}${location.pathname}`;

export const isShareLink = () => location.hash.startsWith('#doc=');

/** @param {URLSearchParams} query */
export const namesGraph = (query) =>
  isShareLink() || ['file', 'url', 'example', 'lesson'].some((name) => query.has(name));

/** @param {string} text */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch (cause) {
    throw new Error('The browser kept Trama from the clipboard. Select the text, and copy it.', {
      cause,
    });
  }
}

/**
 * The files that `trama FILE` serves beside the page, which it lists as `?file=` parameters.
 * @param {string[]} names
 * @returns {Promise<File[]>}
 */
function fetchServedFiles(names) {
  return Promise.all(
    names.map(async (name, index) => new File([await fetchBytes(`opened/${index}`)], name)),
  );
}

/** @param {Page} page @param {string[]} addresses @returns {Promise<File[]>} */
function fetchHostedFiles(page, addresses) {
  const room = page.call('room') / addresses.length;
  let shownMegabytes = -1;
  const onProgress = (/** @type {number} */ bytes) => {
    const megabytes = Math.floor(bytes / 2 ** 20);
    if (megabytes > shownMegabytes)
      page.call('note', `Downloading the graph: ${megabytes} MB so far.`);
    shownMegabytes = Math.max(megabytes, shownMegabytes);
  };
  onProgress(0);
  page.call('shell', { source: addresses[0] });
  return Promise.all(addresses.map((address) => fetchHostedFile(address, room, onProgress)));
}

/**
 * Opens what the address names, or else the first example. The other parameters are settings.
 * @param {Page} page
 * @param {import('./files.js').FileOpener} opener
 * @param {URLSearchParams} query
 */
export async function openAddress(page, opener, query) {
  const run = (/** @type {string} */ command, /** @type {unknown} */ value) =>
    page.call('run', { command, value });
  try {
    // The core checks them as it would any other value, and passes over those that it does not know.
    page.call('preset', [...query]);
    if (isShareLink()) run('open-link', location.hash.slice(1));
    else if (query.has('file')) await opener.open(fetchServedFiles(query.getAll('file')));
    else if (query.has('url')) await opener.open(fetchHostedFiles(page, query.getAll('url')));
    else if (query.has('lesson')) run('lesson', query.get('lesson'));
    else run('example', query.get('example') ?? 'karate');
  } catch (error) {
    page.call('fail', /** @type {Error} */ (error).message);
  }
}
