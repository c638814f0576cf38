// A million edges, read by Trama as CSV and by python-igraph as NCOL.
import fs from 'node:fs';
import { edgesOf, generated } from './graphs.js';
import { figure, medianRun, printTable, timed, trama } from './measure.js';

const readWithIgraph = `
import igraph, sys, time
start = time.perf_counter()
igraph.Graph.Read_Ncol(sys.argv[1], directed=False)
print(time.perf_counter() - start)`;

export async function compareReading({ scratch }) {
  const rows = [];
  for (const nodes of [33_400, 333_400]) {
    const graph = await generated('scale-free', nodes, scratch);
    const ncol = `${scratch}/graph.ncol`;
    fs.writeFileSync(
      ncol,
      edgesOf(graph)
        .map((edge) => `${edge.join(' ')}\n`)
        .join(''),
    );
    const ours = await medianRun('readSeconds', () => trama('info', graph.file, '--time-reading'));
    const theirs = await medianRun('readSeconds', async () => {
      const run = await timed('/usr/bin/python3', ['-c', readWithIgraph, ncol]);
      return { ...run, readSeconds: Number(run.stdout) };
    });
    const cells = [ours, theirs].flatMap((run) => [figure(run.readSeconds), figure(run.megabytes)]);
    rows.push([
      ours.edges.toLocaleString('en'),
      ...cells,
      figure(theirs.readSeconds / ours.readSeconds, '×'),
    ]);
  }
  printTable('Reading', ['Edges', 'Trama, s', 'Peak MB', 'igraph, s', 'Peak MB', 'Ratio'], rows);
}
