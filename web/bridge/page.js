import { FrameLoop } from './frame_loop.js';

/** The running core, as the parts of the shell see it. */
export class Page {
  /** @param {import('./core.js').Core} core */
  constructor(core) {
    this.core = core;
    this.loop = new FrameLoop(core);
    const embed = new URLSearchParams(location.search).get('embed');
    this.isEmbedded = embed !== null && !['0', 'off', 'false'].includes(embed);
  }

  /**
   * A call that may change what is on show.
   * @param {string} name
   * @param {unknown} [value]
   * @returns {any}
   */
  call(name, value) {
    this.loop.wake();
    return this.core.call(name, value);
  }

  /** Call it at the end of a click, a tap or a key, which alone may open a picker, copy or save. */
  answerInput() {
    if (!this.loop.isStopped) this.call('answerInput');
  }

  /** Resolves once every pane has something to show. */
  loaded() {
    return this.loop.until(() => !this.core.call('state').loading);
  }
}
