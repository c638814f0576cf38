// The page's address: what it opens, and the share links made from it.
import { fetchBytes } from './core.js';

/** @typedef {import('./core.js').Core} Core */

/** @param {string} fragment @returns {string} */
export const linkTo = (fragment) => `${location.origin}${location.pathname}#${fragment}`;

/** @param {Core} core @param {string} fragment */
export async function copyLink(core, fragment) {
  const link = linkTo(fragment);
  try {
    await navigator.clipboard.writeText(link);
    const length = link.length.toLocaleString('en');
    core.call('note', `Link copied. Its ${length} characters hold the graph and all you see.`);
  } catch {
    history.replaceState(null, '', link);
    core.call(
      'note',
      'The browser kept Trama from the clipboard. Copy the link in the address bar.',
    );
  }
}

/** @param {Core} core @returns {boolean} Whether the address was a share link. */
export function openShareLink(core) {
  if (!location.hash.startsWith('#doc=')) return false;
  core.call('run', { command: 'open-link', value: location.hash.slice(1) });
  return true;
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

/** @param {Core} core @param {import('./files.js').FileOpener} opener */
export async function openAddress(core, opener) {
  if (openShareLink(core)) return;
  const query = new URLSearchParams(location.search);
  try {
    if (query.has('file')) await opener.open(await fetchServedFiles(query.getAll('file')));
    else core.call('run', { command: 'example', value: query.get('example') ?? 'karate' });
  } catch (error) {
    core.call('fail', /** @type {Error} */ (error).message);
  }
}
