// The functions of page.h. Emscripten links them in; they only unpack their arguments.
mergeInto(LibraryManager.library, {
  /** @param {number} app */
  pageAttach: function (app) {
    Module['shell'].attach(app);
  },
  pageThreads: function () {
    return Module['shell'].threads;
  },
  pageMemoryMegabytes: function () {
    return Module['shell'].memoryMegabytes;
  },
  pagePrefersReducedMotion: function () {
    return Module['shell'].prefersReducedMotion();
  },
  /** @type {(name: number, json: number) => void} */
  pageCall: function (name, json) {
    Module['shell'][UTF8ToString(name)](JSON.parse(UTF8ToString(json)));
  },
  /** @param {number} summary */
  pageWantsAutosave: function (summary) {
    return Module['shell'].wantsAutosave(JSON.parse(UTF8ToString(summary)));
  },
  /** @type {(summary: number, bytes: number, size: number) => void} */
  pageAutosave: function (summary, bytes, size) {
    Module['shell'].autosave(JSON.parse(UTF8ToString(summary)), HEAPU8.slice(bytes, bytes + size));
  },
  /** @type {(name: number, type: number, bytes: number, size: number) => void} */
  pageDownload: function (name, type, bytes, size) {
    const copy = HEAPU8.slice(bytes, bytes + size);
    Module['shell'].download(UTF8ToString(name), UTF8ToString(type), copy);
  },
  /** @type {(name: number, rgba: number, width: number, height: number) => void} */
  pageDownloadPng: function (name, rgba, width, height) {
    const copy = HEAPU8.slice(rgba, rgba + 4 * width * height);
    Module['shell'].downloadPng(UTF8ToString(name), copy, width, height);
  },
  /** @type {(text: number, pixels: number, isBold: number) => number} */
  pageMeasureText: function (text, pixels, isBold) {
    return Module['shell'].measureText(UTF8ToString(text), { pixels, isBold });
  },
  /** @type {(...args: number[]) => void} */
  pageDrawText: function (text, pixels, isBold, colour, halo, rgba, width, height) {
    const look = { pixels, isBold, colour, halo };
    HEAPU8.set(Module['shell'].drawText(UTF8ToString(text), look, width, height), rgba);
  },
});
