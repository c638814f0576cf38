// Downloads the file that `?url=` names.

/** @param {string} text @returns {URL} */
function checkedUrl(text) {
  const { href } = Object.assign(document.createElement('a'), { href: text });
  const url =
    /^https?:\/\/[^/]/.test(href) && URL.canParse?.(href) !== false ? new URL(href) : undefined;
  if (text.trim() === '' || !url) {
    throw new Error('A hosted file’s address must begin with http:// or https://.');
  }
  if (url.username !== '' || url.password !== '') {
    throw new Error(
      'Trama sends no passwords. Use an address without a name and a password in it.',
    );
  }
  return url;
}

/** A browser tells a page nothing of why a download failed. @param {URL} url */
function explainFailure(url) {
  if (!navigator.onLine) return `${url.host} cannot be reached, as this device is offline.`;
  if (location.protocol === 'https:' && url.protocol === 'http:') {
    return `A secure page may not read from http://${url.host}. Use an https:// address.`;
  }
  return `${url.host} cannot be reached, or does not let other sites read its files (CORS). It must send the header Access-Control-Allow-Origin. You can also download the file and drop it here.`;
}

/**
 * Without cookies, and without saying which page asks.
 * @param {string} address
 * @param {{mostBytes: number, onProgress: (bytes: number) => void, signal: AbortSignal}} options
 * @returns {Promise<File>}
 */
export async function fetchHostedFile(address, { mostBytes, onProgress, signal }) {
  const url = checkedUrl(address);
  const fail = () => Promise.reject(new Error(explainFailure(url)));
  const response = await fetch(url, {
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
    signal,
  }).catch(fail);
  if (!response.ok || !response.body)
    throw new Error(`${url.host} answered ${response.status} for that file. Check its address.`);

  const reader = response.body.getReader();
  const chunks = [];
  let size = 0;
  for (
    let chunk = await reader.read().catch(fail);
    !chunk.done;
    chunk = await reader.read().catch(fail)
  ) {
    chunks.push(chunk.value);
    onProgress((size += chunk.value.length));
    if (size <= mostBytes) continue;
    await reader.cancel();
    throw new Error(`That file is larger than the limit of ${Math.round(mostBytes / 2 ** 20)} MB.`);
  }
  const name = url.pathname.split('/').at(-1) || url.host;
  return new File(
    chunks,
    name.replace(/(%[0-9a-f]{2})+/gi, (code) => new URLSearchParams(`=${code}`).get('') ?? code),
  );
}
