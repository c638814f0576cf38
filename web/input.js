// SDL reads the mouse. This decides who gets each key: the core, a text field or the browser.
import { isField } from './fields.js';

/** @typedef {import('./page.js').Page} Page */

const modifiers = new Set(['Shift', 'Control', 'Alt', 'Meta']);

/**
 * The key as the command table names it, or nothing if no command could have it.
 * @param {KeyboardEvent} event
 * @returns {string | undefined}
 */
function keyName(event) {
  const name = event.key === ' ' ? 'Space' : event.key;
  // On many keyboards [ and ] are typed with AltGr or Option.
  const isSymbol = /^[^\p{L}\p{N}]$/u.test(name);
  if (event.getModifierState('AltGraph') || (event.altKey && isSymbol && !event.metaKey))
    return name;
  if (event.altKey) return undefined;
  if (!event.ctrlKey && !event.metaKey)
    return name === 'Tab' && event.shiftKey ? 'Shift+Tab' : name;
  return `Ctrl+${event.shiftKey ? 'Shift+' : ''}${name.toLowerCase()}`;
}

/**
 * In a frame, the wheel scrolls the page around it, unless Ctrl is held.
 * @param {Page} page
 */
function leaveWheelToHost(page) {
  let hasExplained = false;
  const onWheel = (/** @type {WheelEvent} */ event) => {
    if (event.ctrlKey || event.metaKey || page.call('isOverPanel')) return;
    event.stopImmediatePropagation();
    if (!hasExplained) page.call('note', 'Hold Ctrl and scroll to zoom.');
    hasExplained = true;
  };
  addEventListener('wheel', onWheel, { capture: true, passive: true });
}

/**
 * SDL listens on the window too, and would keep every key from the browser. These listeners
 * capture, so they come first, and let only the modifiers through.
 * @param {Page} page
 * @param {import('./fields.js').Fields} fields
 */
export function listenToInput(page, fields) {
  for (const type of [
    'mousemove',
    'mousedown',
    'mouseup',
    'mouseout',
    'wheel',
    'keydown',
    'keyup',
    'resize',
    'blur',
  ]) {
    addEventListener(type, () => page.loop.wake(), { capture: true, passive: true });
  }
  if (page.isEmbedded) leaveWheelToHost(page);

  const onKey = (/** @type {KeyboardEvent} */ event) => {
    if (modifiers.has(event.key)) return;
    event.stopImmediatePropagation();
    if (event.type !== 'keydown' || (isField(event.target) && !fields.press(event))) return;
    const name = keyName(event);
    if (name === undefined || !page.call('pressKey', name)) return;
    event.preventDefault();
    fields.leave();
  };
  for (const type of /** @type {const} */ (['keydown', 'keypress', 'keyup']))
    addEventListener(type, onKey, { capture: true });
  addEventListener('contextmenu', (event) => isField(event.target) || event.preventDefault());
  // SDL cancels the press, and with it the focus that the keys need.
  addEventListener('mousedown', (event) => isField(event.target) || fields.leave(), {
    capture: true,
  });
}
