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

/**
 * Warnings are errors only if the environment has TRAMA_STRICT, which the tests set.
 * @param {'wasm' | 'native' | 'threads'} tree
 * @param {...string} targets All, if none.
 */
export async function buildTree(tree, ...targets) {
  const folder = inRoot('build', tree);
  const env = environment();
  const isNew = !fs.existsSync(`${folder}/build.ninja`);
  announce(`Building ${tree}${isNew ? ' for the first time, which takes a few minutes' : ''}`);
  const strictness = `TRAMA_STRICT:BOOL=${process.env.TRAMA_STRICT ? 'ON' : 'OFF'}`;
  if (isNew || !fs.readFileSync(`${folder}/CMakeCache.txt`, 'utf8').includes(strictness)) {
    const [program, ...args] = trees[tree];
    const flags = ['-G', 'Ninja', '--log-level=WARNING', `-D${strictness}`];
    run(program, [...args, '-S', inRoot(), '-B', folder, ...flags], { env });
  }
  await runNinja(folder, targets, env);
}
