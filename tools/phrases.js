// node tools/phrases.js [--list]
// Says what each phrasebook lacks or has too many of. With --list, prints every phrase instead.
import { compare, languages, readPhrasebook } from './phrases/books.js';
import { extractPhrases } from './phrases/extract.js';

const { phrases, idle } = extractPhrases();
if (process.argv.includes('--list')) {
  for (const [phrase, file] of phrases) console.log(`${file}\t${phrase}`);
} else {
  const faults = idle.map((text) => `tools/phrases/rules.js: no string is "${text}" any more`);
  for (const code of languages()) {
    const { missing, unused, mismatched } = compare(readPhrasebook(code), phrases);
    faults.push(
      ...missing.map((text) => `web/locales/${code}.json lacks "${text}" (${phrases.get(text)})`),
      ...unused.map((text) => `web/locales/${code}.json does not need "${text}"`),
      ...mismatched.map((text) => `web/locales/${code}.json has other gaps for "${text}"`),
    );
  }
  console.log(faults.join('\n') || `Every phrasebook has the ${phrases.size} phrases.`);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
