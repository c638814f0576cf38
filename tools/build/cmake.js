// Configures and builds the CMake trees in build/.
import { existsSync } from 'node:fs';
import { announce, findProgram, inRoot, run } from '../shell.js';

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

/** @param {'wasm' | 'native' | 'threads'} tree @param {...string} targets All, if none. */
export function buildTree(tree, ...targets) {
  announce(`Building ${tree}`);
  const folder = inRoot('build', tree);
  const env = environment();
  if (!existsSync(`${folder}/build.ninja`)) {
    const [program, ...args] = trees[tree];
    run(program, [...args, '-S', inRoot(), '-B', folder, '-G', 'Ninja', '--log-level=WARNING'], {
      env,
    });
  }
  run('ninja', ['-C', folder, ...(process.stderr.isTTY ? [] : ['--quiet']), ...targets], { env });
}
