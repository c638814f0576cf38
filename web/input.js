// SDL reads the pointer. This decides who gets each key: a command, a text field or the browser.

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
  if (!event.ctrlKey && !event.metaKey) return name;
  return `Ctrl+${event.shiftKey ? 'Shift+' : ''}${name.toLowerCase()}`;
}

/** Whether a text field has a use for the key. Pasting comes as an event of its own. */
const editsText = (/** @type {string | undefined} */ name) =>
  name !== undefined &&
  !/^F\d+$/.test(name) &&
  (!name.startsWith('Ctrl+') || /\+([azy]|arrow\w+|backspace|delete|home|end)$/.test(name));

/**
 * SDL listens on the window too, and would keep every key from the browser. These listeners
 * capture, so they come first, and let through to SDL only what a text field needs.
 * @param {import('./core.js').Core} core
 * @param {import('./frame_loop.js').FrameLoop} loop
 */
export function listenToInput(core, loop) {
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
    const name = keyName(event);
    if (modifiers.has(event.key)) return;
    const isTyping = core.call('isTyping');
    if (isTyping && editsText(name)) return;
    event.stopImmediatePropagation();
    if (!isTyping && name !== undefined && core.call('pressKey', name)) event.preventDefault();
  };
  const onKeyPress = (/** @type {KeyboardEvent} */ event) => {
    if (!core.call('isTyping')) event.stopImmediatePropagation();
  };

  const pointerEvents = ['mousemove', 'mousedown', 'mouseup', 'mouseout', 'wheel'];
  const touchEvents = ['touchstart', 'touchmove', 'touchend'];
  for (const type of [...pointerEvents, ...touchEvents, 'keydown', 'keyup', 'resize', 'blur']) {
    addEventListener(type, () => loop.wake(), { capture: true, passive: true });
  }
  addEventListener('keydown', onKeyDown, { capture: true });
  addEventListener('keypress', onKeyPress, { capture: true });
  addEventListener('contextmenu', (event) => event.preventDefault());
  // SDL cancels the press, and with it the focus that a page in a frame needs for its keys.
  addEventListener('mousedown', () => focus(), { capture: true });
}
