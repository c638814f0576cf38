// A new focus in the radial view, beside python-igraph's native Reingold–Tilford circular layout.
import { generated } from './graphs.js';
import { figure, medianRun, printTable, timed, trama } from './measure.js';

const drawWithIgraph = `
import igraph, sys, time
with open(sys.argv[1]) as file:
    graph = igraph.Graph([tuple(map(int, line.split(','))) for line in list(file)[1:]])
start = time.perf_counter()
graph.layout_reingold_tilford_circular(mode='all', root=[int(sys.argv[2])])
print(time.perf_counter() - start)`;

const nodes = 100_000;

export async function compareRefocus({ scratch }) {
  const rows = [];
  for (const shape of ['tree', 'mesh', 'communities', 'scale-free']) {
    const { file } = await generated(shape, nodes, scratch);
    const focus = `${nodes - 1}`;
    const flags = ['--view', 'radial', '--focus', '0', '--refocus', focus, '--threads', '1'];
    const ours = await medianRun('refocusSeconds', () =>
      trama('layout', file, '-o', `${scratch}/radial.csv`, ...flags),
    );
    const peer = await timed('/usr/bin/python3', ['-c', drawWithIgraph, file, focus], 60);
    const times = [ours.refocusSeconds, Number(peer?.stdout)];
    rows.push([
      shape,
      ...times.map((time) => figure(1000 * time)),
      figure(times[1] / times[0], '×'),
    ]);
  }
  printTable('Refocusing 100,000 nodes', ['Graph', 'Trama, ms', 'igraph, ms', 'Sooner'], rows);
}
