// Formatting, static analysis and types.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { announce, capture, findProgram, inRoot, run } from './shell.js';

/** @param {string} name */
const llvmTool = (name) => findProgram(`${name}-19`) ?? name;

/** @returns {string[]} */
function cppFiles() {
  return ['src', 'tests'].flatMap((folder) =>
    fs
      .readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(cpp|h)$/.test(file))
      .map((file) => path.join(folder, file)),
  );
}

/**
 * For each target of a build tree, the arguments that make one translation unit of all its files.
 * Most of clang-tidy's time goes to the libraries' headers, which are then gone through only once.
 * @param {string} tree
 * @param {RegExp} targets Its first group names the target that a compile command belongs to.
 * @returns {string[][]}
 */
function unitsOf(tree, targets) {
  /** @type {{file: string, command: string}[]} */
  const commands = JSON.parse(
    fs.readFileSync(inRoot('build', tree, 'compile_commands.json'), 'utf8'),
  );
  /** @type {Map<string, string[]>} */
  const units = new Map();
  for (const { file, command } of commands) {
    const [, target] = command.match(targets) ?? [];
    if (!target) continue;
    const unit = units.get(target);
    if (unit) unit.push(`--extra-arg=-include${file}`);
    else units.set(target, ['-p', `build/${tree}`, file]);
  }
  return [...units.values()];
}

/** The arguments for each run of clang-tidy. @returns {Promise<string[][]>} */
async function tidyJobs() {
  // The headless core is checked as it builds natively, and the rest with Emscripten's flags.
  const { stdout } = await capture('em++', ['--cflags', '-pthread']);
  const wasm = stdout
    .trim()
    .split(/\s+/)
    .filter((flag, at, all) => ![flag, all[at - 1]].includes('-mllvm'));
  const extra = wasm.map((flag) => `--extra-arg=${flag}`);
  const fuzzer = inRoot('tests/fuzz/fuzzer.cpp');
  return [
    ...unitsOf('native', /CMakeFiles\/trama_(\w+)\.dir/),
    ...unitsOf('wasm', /CMakeFiles\/(?:trama_)?(render|ui|app|cli(?=_main))(?:_main)?\.dir/).map(
      (unit) => [...unit, ...extra],
    ),
    [
      '-p',
      'build/native',
      '--extra-arg=-DTRAMA_FUZZ_READER="dot"',
      `--extra-arg=-I${inRoot('tests')}`,
      fuzzer,
    ],
  ];
}

async function runClangTidy() {
  const jobs = await tidyJobs();
  const flags = ['--quiet', `--config-file=${inRoot('.clang-tidy')}`, '--header-filter=.*'];

  // Clang 19 blames std::stable_sort for what libstdc++ 12 calls inside it. The compiler that builds
  // Trama still gives this warning.
  flags.push('--extra-arg=-Wno-deprecated-declarations');
  let failures = 0;
  const work = async () => {
    for (let job = jobs.pop(); job; job = jobs.pop()) {
      const { status, stdout, stderr } = await capture(llvmTool('clang-tidy'), [...flags, ...job]);
      if (status === 0) continue;
      console.error(stdout || stderr);
      ++failures;
    }
  };
  await Promise.all(Array.from({ length: os.availableParallelism() }, work));
  if (failures > 0) throw new Error(`clang-tidy found faults in ${failures} translation units`);
}

/** Runs a command of node_modules under this Node. @param {string} name @param {string[]} args */
const runTool = (name, args) => run(process.execPath, [inRoot('node_modules/.bin', name), ...args]);

/** Unless it `rewrites` them, fails on files that are not formatted. @param {{rewrites: boolean}} how */
export function format({ rewrites }) {
  run(llvmTool('clang-format'), [
    ...(rewrites ? ['-i'] : ['--dry-run', '--Werror']),
    ...cppFiles(),
  ]);
  const scripts = '{src,tests,tools,web}/**/*.js';
  runTool('prettier', ['--log-level=warn', rewrites ? '--write' : '--check', scripts]);
}

export function lintScripts() {
  runTool('eslint', ['.']);
  runTool('tsc', ['--checkJs', '-p', 'tsconfig.json']);
}

/** Needs both build trees to have been configured. */
export async function lint() {
  announce('clang-format, Prettier, ESLint and tsc');
  format({ rewrites: false });
  lintScripts();
  announce('clang-tidy');
  await runClangTidy();
}
