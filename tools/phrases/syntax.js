// Just enough of C++ and JavaScript to find the strings: tokens, nested by their brackets.

/**
 * @typedef {object} Token
 * @property {'string' | 'word' | 'mark' | 'group'} kind
 * @property {string} text A string's value, or a group's opening bracket.
 * @property {Token[]} inside
 */

const comment = /\/\/.*|\/\*[^]*?\*\//;
const rest = /(?<word>\d[\w.']*|[\w$]+)|(?<mark>[=!]==?|[+<>]=|=>|->|::|\?[.?]|&&|\|\||\+\+|\S)/;

/** @param {RegExp[]} parts */
const anyOf = (...parts) => new RegExp(parts.map(({ source }) => source).join('|'), 'g');

const grammars = {
  cpp: anyOf(
    comment,
    /#(?:include|pragma).*|R"\([^]*?\)"|'(?:\\.|[^'\\])+'/,
    /"(?<string>(?:\\.|[^"\\])*)"/,
    rest,
  ),
  js: anyOf(
    comment,
    /(?<=[(,=?:|&!]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n])+\//,
    /(?<quote>['"])(?<string>(?:\\.|[^\\])*?)\k<quote>/,
    /`(?<template>(?:\\.|\$\{[^}]*\}|[^`\\])*)`/,
    rest,
  ),
};

/** @param {Token['kind']} kind @param {string} text @param {Token[]} inside @returns {Token} */
const token = (kind, text, inside = []) => ({ kind, text, inside });

/** `a${b}c` as ('a' + (b) + 'c'). @param {string} template */
function templateToken(template) {
  const operands = template
    .split(/\$\{([^}]*)\}/)
    .map((part, at) => (at % 2 ? token('group', '(', parse(part, 'js')) : token('string', part)));
  return token('group', '(', operands.flatMap((each) => [token('mark', '+'), each]).slice(1));
}

/**
 * Adjacent strings come as one. Escapes are left as they are written, as no phrase has any.
 * @param {string} source
 * @param {keyof typeof grammars} language
 * @returns {Token[]}
 */
export function parse(source, language) {
  /** @type {Token[][]} */
  const open = [[]];
  for (const { groups = {} } of source.matchAll(grammars[language])) {
    const { string, template, word, mark } = groups;
    const tokens = open[open.length - 1];
    const last = tokens.at(-1);
    if (string !== undefined && last?.kind === 'string') last.text += string;
    else if (string !== undefined) tokens.push(token('string', string));
    else if (template !== undefined) tokens.push(templateToken(template));
    else if (word) tokens.push(token('word', word));
    else if (!mark) continue;
    else if ('([{'.includes(mark)) {
      const group = token('group', mark);
      tokens.push(group);
      open.push(group.inside);
    } else if (')]}'.includes(mark)) open.pop();
    else tokens.push(token('mark', mark));
  }
  if (open.length !== 1) throw new Error('its brackets could not be matched');
  return open[0];
}

/** @param {Token} each @param {string[]} texts */
export const isOneOf = (each, ...texts) => each.kind !== 'string' && texts.includes(each.text);

/** @param {Token[]} tokens @param {string[]} separators @returns {Token[][]} */
export function splitAt(tokens, ...separators) {
  /** @type {Token[][]} */
  const parts = [[]];
  for (const each of tokens) {
    if (isOneOf(each, ...separators)) parts.push([]);
    else parts[parts.length - 1].push(each);
  }
  return parts;
}

/**
 * The three parts of `a ? b : c`, if that is what the tokens are.
 * @param {Token[]} tokens
 * @returns {Token[][] | undefined}
 */
export function splitTernary(tokens) {
  const question = tokens.findIndex((each) => isOneOf(each, '?'));
  for (let at = question, depth = 0; question >= 0 && at < tokens.length; ++at) {
    depth += Number(isOneOf(tokens[at], '?')) - Number(isOneOf(tokens[at], ':'));
    if (depth === 0)
      return [tokens.slice(0, question), tokens.slice(question + 1, at), tokens.slice(at + 1)];
  }
  return undefined;
}

/** The code without what is inside its brackets: `tally.describe(`. @param {Token[]} tokens */
export const outline = (tokens) =>
  tokens.map(({ kind, text }) => (kind === 'string' ? '"' : text)).join('');
