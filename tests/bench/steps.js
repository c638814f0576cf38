// One whole Fruchterman–Reingold step against one tick of d3-force-3d.
import { isLarge } from './graphs.js';
import { figure, geometricMean, printTable } from './measure.js';
import { runJavaScriptPeer, runTrama } from './programs.js';

export async function compareSteps(bench) {
  const rows = [];
  const ratios = [[], []];
  for (const graph of (await bench.graphs()).filter(isLarge)) {
    const isHuge = graph.ids.length > 50_000;
    const steps = ['--steps', isHuge ? '20' : '100'];
    const one = await runTrama(graph, bench, ...steps, '--threads', '1');
    const two = await runTrama(graph, bench, ...steps);
    const d3 = await runJavaScriptPeer('d3', graph, { ...bench, limit: 3600 }, isHuge ? 3 : 15);
    const times = [one, two].map((run) => d3.stepSeconds / run.stepSeconds);
    times.forEach((ratio, index) => ratios[index].push(ratio));
    const isSame = one.xyz.every((coordinate, at) => coordinate === two.xyz[at]);
    if (!isSame) process.exitCode = 1;
    const milliseconds = [d3, one, two].map((run) => figure(1000 * run.stepSeconds));
    rows.push([
      graph.name,
      ...milliseconds,
      ...times.map((ratio) => figure(ratio, '×')),
      isSame ? 'yes' : 'NO',
    ]);
  }
  rows.push([
    'Geometric mean',
    '',
    '',
    '',
    ...ratios.map((all) => figure(geometricMean(all), '×')),
    '',
  ]);
  const header = [
    'Graph',
    'd3 tick, ms',
    '1 thread, ms',
    '2 threads, ms',
    '1 thread',
    '2 threads',
    'Same positions',
  ];
  printTable('One step', header, rows);
}
