// Every text that a source file can put together, with gaps for what is known only when it runs.
import { amounts, codeArguments, codeVariables, knownForms } from './rules.js';
import { isOneOf, outline, splitAt, splitTernary } from './syntax.js';

/** @typedef {import('./syntax.js').Token} Token */

/** @param {Token[]} tokens @returns {string[]} */
export function textsIn(tokens) {
  return splitAt(tokens, ';', ',').flatMap((statement) => {
    // What follows a block or a condition is a statement of its own.
    const end = statement.findIndex(
      (each, at) =>
        at > 0 &&
        at + 1 < statement.length &&
        (isOneOf(statement[at - 1], 'if', 'for', 'while') ||
          (isOneOf(each, '{') && statement[at + 1].kind === 'word')),
    );
    if (end >= 0) return [statement.slice(0, end + 1), statement.slice(end + 1)].flatMap(textsIn);
    const sides = splitAt(statement, '=', '+=', '=>', 'return');
    const isCode = sides.length > 1 && codeVariables.test(outline(sides[0]));
    return isCode ? [] : sides.flatMap(textsOfExpression);
  });
}

/** Its own values, and the texts in the calls that it makes. @param {Token[]} tokens */
function textsOfExpression(tokens) {
  /** @type {string[]} */
  const inner = [];
  return [...valuesOf(tokens, inner), ...inner];
}

/** @param {Token[]} tokens @param {string[]} inner Gets the texts in calls. @returns {string[]} */
function valuesOf(tokens, inner) {
  const ternary = splitTernary(tokens);
  if (ternary) {
    valuesOf(ternary[0], inner);
    return [...valuesOf(ternary[1], inner), ...valuesOf(ternary[2], inner)];
  }
  return splitAt(tokens, '+')
    .map((operand) => valuesOfOperand(operand, inner))
    .reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)));
}

/** @param {Token[]} tokens @param {string[]} inner @returns {string[]} */
function valuesOfOperand(tokens, inner) {
  const code = outline(tokens);
  const last = tokens[tokens.length - 1];
  if (code === '"') return [last.text];
  if (code === '(' || code === 'std::string(') {
    if (splitAt(last.inside, ',', ';').length === 1) return valuesOf(last.inside, inner);
  }
  // countOf(n, "noun") and Tally::describe("noun").
  if (/^countOf\($|(?<!focus)\.describe\($/.test(code)) {
    const nouns = valuesOf(splitAt(last.inside, ',').at(-1) ?? [], inner);
    inner.push(...nouns.flatMap((noun) => (noun === '{}' ? [] : [`1 ${noun}`, `{#} ${noun}s`])));
    return ['{#}'];
  }
  tokens.forEach((each, at) => {
    if (each.kind === 'group') inner.push(...textsInGroup(each, tokens.slice(0, at)));
  });
  if (amounts.test(code)) return ['{#}'];
  return [knownForms.find(([pattern]) => pattern.test(code))?.[1] ?? '{}'];
}

/** @param {Token} group @param {Token[]} before @returns {string[]} */
function textsInGroup(group, before) {
  if (group.text === '[' && before.length > 0) return [];
  const callee = before.at(-1)?.text ?? '';
  const position = group.text === '(' ? codeArguments.get(callee) : undefined;
  if (position === undefined) return textsIn(group.inside);
  return splitAt(group.inside, ',').slice(position).flatMap(textsIn);
}
