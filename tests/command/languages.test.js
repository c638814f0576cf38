// Every phrase that the page can show is in every phrasebook, and nothing else is.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { compare, gapsAgree, languages, readPhrasebook } from '../../tools/phrases/books.js';
import { extractPhrases, looksLikePhrase, partsOf } from '../../tools/phrases/extract.js';
import { parse } from '../../tools/phrases/syntax.js';
import { textsIn } from '../../tools/phrases/texts.js';
import { inRoot } from '../../tools/shell.js';
import { shellTexts } from '../../web/locales/shell_text.js';

const { phrases, idle } = extractPhrases();

const lessons = fs
  .readdirSync(inRoot('assets/lessons'))
  .map((file) => JSON.parse(fs.readFileSync(inRoot('assets/lessons', file), 'utf8')).lesson);

test('there are phrasebooks for Spanish and Portuguese', () => {
  assert.ok(['es', 'pt'].every((code) => languages().includes(code)));
});

for (const code of languages()) {
  const book = readPhrasebook(code);

  test(`${code}: nothing is missing or unused, and the gaps agree`, () => {
    assert.deepEqual(compare(book, phrases), { missing: [], unused: [], mismatched: [] });
  });

  test(`${code}: a sentence is translated, and ends as the English does`, () => {
    const ending = (text) => /[.…?]?$/.exec(text)[0];
    for (const [english, translation] of Object.entries(book)) {
      if (!ending(english) || !english.includes(' ')) continue;
      assert.notEqual(translation, english);
      assert.equal(ending(translation), ending(english), english);
    }
  });

  test(`${code}: the lessons are complete`, () => {
    const texts = lessons.flatMap(({ title, steps }) => [title, ...steps.map((s) => s.caption)]);
    for (const sentence of texts.flatMap(partsOf)) assert.ok(book[sentence], sentence);
  });

  test(`${code}: the shell's own messages are complete`, () => {
    for (const [name, text] of Object.entries(shellTexts)) {
      assert.ok(text[code] && text[code] !== text.en && gapsAgree(text.en, text[code]), name);
    }
  });
}

test('every exception of the extractor still applies to a string', () => {
  assert.deepEqual(idle, []);
});

test('gaps must agree in number and in their quotes, but not in order', () => {
  assert.ok(gapsAgree('“{}” has {#}.', 'Hay {2} en “{1}”.'));
  for (const faulty of ['“{}” tiene.', '{} tiene {}.', '“{}” tiene {#}.', 'Hay {} en “{}”.']) {
    assert.ok(!gapsAgree('“{}” has {#}.', faulty), faulty);
  }
});

test('the extractor follows chains, choices and counts, and passes over names', () => {
  const found = (source, language = 'cpp') =>
    textsIn(parse(source, language)).flatMap(partsOf).filter(looksLikePhrase).sort();
  assert.deepEqual(found('return Error{"No node " + inQuotes(id) + ". Try " "again."};'), [
    'No node “{}”.',
    'Try again.',
  ]);
  assert.deepEqual(found('if (a) say(title + (b ? " has " + countOf(n, "cat") : " is empty"));'), [
    '1 cat',
    '{#} cats',
    '{} has {#}',
    '{} is empty',
  ]);
  assert.deepEqual(found('button(ui, "top bar", {"Go"}); json["A b"] = \'"\'; // "No"'), ['Go']);
  assert.deepEqual(found("warn(`${url.host} is away.`, /'/, 'open');", 'js'), ['{} is away.']);
});
