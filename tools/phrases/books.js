// The phrasebooks in web/locales, and how one differs from what the source needs.
import fs from 'node:fs';
import { inRoot } from '../shell.js';

/** The codes of the languages other than English. */
export const languages = () =>
  fs
    .readdirSync(inRoot('web/locales'))
    .flatMap((file) => /^([a-z]{2})\.json$/.exec(file)?.[1] ?? []);

/** @param {string} code @returns {Record<string, string>} */
export const readPhrasebook = (code) =>
  JSON.parse(fs.readFileSync(inRoot('web/locales', `${code}.json`), 'utf8'));

/** Each gap's number, with the quotes that it is in. @param {string} text @param {RegExp} gap */
function gapsOf(text, gap) {
  let next = 0;
  return [...text.matchAll(gap)]
    .map(([, open, number, close]) => `${open}${Number(number) || ++next}${close}`)
    .sort()
    .join();
}

/** @param {string} english @param {string} translation */
export const gapsAgree = (english, translation) =>
  gapsOf(english, /(“?)\{(#?)\}(”?)/g) === gapsOf(translation, /(“?)\{([1-9]?)\}(”?)/g) &&
  !translation.includes('{#}');

/** @param {Record<string, string>} book @param {Map<string, string>} phrases */
export const compare = (book, phrases) => ({
  missing: [...phrases.keys()].filter((phrase) => !book[phrase]),
  unused: Object.keys(book).filter((phrase) => !phrases.has(phrase)),
  mismatched: Object.keys(book).filter((phrase) => !gapsAgree(phrase, book[phrase])),
});
