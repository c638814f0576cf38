// Runs Ninja, and says every few seconds how far it is. Ninja's own line stands still for a minute
// on a large step, and becomes hundreds of lines where the output is no terminal.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import readline from 'node:readline';

const secondsBetweenReports = 5;

/** @param {string} folder @param {string[]} targets @param {NodeJS.ProcessEnv} env */
export async function runNinja(folder, targets, env) {
  const ninja = spawn('ninja', targets, {
    cwd: folder,
    env: { ...env, NINJA_STATUS: '[%f of %t] ' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let progress = 'starting';
  readline.createInterface(ninja.stdout).on('line', (line) => {
    const [, steps] = line.match(/^\[(\d+ of \d+)\] /) ?? [];
    if (steps) progress = `${steps} steps done`;
    else if (line !== 'ninja: no work to do.') console.error(line);
  });
  const start = Date.now();
  const report = () => console.error(`${Math.round((Date.now() - start) / 1000)} s: ${progress}`);
  const timer = setInterval(report, 1000 * secondsBetweenReports);
  const [status] = await once(ninja, 'close').finally(() => clearInterval(timer));
  if (status !== 0) throw new Error('The build failed. The lines above say why.');
}
