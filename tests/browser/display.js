import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** On Linux, an X server of the test's own, and the environment that leads to it. */
export async function startDisplay(flags = []) {
  if (process.platform !== 'linux') return {};
  const all = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1100x760x24', ...flags];
  const server = spawn('Xvfb', all, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  return { server, env: { ...process.env, DISPLAY: `:${parseInt(number)}` } };
}
