// Gives the page the headers that allow threads, and keeps one whole release for offline use. It
// answers only for the page and for files/, and knows no release: the page says what to keep.

// TypeScript cannot hold a worker's types beside the page's, so these are the few in use.
/** @typedef {{waitUntil(work: Promise<unknown>): void}} ExtendableEvent */
/**
 * @typedef {object} WorkerScope
 * @property {ServiceWorkerRegistration} registration
 * @property {{claim(): Promise<void>}} clients
 * @property {() => void} skipWaiting
 * @property {(type: string, listener: (event: ExtendableEvent & {request: Request, data: any,
 *   respondWith(response: Promise<Response>): void}) => void) => void} addEventListener
 */

const worker = /** @type {WorkerScope} */ (/** @type {unknown} */ (self));
const site = worker.registration.scope;

/** Caches belong to an origin, which other Trama sites may share. */
const openCache = () => caches.open(`trama ${site}`);

/** @param {string} url @returns {Promise<Response | undefined>} */
const kept = (url) =>
  openCache()
    .then((cache) => cache.match(url, { ignoreVary: true }))
    .catch(() => undefined);

/** A file of the site, with the start of its SHA-256, as tools/build/site.js names it. */
const fileName = /files\/[\w.-]+\.([0-9a-f]{16})\.\w+/;

/** How many milliseconds to wait for the host's page, when there is a kept one. */
const patience = 3000;

/** Whether the next page is the reload that follows the installation. */
let isFirstPage = false;
/** Whether the host has failed to give a file since the last page, as in the midst of an upload. */
let hasHostFailed = false;
/** Changes to the cache, one after another. @type {Promise<unknown>} */
let changes = Promise.resolve();
/** Files on their way into the cache, by address. @type {Map<string, Promise<unknown>>} */
const storing = new Map();

/** @param {Response} response @returns {Response} */
function isolated(response) {
  const headers = new Headers(response.headers);
  headers.set('Cross-Origin-Opener-Policy', 'same-origin');
  headers.set('Cross-Origin-Embedder-Policy', 'require-corp');
  return new Response(response.body, { headers });
}

/**
 * The host's page, so that a new release shows at once, or else the kept one.
 * @param {string} url
 * @returns {Promise<Response>}
 */
async function answerPage(url) {
  const cache = isFirstPage ? 'force-cache' : 'no-cache';
  const prefersKept = hasHostFailed;
  isFirstPage = hasHostFailed = false;
  const fromHost = fetch(url, { cache, redirect: 'manual' }).then(async (response) => {
    // A log-in page, or whatever has taken Trama's place, goes through untouched.
    const isTrama = response.ok && fileName.test(await response.clone().text());
    return isTrama ? isolated(response) : response;
  });
  const outcome = fromHost.catch(() => undefined);
  const spare = await kept(site);
  if (!spare) return fromHost;
  /** @type {Promise<undefined>} */
  const timeout = new Promise((resolve) => setTimeout(resolve, patience));
  const response = prefersKept ? undefined : await Promise.race([outcome, timeout]);
  return response && response.status < 500 ? response : isolated(spare);
}

/**
 * Keeps a file only if its content is what its name says.
 * @param {string} url
 * @param {Response} response
 */
async function store(url, response) {
  const content = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', content));
  const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (response.ok && hash.startsWith(`${url.slice(site.length).match(fileName)?.[1]}`)) {
    return (await openCache()).put(url, new Response(content, { headers: response.headers }));
  }
  hasHostFailed = true;
  // Or the HTTP cache would give the same wrong file next time.
  if (response.ok) await (await fetch(url, { cache: 'reload' })).arrayBuffer();
}

/** @param {string} url @param {ExtendableEvent} event @returns {Promise<Response>} */
async function answerFile(url, event) {
  await storing.get(url);
  const found = await kept(url);
  if (found) return found;
  // A name never changes its content, so any copy in the HTTP cache will do, but no refusal.
  const response = await fetch(url, { cache: 'force-cache' })
    .then((first) => (first.ok ? first : fetch(url, { cache: 'reload' })))
    .catch(() => Response.error());
  // A full store must not keep the page from its file.
  const stored = store(url, response.clone()).catch(() => {});
  storing.set(url, stored);
  event.waitUntil(stored);
  return response;
}

/**
 * Changes the offline page only once every file of its release is here.
 * @param {{page: string, script: string, files: string[], spare: string[]}} release
 * @param {ExtendableEvent} event
 */
async function keep({ page, script, files, spare }, event) {
  const needed = [script, ...files];
  for (const url of needed) {
    await answerFile(url, event);
    await storing.get(url);
    if (!(await kept(url))) return;
  }
  const response = await fetch(page, { cache: 'force-cache' });
  if (!(await response.clone().text()).includes(script.slice(site.length))) return;
  const cache = await openCache();
  await cache.put(site, isolated(response));
  // Open tabs of older releases lose nothing: they hold all that they need in memory.
  for (const request of await cache.keys()) {
    if (![site, ...needed, ...spare].includes(request.url)) await cache.delete(request);
  }
}

worker.addEventListener('install', () => {
  isFirstPage = !worker.registration.active;
  worker.skipWaiting();
});

worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('fetch', (event) => {
  const { url, method, mode } = event.request;
  if (method !== 'GET' || !url.startsWith(site)) return;
  const [path] = url.slice(site.length).split(/[?#]/);
  if (mode === 'navigate') {
    if (path === '' || path === 'index.html') event.respondWith(answerPage(url));
  } else if (url === site + path.match(fileName)?.[0]) {
    event.respondWith(answerFile(url, event));
  }
});

worker.addEventListener('message', (event) => {
  changes = changes.then(() => keep(event.data, event)).catch(() => {});
  event.waitUntil(changes);
});
