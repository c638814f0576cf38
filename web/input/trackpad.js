// A pinch on a trackpad. Safari tells of it by gesture events, and the others by a wheel with Ctrl.

/** @typedef {UIEvent & {scale: number, clientX: number, clientY: number}} GestureEvent */

/** Those browsers give a pinch by a factor f as this many times −ln f. */
const pixelsPerLogFactor = 100;

/** A step of a pinch is smaller than this, and the notch of a mouse's wheel is larger. */
const leastNotchPixels = 50;

/** @param {import('../bridge/page.js').Page} page @param {HTMLElement} canvas */
export function listenToTrackpad(page, canvas) {
  /** Of the gesture that is going on, if one is. @type {number | undefined} */
  let scale;
  let fingers = 0;
  const pinch = (/** @type {GestureEvent | WheelEvent} */ event, /** @type {number} */ factor) =>
    page.call('pinch', { x: event.clientX, y: event.clientY, factor });
  const options = { capture: true, passive: false };

  // An iPad sends gesture events beside the touches, which touch.js has already followed.
  for (const type of /** @type {const} */ (['touchstart', 'touchend', 'touchcancel']))
    addEventListener(type, (event) => (fingers = event.touches.length), { capture: true });
  const onGesture = (/** @type {Event} */ given) => {
    const event = /** @type {GestureEvent} */ (given);
    event.preventDefault();
    if (event.type === 'gesturechange' && fingers === 0) pinch(event, event.scale / (scale ?? 1));
    scale = event.type === 'gestureend' ? undefined : event.scale;
  };
  for (const type of ['gesturestart', 'gesturechange', 'gestureend'])
    addEventListener(type, onGesture, options);

  const onWheel = (/** @type {WheelEvent} */ event) => {
    const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    const isPinch = event.ctrlKey && isInPixels && Math.abs(event.deltaY) < leastNotchPixels;
    if (!isPinch || event.target !== canvas) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (scale === undefined) pinch(event, Math.exp(-event.deltaY / pixelsPerLogFactor));
  };
  addEventListener('wheel', onWheel, options);
}
