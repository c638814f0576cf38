// The phrases that the page can show, cut as the Phrasebook looks them up.
import fs from 'node:fs';
import { inRoot } from '../shell.js';
import { completions, filesWithoutPhrases, folders, notPhrases, shownWords } from './rules.js';
import { parse } from './syntax.js';
import { textsIn } from './texts.js';

/** @param {string} folder @param {RegExp} ending @returns {string[]} */
const filesIn = (folder, ending) =>
  fs
    .readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => ending.test(file) && !filesWithoutPhrases.test(file))
    .sort();

/** @param {string} file @returns {string[]} */
function textsOfFile(file) {
  const source = fs.readFileSync(inRoot(file), 'utf8');
  if (file.endsWith('.json')) {
    /** @type {{title: string, steps: {caption: string, title?: string, magnets?: {name: string}[]}[]}} */
    const { title, steps } = JSON.parse(source).lesson;
    const magnets = steps.flatMap((step) => step.magnets ?? []).map(({ name }) => name);
    return [title, ...steps.flatMap((step) => [step.title ?? '', step.caption]), ...magnets];
  }
  try {
    return textsIn(parse(source, file.endsWith('.js') ? 'js' : 'cpp'));
  } catch (cause) {
    throw new Error(`${file}: ${/** @type {Error} */ (cause).message}`, { cause });
  }
}

/**
 * A text's sentences, without a place before them or a value after them.
 * @param {string} text
 * @returns {string[]}
 */
export const partsOf = (text) =>
  text
    .split(/ · |(?<=\.) /)
    .map((part) => part.replace(/^\{\}: |: \{#?\}$/g, '').replace(/^ (?=[A-Z])/, ''));

/** @param {string} text */
export function looksLikePhrase(text) {
  const fixed = text.replace(/\{#?\}/g, '0');
  if (!/[A-Za-z]{2}/.test(fixed) || /\\|^[a-z-]+:\S/.test(fixed)) return false;
  if (fixed.includes(' ')) return true;
  // One word: "Open", "Meta-nodes" and "Reading…", but not "ArrowLeft" or "GEXF".
  return /^[A-Z][a-z]+([-–][a-z]+)*[.…]?$/.test(fixed) || shownWords.has(text);
}

/**
 * `phrases` gives the first file of each, in the order of the source. `idle` are the exceptions
 * of rules.js that no longer apply to anything.
 */
export function extractPhrases() {
  const files = [
    ...folders.flatMap((folder) => filesIn(folder, /\.(cpp|h)$/)),
    ...filesIn('web', /\.js$/),
    ...filesIn('assets/lessons', /\.json$/),
  ];
  /** @type {Map<string, string>} */
  const phrases = new Map();
  const idle = new Set([...shownWords, ...notPhrases, ...completions.keys()]);
  for (const file of files) {
    for (const part of textsOfFile(file).flatMap(partsOf)) {
      idle.delete(part);
      const isPhrase = looksLikePhrase(part) && !notPhrases.has(part);
      for (const phrase of completions.get(part) ?? (isPhrase ? [part] : [])) {
        if (!phrases.has(phrase)) phrases.set(phrase, file);
      }
    }
  }
  return { phrases, idle: [...idle] };
}
