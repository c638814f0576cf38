// Emscripten waits for ever on a thread that fails to start, and tells nobody. It makes its threads
// with the page's Worker, so that is where they can be watched.

const mark = 'tramaHasNoThreads';

/** Whether threads are worth a try. They share memory, which only an isolated page may do. */
export function mayHaveThreads() {
  try {
    if (sessionStorage.getItem(mark)) return false;
  } catch {
    // With no storage there is no mark.
  }
  return globalThis.crossOriginIsolated && typeof SharedArrayBuffer === 'function';
}

/** For a thread that fails once the core is running. The work is kept as for any reload. */
export function reloadWithoutThreads() {
  sessionStorage.setItem(mark, 'yes');
  location.reload();
}

/**
 * @param {() => void} onFailure Called when a Worker fails before it has said anything.
 * @returns {() => void} Ends those that have been made, and the watch.
 */
export function watchThreads(onFailure) {
  const Plain = Worker;
  /** @type {Worker[]} */
  const workers = [];
  globalThis.Worker = new Proxy(Plain, {
    construct(_, /** @type {ConstructorParameters<typeof Worker>} */ args) {
      let worker;
      try {
        worker = new Plain(...args);
      } catch (error) {
        onFailure();
        throw error;
      }
      const onError = (/** @type {Event} */ event) => {
        event.preventDefault();
        event.stopImmediatePropagation();
        onFailure();
      };
      const started = new AbortController();
      worker.addEventListener('error', onError, { signal: started.signal });
      worker.addEventListener('message', () => started.abort(), { once: true });
      workers.push(worker);
      return worker;
    },
  });
  return () => {
    globalThis.Worker = Plain;
    for (const worker of workers) worker.terminate();
  };
}
