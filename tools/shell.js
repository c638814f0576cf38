// Paths of the checkout, and running other programs from the tools.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {...string} parts @returns {string} */
export const inRoot = (...parts) => path.join(root, ...parts);

/** @param {string} text */
export const announce = (text) => console.error(`\n== ${text}`);

/**
 * The first of `names` that is on the PATH.
 * @param {...string} names
 * @returns {string | undefined}
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

/**
 * Runs a program with its output shown, and throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) {
    throw new Error(`${program} ${args.slice(0, 4).join(' ')} failed: ${error?.message ?? status}`);
  }
}

/**
 * Runs a program and collects what it prints.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<{status: number | null, stdout: string, stderr: string}>}
 */
export function capture(program, args, options = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: root, ...options });
    const result = { stdout: '', stderr: '' };
    child.stdout?.setEncoding('utf8').on('data', (text) => (result.stdout += text));
    child.stderr?.setEncoding('utf8').on('data', (text) => (result.stderr += text));
    child.on('error', reject).on('close', (status) => resolve({ status, ...result }));
  });
}

/**
 * Runs a tool's main function, and reports a failure in one line.
 * @param {() => Promise<void>} task
 */
export function main(task) {
  task().catch((error) => {
    console.error(`\n${error.message}`);
    process.exit(1);
  });
}
