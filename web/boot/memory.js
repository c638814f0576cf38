// The core's memory. A browser may refuse one that could grow to 2 GB, as iOS does, although nothing
// is taken until it is used.

const pagesPerMegabyte = 16;
const initialMegabytes = 64;

/** A large graph matters more than threads, so with less than 512 MB the page does without them. */
const limits = { shared: [2048, 1024, 512], plain: [2048, 1024, 512, 256] };

/**
 * The largest that the browser gives.
 * @param {'shared' | 'plain'} kind
 * @returns {{memory: WebAssembly.Memory, megabytes: number} | undefined}
 */
export function reserveMemory(kind) {
  for (const megabytes of limits[kind]) {
    try {
      const memory = new WebAssembly.Memory({
        initial: initialMegabytes * pagesPerMegabyte,
        maximum: megabytes * pagesPerMegabyte,
        shared: kind === 'shared',
      });
      return { memory, megabytes };
    } catch {
      // The next is smaller.
    }
  }
  return undefined;
}
