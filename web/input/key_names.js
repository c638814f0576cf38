// What the command table calls a key.

/** Keys that carry a letter on keyboards of other scripts, as a US keyboard has them. */
const symbolsByCode = /** @type {Record<string, string>} */ ({
  BracketLeft: '[{',
  BracketRight: ']}',
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
  Minus: '-_',
  Equal: '=+',
});

/**
 * On a Russian, Greek, Arabic or Thai keyboard a key gives a letter that no command has, even with
 * Ctrl. It then counts as the Latin letter that is printed beside that one.
 * @param {KeyboardEvent} event
 * @returns {string}
 */
function latinKey({ key, code, shiftKey }) {
  if (!/[^\p{Script=Latin}\p{Script=Common}]/u.test(key)) return key;
  const [, letter] = code.match(/^Key([A-Z])$/) ?? [];
  const pair = letter ? letter.toLowerCase() + letter : symbolsByCode[code];
  return pair?.[Number(shiftKey)] ?? key;
}

/**
 * @param {KeyboardEvent} event
 * @returns {string | undefined} Nothing, if no command could have it.
 */
export function keyName(event) {
  const name = event.key === ' ' ? 'Space' : latinKey(event);
  // On many keyboards [ and ] are typed with AltGr or Option.
  const isSymbol = /^[^\p{L}\p{N}]$/u.test(name);
  if (event.getModifierState('AltGraph') || (event.altKey && isSymbol && !event.metaKey))
    return name;
  if (event.altKey) return undefined;
  if (!event.ctrlKey && !event.metaKey)
    return name === 'Tab' && event.shiftKey ? 'Shift+Tab' : name;
  return `Ctrl+${event.shiftKey ? 'Shift+' : ''}${name.toLowerCase()}`;
}
