// A new focus in the radial view, beside python-igraph's native breadth-first search, which is the
// least that any radial layout has to do. (Its own radial layout takes minutes at this size.)
import { generated } from './graphs.js';
import { figure, medianRun, printTable, timed, trama } from './measure.js';

const searchWithIgraph = `
import igraph, sys, time
with open(sys.argv[1]) as file:
    graph = igraph.Graph([tuple(map(int, line.split(','))) for line in list(file)[1:]])
start = time.perf_counter()
graph.bfs(int(sys.argv[2]))
print(time.perf_counter() - start)`;

const nodes = 100_000;

export async function compareRefocus({ scratch }) {
  const rows = [];
  for (const shape of ['tree', 'mesh', 'communities', 'scale-free']) {
    const { file, ids } = await generated(shape, nodes, scratch);
    const focus = `${ids.length - 1}`;
    const flags = ['--view', 'radial', '--focus', '0', '--refocus', focus, '--threads', '1'];
    const ours = await medianRun('refocusSeconds', () =>
      trama('layout', file, '-o', `${scratch}/radial.csv`, ...flags),
    );
    const peer = await timed('/usr/bin/python3', ['-c', searchWithIgraph, file, focus]);
    const times = [ours.refocusSeconds, Number(peer.stdout)];
    rows.push([
      shape,
      ...times.map((time) => figure(1000 * time)),
      figure(times[0] / times[1], '×'),
    ]);
  }
  const header = ['Graph', 'Trama, ms', 'igraph’s search alone, ms', 'Time over igraph’s'];
  printTable('Refocusing 100,000 nodes', header, rows);
}
