// Gathers the licences of everything that is part of the site.
import fs from 'node:fs';
import path from 'node:path';
import { dependencies } from '../setup/debian_sources.js';
import { findProgram, inRoot } from '../shell.js';

/** Its runtime, C library and C++ library are linked into the page. @returns {string} */
function emscriptenLicence() {
  const home = path.dirname(fs.realpathSync(findProgram('emcc') ?? '.'));
  const places = [path.join(home, 'LICENSE'), '/usr/share/doc/emscripten/copyright'];
  const found = places.find(fs.existsSync);
  if (!found) throw new Error(`Emscripten's licence is not at ${places.join(' or ')}`);
  return found;
}

/** @returns {string} */
export function notices() {
  const libraries = dependencies.flatMap(({ name, title, licence }) => {
    const folder = fs.readFileSync(inRoot('build/wasm/sources', `${name}.path`), 'utf8');
    return licence ? [[title, path.join(folder, licence)]] : [];
  });
  return [
    ['Trama', inRoot('LICENSE')],
    ['Example graphs', inRoot('assets/examples/README.md')],
    ...libraries,
    ['Inter', inRoot('node_modules/inter-ui/LICENSE.txt')],
    ['Lucide', inRoot('node_modules/lucide-static/LICENSE')],
    ['Emscripten, with musl and libc++', emscriptenLicence()],
  ]
    .map(
      ([title, file]) =>
        `${title}\n${'='.repeat(title.length)}\n\n${fs.readFileSync(file, 'utf8')}`,
    )
    .join('\n\n');
}
