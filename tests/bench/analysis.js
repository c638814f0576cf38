// The measures of structure, in WebAssembly on one thread, beside python-igraph's native code.
import { isLarge } from './graphs.js';
import { figure, geometricMean, medianRun, printTable, timed, trama } from './measure.js';

// Both run two iterations of Leiden.
const measureWithIgraph = `
import igraph, json, sys, time
with open(sys.argv[1]) as file:
    graph = igraph.Graph([tuple(map(int, line.split(','))) for line in list(file)[1:]]).simplify()
measure = {
    'community': lambda: graph.community_leiden(objective_function='modularity', n_iterations=2),
    'component': graph.connected_components,
    'core': graph.coreness,
    'pagerank': graph.pagerank,
    'cuts': lambda: (graph.articulation_points(), graph.bridges()),
    'betweenness': graph.betweenness,
}[sys.argv[2]]
start = time.perf_counter()
result = measure()
seconds = time.perf_counter() - start
modularity = graph.modularity(result) if sys.argv[2] == 'community' else None
print(json.dumps({'seconds': seconds, 'modularity': modularity}))`;

const measures = ['community', 'component', 'core', 'pagerank', 'cuts', 'betweenness'];

/** Within kBetweennessBudget of analysis/measures/betweenness.h, even if it is all one component. */
const hasExactBetweenness = ({ ids, ends }) => ids.length * (6 * ids.length + ends.length) <= 3e8;

async function measureWithTrama(graph, name) {
  const run = await trama('info', graph.file, '--measure', name, '--threads', '1');
  return { seconds: run.measureSeconds[name], modularity: run.modularity };
}

async function measureWithPeer(graph, name) {
  const python = ['/usr/bin/python3', '-c', measureWithIgraph, graph.file, name];
  return JSON.parse((await timed('env', ['OMP_NUM_THREADS=1', ...python])).stdout);
}

export async function compareAnalysis(bench) {
  const rows = [];
  const ratios = Object.fromEntries(measures.map((name) => [name, []]));
  for (const graph of (await bench.graphs()).filter(isLarge)) {
    for (const name of measures) {
      if (name === 'betweenness' && !hasExactBetweenness(graph)) continue;
      const ours = await medianRun('seconds', () => measureWithTrama(graph, name));
      const theirs = await medianRun('seconds', () => measureWithPeer(graph, name));
      const ratio = ours.seconds / theirs.seconds;
      ratios[name].push(ratio);
      const times = [ours, theirs].map((run) => figure(1000 * run.seconds));
      const modularities = [ours, theirs].map((run) =>
        name === 'community' ? figure(run.modularity) : '',
      );
      rows.push([graph.name, name, ...times, figure(ratio, '×'), ...modularities]);
    }
  }
  const header = ['Graph', 'Measure', 'Trama, ms', 'igraph, ms', 'Time over igraph’s'];
  printTable('Analysis', [...header, 'Modularity', 'igraph’s'], rows);
  printTable(
    'Analysis: time over igraph’s',
    ['Measure', 'Geometric mean', 'Worst'],
    measures.map((name) => [
      name,
      figure(geometricMean(ratios[name]), '×'),
      figure(Math.max(...ratios[name]), '×'),
    ]),
  );
}
