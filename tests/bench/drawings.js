// The bipartite drawings: two-layer crossings beside Graphviz's dot, and the time for a large graph.
import fs from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../tools/shell.js';
import { figure, medianRun, printTable, timed, trama } from './measure.js';

/** Edges from U to V. `locality` is how far from the diagonal they may stray, as a share of V. */
function writeRandom(file, { u, v, edges, locality }) {
  let state = 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const rows = new Set();
  while (rows.size < edges) {
    const place = random();
    const other = locality < 1 ? place * (1 - locality) + random() * locality : random();
    rows.add(`u${Math.floor(place * u)},v${Math.floor(other * v)}`);
  }
  fs.writeFileSync(file, ['source,target', ...rows].join('\n'));
  return file;
}

/** Counted pair by pair, the same way for both programs. Each edge is its two ends' x. */
function crossingsOf(edges) {
  let crossings = 0;
  for (const a of edges) for (const b of edges) crossings += a[0] < b[0] && a[1] > b[1];
  return crossings;
}

async function crossingsOfBoth(file, { scratch, limit }) {
  const ours = await trama('layout', file, '-o', `${scratch}/layers.json`, '--view', 'two-layer');
  const { nodes, links } = JSON.parse(fs.readFileSync(`${scratch}/layers.json`, 'utf8'));
  const numbers = new Map(nodes.map(({ id }, number) => [id, number]));
  const edges = links.map(({ source, target }) =>
    [numbers.get(source), numbers.get(target)].sort((a, b) => nodes[b].y - nodes[a].y),
  );
  const crossingsAt = (xOf) => crossingsOf(edges.map((ends) => ends.map(xOf)));

  // The limits on network simplex only spare dot the search for pretty coordinates.
  const arrows = edges.map(([upper, lower]) => `${upper} -> ${lower}`).join('\n');
  fs.writeFileSync(
    `${scratch}/layers.dot`,
    `digraph { nslimit=0; splines=none; node [shape=point]\n${arrows}\n}`,
  );
  const dot = await timed('dot', ['-Tplain', `${scratch}/layers.dot`], limit);
  const xs = new Map(
    [...(dot?.stdout ?? '').matchAll(/^node (\d+) (\S+)/gm)].map(([, id, x]) => [+id, +x]),
  );
  return {
    counts: [
      ours.measure.inFileOrder,
      crossingsAt((node) => nodes[node].x),
      dot ? crossingsAt((node) => xs.get(node)) : NaN,
    ],
    seconds: [ours.layoutSeconds, dot?.processSeconds],
    edges: edges.length,
  };
}

/** Those that Trama opens as bipartite graphs. */
async function bipartiteFilesIn(folder) {
  const files = [];
  for (const name of folder ? fs.readdirSync(folder) : []) {
    const facts = await trama('info', path.join(folder, name)).catch(() => ({}));
    if (facts.bipartite && facts.edges > 0 && !/^(index)?\./i.test(name))
      files.push(path.join(folder, name));
  }
  return files;
}

export async function compareDrawings(bench) {
  const generated = (name, shape) => writeRandom(`${bench.scratch}/${name}.csv`, shape);
  const files = [
    ...['women', 'films'].map((name) => inRoot(`assets/examples/${name}.edges.csv`)),
    generated('sparse', { u: 100, v: 100, edges: 200, locality: 1 }),
    generated('dense', { u: 40, v: 60, edges: 500, locality: 1 }),
    generated('banded', { u: 300, v: 400, edges: 1500, locality: 0.05 }),
    ...(await bipartiteFilesIn(bench.bipartiteFolder)),
  ];
  const rows = [];
  const totals = [0, 0, 0];
  const whole = (count) => (Number.isFinite(count) ? count.toLocaleString('en') : '–');
  for (const file of files) {
    const { counts, seconds, edges } = await crossingsOfBoth(file, bench);
    if (counts.every(Number.isFinite)) counts.forEach((count, column) => (totals[column] += count));
    rows.push([
      path.basename(file),
      ...[edges, ...counts].map(whole),
      ...seconds.map((value) => figure(value)),
    ]);
  }
  rows.push(['Total', '', ...totals.map(whole), '', '']);
  printTable(
    'Two-layer crossings',
    ['Graph', 'Edges', 'File order', 'Trama', 'dot', 'Trama, s', 'dot, s'],
    rows,
  );

  const large = [1, 0.02].map((locality) =>
    generated(`large-${locality}`, { u: 5000, v: 5000, edges: 50_000, locality }),
  );
  const times = [];
  for (const view of [
    'sierra',
    'two-layer',
    'spherical',
    'spherical 3',
    'anchored',
    'anchored 3',
    'matrix-arcs',
  ]) {
    const [name, dimensions = '2'] = view.split(' ');
    times.push([`${name}, ${dimensions}D`]);
    for (const file of large) {
      const flags = [
        '-o',
        `${bench.scratch}/drawn.csv`,
        '--view',
        name,
        '--dimensions',
        dimensions,
      ];
      times
        .at(-1)
        .push(
          figure(
            (await medianRun('layoutSeconds', () => trama('layout', file, ...flags))).layoutSeconds,
          ),
        );
    }
  }
  printTable('Drawing 10,000 nodes and 50,000 edges, s', ['View', 'Random', 'Banded'], times);
}
