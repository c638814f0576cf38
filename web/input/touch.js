// One finger is a pointer, and two pinch and pan.

/** @param {TouchList} touches Two of them. */
const spanOf = ({ 0: a, 1: b }) => ({
  x: (a.clientX + b.clientX) / 2,
  y: (a.clientY + b.clientY) / 2,
  length: Math.max(Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY), 1),
});

/**
 * SDL would make a mouse of the first finger and nothing of the second, so it sees neither.
 * @param {import('../bridge/page.js').Page} page
 * @param {HTMLElement} canvas
 * @param {() => void} onTouch
 */
export function listenToTouch(page, canvas, onTouch) {
  /** @type {ReturnType<typeof spanOf> | undefined} */
  let span;
  let hasPinched = false;

  const onEvent = (/** @type {TouchEvent} */ event) => {
    if (event.target !== canvas) return;
    event.stopImmediatePropagation();
    const { touches, changedTouches, type } = event;
    // In a frame, the browser takes a finger that goes up or down, and scrolls the page with it.
    const isHostScrolling = page.isEmbedded && type === 'touchmove' && !event.cancelable;
    if (event.cancelable && (type === 'touchend' || touches.length > 1)) event.preventDefault();
    if (type === 'touchstart') onTouch();

    const before = span;
    span = touches.length === 2 ? spanOf(touches) : undefined;
    if (span) {
      const { x, y, length } = before ?? span;
      page.call('pinch', { ...span, factor: span.length / length, dx: span.x - x, dy: span.y - y });
    }
    hasPinched ||= touches.length > 1 || isHostScrolling || type === 'touchcancel';
    const { clientX: x, clientY: y } = changedTouches[0];
    page.call('touch', hasPinched ? { isDown: false } : { x, y, isDown: touches.length === 1 });
    hasPinched &&= touches.length > 0;
    if (type === 'touchend') page.answerInput();
  };
  for (const type of /** @type {const} */ ([
    'touchstart',
    'touchmove',
    'touchend',
    'touchcancel',
  ])) {
    addEventListener(type, onEvent, { capture: true, passive: false });
  }
}
