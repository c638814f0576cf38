/**
 * Reads a small setting of this browser, after writing `value` if one is given. Where the browser
 * keeps nothing, it reads as null.
 * @param {string} name
 * @param {string} [value]
 * @returns {string | null}
 */
export function preference(name, value) {
  try {
    if (value !== undefined) localStorage.setItem(`trama ${name}`, value);
    return localStorage.getItem(`trama ${name}`);
  } catch {
    return null;
  }
}

const codes = ['en', 'es', 'pt'];

/** The address's, or the person's last choice, or the first of the browser's that Trama speaks. */
export function preferredLanguage() {
  const wanted = [
    new URLSearchParams(location.search).get('lang'),
    preference('language'),
    ...navigator.languages,
  ];
  return (
    wanted
      .map((tag) => tag?.toLowerCase().split('-')[0] ?? '')
      .find((code) => codes.includes(code)) ?? 'en'
  );
}
