// Configures and builds the CMake trees in build/.
import fs from 'node:fs';
import { announce, findProgram, inRoot, run } from '../shell.js';
import { runNinja } from './ninja.js';

const withClang = ['cmake', '-DCMAKE_C_COMPILER=clang', '-DCMAKE_CXX_COMPILER=clang++'];

/** @type {Record<string, string[]>} */
const trees = {
  wasm: ['emcmake', 'cmake'],
  native: withClang,
  threads: [...withClang, '-DTRAMA_SANITIZERS=thread'],
};

function environment() {
  // With its own base, ccache finds the objects of another checkout of the same sources.
  const env = { ...process.env, CCACHE_BASEDIR: inRoot(), CCACHE_NOHASHDIR: '1' };
  if (findProgram('emcc') !== '/usr/bin/emcc') return env;
  // Debian's Emscripten needs Debian's Node modules to link, and starts sooner with its Python.
  return { ...env, NODE_PATH: '/usr/share/nodejs', EMSDK_PYTHON: '/usr/bin/python3' };
}

/** @param {keyof typeof trees} tree @param {boolean} isStrict Whether warnings are errors. */
function configure(tree, isStrict) {
  const [program, ...args] = trees[tree];
  const flags = ['-G', 'Ninja', '--log-level=WARNING', `-DTRAMA_STRICT=${isStrict ? 'ON' : 'OFF'}`];
  const folders = ['-S', inRoot(), '-B', inRoot('build', tree)];
  run(program, [...args, ...folders, ...flags], { env: environment() });
}

/**
 * Warnings are errors if the environment has TRAMA_STRICT, which the tests set. Since a change of
 * that compiles everything again, a tree stays strict for as long as it builds.
 * @param {keyof typeof trees} tree
 * @param {...string} targets All, if none.
 */
export async function buildTree(tree, ...targets) {
  const folder = inRoot('build', tree);
  const isNew = !fs.existsSync(`${folder}/build.ninja`);
  announce(`Building ${tree}${isNew ? ' for the first time, which takes a few minutes' : ''}`);
  const mustBeStrict = Boolean(process.env.TRAMA_STRICT);
  const wasStrict =
    !isNew && fs.readFileSync(`${folder}/CMakeCache.txt`, 'utf8').includes('TRAMA_STRICT:BOOL=ON');
  if (isNew || (mustBeStrict && !wasStrict)) configure(tree, mustBeStrict);
  await runNinja(folder, targets, environment()).catch((error) => {
    if (mustBeStrict || !wasStrict) throw error;
    announce('Building again, with warnings allowed');
    configure(tree, false);
    return runNinja(folder, targets, environment());
  });
}
