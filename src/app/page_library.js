// The functions of page.h. Emscripten links them in; they only unpack their arguments.
mergeInto(LibraryManager.library, {
  /** @param {number} app */
  pageAttach: function (app) {
    Module['shell'].attach(app);
  },
  pageThreads: function () {
    return Module['shell'].threads;
  },
  pagePrefersReducedMotion: function () {
    return Module['shell'].prefersReducedMotion();
  },
  pagePickFiles: function () {
    Module['shell'].pickFiles();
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
  /** @param {number} fragment */
  pageCopyLink: function (fragment) {
    Module['shell'].copyLink(UTF8ToString(fragment));
  },
  /** @type {(title: number, message: number) => void} */
  pageDescribe: function (title, message) {
    Module['shell'].describe(UTF8ToString(title), UTF8ToString(message));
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
