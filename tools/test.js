// npm test [-- PART...]
import fs from 'node:fs';
import { setUp } from './setup/set_up.js';
import { announce, inRoot, main, run } from './shell.js';

/** @param {string} folder */
function runNodeTests(folder) {
  announce(`Testing ${folder}`);
  const files = fs.readdirSync(inRoot(folder)).filter((file) => file.endsWith('.test.js'));
  const flags = ['--test', '--test-concurrency=1', '--test-reporter=spec', '--test-timeout=600000'];
  run(process.execPath, [...flags, ...files.map((file) => `${folder}/${file}`)]);
}

/** @type {Record<string, () => unknown>} */
const parts = {
  native() {
    announce('Testing the native core, under ASan and UBSan');
    run(inRoot('build/native/tests/trama_tests'), ['--gtest_brief=1']);
  },
  lint: async () => (await import('./lint.js')).lint(),
  command: () => runNodeTests('tests/command'),
  browser: () => runNodeTests('tests/browser'),
};

main(async () => {
  const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
  if (!wanted.every((part) => Object.hasOwn(parts, part))) {
    throw new Error(`The parts are: ${Object.keys(parts).join(', ')}`);
  }
  await setUp('test');
  if (wanted.some((part) => part !== 'native')) await (await import('./build/site.js')).buildSite();
  if (wanted.includes('native') || wanted.includes('lint'))
    (await import('./build/cmake.js')).buildTree('native');
  for (const part of wanted) await parts[part]();
});
