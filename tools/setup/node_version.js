// Debian 12's Node is older than the tools need. Where that is so, a newer one is fetched into
// build/node as an npm package, and the script starts again under it. The system's stays as it is.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { announce, inRoot, run } from '../shell.js';

const pinnedVersion = '20.20.2';

/** @param {string} version @param {string} least */
export const isAtLeast = (version, least) =>
  version.localeCompare(least, 'en', { numeric: true }) >= 0;

/** @param {string} least @returns {string} The path of its program. */
function installNode(least) {
  if (process.platform !== 'linux' || !['x64', 'arm64'].includes(process.arch))
    throw new Error(`Trama needs Node ${least} or later, and this is ${process.versions.node}.`);
  const name = `node-linux-${process.arch}`;
  const folder = inRoot('build/node', pinnedVersion);
  const program = `${folder}/node_modules/${name}/bin/node`;
  if (fs.existsSync(program)) return program;
  announce(`Node ${process.versions.node} is too old. Fetching ${pinnedVersion} into build/node`);
  fs.mkdirSync(folder, { recursive: true });
  const flags = ['--no-save', '--no-dry-run', '--no-global', '--no-audit', '--no-fund'];
  run('npm', ['install', '--prefix', folder, ...flags, `${name}@${pinnedVersion}`]);
  return program;
}

/** Returns only under a Node that package.json allows. */
export function ensureCurrentNode() {
  const { engines } = JSON.parse(fs.readFileSync(inRoot('package.json'), 'utf8'));
  const least = engines.node.replace('>=', '');
  if (isAtLeast(process.versions.node, least)) return;
  const { status } = spawnSync(installNode(least), process.argv.slice(1), { stdio: 'inherit' });
  process.exit(status ?? 1);
}
