// Gives this build and that of another checkout the same inputs, and lists what differs in their
// positions, pictures, exports and saved forms. It is for changes that should change nothing.
import fs from 'node:fs';
import path from 'node:path';
import { inRoot, root } from '../../tools/shell.js';
import { recordCommand } from './command.js';
import { recordPage } from './page.js';

const [other, ...files] = process.argv.slice(2).map((word) => path.resolve(word));
if (!other || !fs.existsSync(path.join(other, 'dist'))) {
  console.error('Name a checkout that has been built, and then any further graph files.');
  process.exit(2);
}

/** Each result is a file, so that a difference can be looked at. */
async function record(checkout, folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  await Promise.all([recordCommand(checkout, folder, files), recordPage(checkout, folder)]);
  fs.writeFileSync(path.join(folder, 'inputs'), inputs);
}

const inputs = JSON.stringify([
  other,
  files,
  ...['command.js', 'page.js'].map((name) =>
    fs.readFileSync(new URL(name, import.meta.url), 'utf8'),
  ),
]);
const [theirs, ours] = ['theirs', 'ours'].map((name) => inRoot('build/compare', name));
const read = (folder, name) => {
  const file = path.join(folder, name);
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
};
if (read(theirs, 'inputs') !== inputs) await record(other, theirs);
await record(root, ours);

const names = [...new Set([...fs.readdirSync(theirs), ...fs.readdirSync(ours)])];
const unlike = names.filter((name) => read(theirs, name) !== read(ours, name));
console.log(
  [
    ...unlike,
    `${unlike.length} of ${names.length} results differ. They are in build/compare.`,
  ].join('\n'),
);
process.exitCode = unlike.length > 0 ? 1 : 0;
