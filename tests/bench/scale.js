// A million nodes in the page, against a tenth as many.
import fs from 'node:fs';
import { startServer } from '../../tools/command/server.js';
import { Driver, launchChromium } from '../browser/driver.js';
import { generated } from './graphs.js';
import { figure, printTable } from './measure.js';

/** The peak resident size of the page's process and of the one that draws, from Linux's /proc. */
async function peakMegabytes(browser) {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) =>
    Number(fs.readFileSync(`/proc/${id}/status`, 'utf8').match(/VmHWM:\s*(\d+)/)[1]) / 1024;
  return ['renderer', 'GPU'].map((type) =>
    Math.max(...processInfo.filter((each) => each.type === type).map(peakOf)),
  );
}

async function loadAndSettle(address, graph) {
  const browser = await launchChromium();
  const driver = await Driver.open(browser, address);
  await driver.still();
  const start = performance.now();
  await driver.dropPaths([graph.file]);
  const halfAnHour = 1_800_000;
  const state = await driver.until((now) => now.settled, halfAnHour);
  const seconds = (performance.now() - start) / 1000;
  if (state.nodes !== graph.ids.length) throw new Error(state.message);
  await driver.until((now) => now.still, halfAnHour);
  const megabytes = await peakMegabytes(browser);
  await browser.close();
  return { ...state, seconds, megabytes };
}

export async function measureScale({ scratch }) {
  const server = await startServer({});
  const rows = [];
  for (const shape of ['mesh', 'communities']) {
    let tenth;
    for (const size of [100_000, 1_000_000]) {
      const run = await loadAndSettle(server.address, await generated(shape, size, scratch));
      const counts = [run.nodes, run.edges].map((count) => count.toLocaleString('en'));
      const figures = [run.seconds, ...run.megabytes].map((value) => figure(value));
      rows.push([shape, ...counts, ...figures, figure(run.seconds / tenth, '×')]);
      tenth = run.seconds;
    }
  }
  server.close();
  const header = [
    'Shape',
    'Nodes',
    'Edges',
    'Drop to settled, s',
    'Page, peak MB',
    'Drawing, peak MB',
    'Against a tenth',
  ];
  printTable('Scale, in the page', header, rows);
}
