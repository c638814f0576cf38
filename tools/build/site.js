// Puts the site together in dist/, and the core of the `trama` command in build/cli/.
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { announce, inRoot } from '../shell.js';
import { buildTree } from './cmake.js';
import { writeFonts } from './fonts.js';
import { notices } from './notices.js';

/** @param {string} program @param {string} folder */
function copyProgram(program, folder) {
  for (const file of fs.readdirSync(inRoot('build/wasm'))) {
    if (file.startsWith(`${program}.`))
      fs.copyFileSync(inRoot('build/wasm', file), inRoot(folder, file));
  }
}

/** What a browser with threads downloads, gzipped. @returns {number} */
function firstVisitBytes() {
  return fs
    .readdirSync(inRoot('dist'), { recursive: true, encoding: 'utf8' })
    .filter(
      (file) => /\.(html|css|js|wasm|ttf|svg)$/.test(file) && !file.startsWith('trama-single'),
    )
    .reduce((sum, file) => sum + gzipSync(fs.readFileSync(inRoot('dist', file))).length, 0);
}

export async function buildSite() {
  buildTree('wasm');

  fs.rmSync(inRoot('dist'), { recursive: true, force: true });
  fs.cpSync(inRoot('web'), inRoot('dist'), { recursive: true });
  copyProgram('trama-threads', 'dist');
  copyProgram('trama-single', 'dist');
  await writeFonts(inRoot('dist/fonts'));
  fs.writeFileSync(inRoot('dist/NOTICES.txt'), notices());

  fs.mkdirSync(inRoot('build/cli'), { recursive: true });
  copyProgram('trama-command', 'build/cli');
  fs.writeFileSync(inRoot('build/cli/package.json'), '{ "type": "commonjs" }\n');
  announce(
    `The site is in dist/. A first visit is ${Math.round(firstVisitBytes() / 1000)} kB gzipped.`,
  );
}
