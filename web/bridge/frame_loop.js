// Runs frames for as long as the core asks for them, and none in between.

export class FrameLoop {
  #core;
  #isScheduled = false;
  /** When the last frame was, if the next follows it without a pause. @type {number | undefined} */
  #lastTime;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {(() => void)[]} */
  #waiting = [];

  /** The core has aborted, and takes no more calls. */
  isStopped = false;

  /** @param {import('./core.js').Core} core */
  constructor(core) {
    this.#core = core;
    document.addEventListener('visibilitychange', () => {
      this.#lastTime = undefined;
      this.#isScheduled = false;
      this.wake();
    });
  }

  /** Call it after anything that may change the page. */
  wake() {
    if (this.#isScheduled || this.isStopped) return;
    this.#isScheduled = true;
    clearTimeout(this.#timer);
    // A hidden tab gets no animation frames, yet a script there may be waiting for a layout.
    const hiddenInterval = 250;
    if (document.hidden) this.#timer = setTimeout(() => this.#run(), hiddenInterval);
    else requestAnimationFrame(() => this.#run());
  }

  stop() {
    this.isStopped = true;
  }

  /**
   * Runs frames until the condition holds after one of them.
   * @param {() => boolean} holds
   */
  async until(holds) {
    do {
      this.wake();
      await new Promise((resolve) => this.#waiting.push(() => resolve(undefined)));
    } while (!holds());
  }

  #run() {
    if (!this.#isScheduled || this.isStopped) return;
    this.#isScheduled = false;
    const now = performance.now();
    const seconds = this.#lastTime === undefined ? 0 : Math.max(now - this.#lastTime, 0.1) / 1000;
    const wait = this.#core.frame(seconds);
    this.#lastTime = wait === 0 && !document.hidden ? now : undefined;
    if (wait === 0) this.wake();
    else if (wait > 0) this.#timer = setTimeout(() => this.wake(), 1000 * wait);
    for (const resume of this.#waiting.splice(0)) resume();
  }
}
