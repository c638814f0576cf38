// What tells a phrase from the other strings of the source, and the exceptions.

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);

export const folders = words(
  'ui app session views document scene analysis layout io graph base',
).map((layer) => `src/${layer}`);

/** Their strings are the vocabulary of files, letters, markup or for the command line. */
export const filesWithoutPhrases = new RegExp(
  words(`src/io/values/ src/io/export/ src/io/table/end_names src/io/formats/entities
    src/io/bytes/unicode src/base/search_key src/base/file src/base/text src/scene/svg_writer
    src/scene/label\\. web/bridge/text\\. web/storage/work_store web/storage/rescue
    src/document/saved/packing src/session/addresses web/locales/shell_text web/service_worker web/boot/hosting`).join(
    '|',
  ),
);

/** Constants and variables that hold names or vocabulary. */
export const codeVariables = /k\w*(Words|Keys|Types)(\[)?$|^conststd::string(name|id)$|\.font$/;

/** Functions whose first so many arguments are never shown. */
export const codeArguments = new Map([
  ...words(`contains starts_with ends_with find rfind find_first_of find_first_not_of find_last_of
    find_last_not_of findNamed isListed isNamed mentions attribute attributeOf childNamed name
    addEventListener querySelector matchMedia getItem setItem`).map(
    (name) => /** @type {const} */ ([name, Infinity]),
  ),
  ...words(`beginCard beginBar button hitArea menuItem listItem pressEntry choiceMenu dropdown
    textField editCondition drawWorkRow`).map((name) => /** @type {const} */ ([name, 2])),
]);

/** Expressions that give a number. */
export const amounts =
  /^(formatCount|formatNumber|formatMeasure|describeSize|std::to_string|format|megabytes|Math\.round)\($|^(number|before|megabytes)$/;

/** Expressions whose text always has one form. @type {[RegExp, string][]} */
export const knownForms = [
  [/^(inQuotes|idOf)\($/, '“{}”'],
  [/^lineAt\($|^(body\.)?place\($|^unclosed_$/, 'line {#}'],
];

/** A lone word in small letters is taken for a name, unless it is one of these. */
export const shownWords = new Set(
  words(`on off is contains drag other attributes nodes edges PgUp PgDn
    community component degree k-core k-cores betweenness bridge role hub broker true false
    comma semicolon tab bar spaces point`),
);

/** Texts that look like phrases, and are not shown or need no translation. */
export const notPhrases = new Set([
  // Keys and names that are the same in every language.
  ...words('Escape Esc Enter Shift Control Alt Meta Infinity Trama English Cr Ca Noack Pajek'),
  ...['Mr.', 'Hi', 'Officer'],
  ...['Shift {}', 'Matrix Market', 'Mac Roman', 'UTF-16, big-endian'],
  ...['Wayne Zachary, 1977.', 'Donald Knuth, 1993.', 'log(1 + d) / k', 'Ca (d − L)', 'Cr / d²'],
  // What files begin or end with.
  ...['SQLite format', 'MATLAB 5.0', 'version https://git-lfs', '(tlp ', '*node data'],
  ...['json cyjs', 'net paj', 'dot gv'],
  // The name of a column without one, which is then the person's.
  'column {#}',
  // Only scripts meet these.
  ...['Trama is not ready.', 'Wait for trama.ready.'],
]);

/**
 * Pieces that several statements put together, with the phrases that they end up in.
 * @type {Map<string, string[]>}
 */
export const completions = new Map([
  ['Merged ', ['Merged {#}']],
  [' and merged ', ['Dropped {#} and merged {#}']],
  [' or ', ['{} must be {} or {}, not “{}”.']],
  ['on or off', ['{} must be on or off, not “{}”.']],
  [' or “{}”', ['“{}” or {}']],
  [' (found)', ['{} (found)']],
  // The gap is a number, which the rules above cannot tell.
  ['{} nodes', ['{#} nodes']],
  ['about {}', ['about {#}']],
  ['{}, on {}.', ['{}, on line {#}.']],
  ['{}, from {} on.', ['{}, from line {#} on.']],
  // Too few letters to look like phrases.
  ['{#} (“{}”)', ['{#} (“{}”)']],
  ['{#} s', ['{#} s']],
  // A more general pattern covers these.
  ['The workbook has {#}.', []],
  ['Read “{}” in column “{}” as {}, day first.', []],
  ['{} must be a whole number from 1 to {#}, not “{}”.', []],
]);
