// Runs functions in a browser that has no driver. A proxy before the site adds a script to the
// page, which imports one module after another; the proxy holds each back until it has a function.
import { once } from 'node:events';
import http from 'node:http';
import { json } from 'node:stream/consumers';

async function obey() {
  const post = (path, body) => fetch(path, { method: 'POST', body: JSON.stringify(body) });
  addEventListener('error', (event) => post('/remote/error', event.message));
  addEventListener('unhandledrejection', (event) => post('/remote/error', `${event.reason}`));
  // The page may yet reload itself for its threads.
  if (document.readyState !== 'complete') await new Promise((go) => addEventListener('load', go));
  for (;;) {
    const { act } = await import(`/remote/next?${Math.random()}`).catch(
      () => new Promise(() => {}),
    );
    const outcome = await act().then(
      (value) => ({ value }),
      (error) => ({ error: `${error}` }),
    );
    await post('/remote/result', outcome);
  }
}

export async function startRemoteControl(site) {
  const errors = [];
  let page = deferred();
  let onResult;
  const script = (response, text) =>
    response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(text);

  const server = http.createServer(async (request, response) => {
    const { pathname } = new URL(request.url, site);
    if (pathname === '/remote/obey.js') return script(response, `(${obey})()`);
    if (pathname === '/remote/next') return page.resolve(response);
    if (pathname.startsWith('/remote/')) {
      const body = await json(request);
      response.end();
      return pathname === '/remote/error' ? errors.push(body) : onResult(body);
    }
    const answer = await fetch(new URL(pathname, site));
    const tag = '<script type="module" src="/remote/obey.js"></script>';
    const body = Buffer.from(await answer.arrayBuffer());
    const headers = [...answer.headers].filter(([name]) => /^(content-type|cross-)/.test(name));
    response.writeHead(answer.status, Object.fromEntries(headers));
    response.end(pathname === '/' ? `${body}`.replace('</head>', `${tag}</head>`) : body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  async function send(action, argument) {
    const response = await page.promise;
    page = deferred();
    script(response, `export const act = async () => (${action})(${JSON.stringify(argument)});`);
  }
  return {
    errors,
    address: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
    /** For a function after which the page is gone. */
    send,
    /** Its argument and its result travel as JSON. */
    async evaluate(action, argument) {
      const result = new Promise((resolve) => (onResult = resolve));
      await send(action, argument);
      const { value, error } = await result;
      if (error) throw new Error(error);
      return value;
    },
  };
}

function deferred() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}
