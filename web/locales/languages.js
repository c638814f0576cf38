// A language's phrases, as the core takes them.
import { fetchSiteFile } from '../boot/site_files.js';

/**
 * @param {string} code
 * @returns {Promise<{code: string, phrases: string[], hasDecimalComma: boolean}>} For the core.
 */
export async function loadLanguage(code) {
  const text = code === 'en' ? '{}' : new TextDecoder().decode(await fetchSiteFile(`${code}.json`));
  document.documentElement.lang = code;
  return { code, phrases: Object.entries(JSON.parse(text)).flat(), hasDecimalComma: code !== 'en' };
}
