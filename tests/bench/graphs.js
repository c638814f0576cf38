// The graphs of a benchmark, each as a plain edge list that every program is given.
import fs from 'node:fs';
import path from 'node:path';
import { trama } from './measure.js';

/** Means are taken over graphs of this size and more. Smaller ones mostly time a start-up. */
export const isLarge = (graph) => graph.ids.length >= 4000;

/** The rows below the header of a CSV whose first fields have no quotes. */
export const rowsOf = (file) =>
  fs
    .readFileSync(file, 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));

/** Nodes are numbered in order of appearance, and `ends` is source, target, source, target. */
export function readEdgeList(file) {
  const numbers = new Map();
  const numberOf = (id) => numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
  const ends = Int32Array.from(rowsOf(file).flatMap((row) => [numberOf(row[0]), numberOf(row[1])]));
  return { ids: [...numbers.keys()], ends };
}

export function edgesOf({ ends }) {
  return Array.from({ length: ends.length / 2 }, (_, edge) => [ends[2 * edge], ends[2 * edge + 1]]);
}

function prepare(name, source, classesFile, scratch) {
  const graph = { name, ...readEdgeList(source), file: path.join(scratch, `${name}.csv`) };
  fs.writeFileSync(graph.file, ['source,target', ...edgesOf(graph), ''].join('\n'));
  if (fs.existsSync(classesFile)) {
    const classOf = new Map(rowsOf(classesFile).map((row) => [row[0], row.at(-1)]));
    graph.classes = graph.ids.map((id) => classOf.get(id));
  }
  return graph;
}

/** Each NAME.csv is an edge list with a header. NAME.classes.csv, if there, has ids and classes. */
export function graphsIn(folder, scratch) {
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith('.csv') && !file.endsWith('.classes.csv'))
    .map((file) => path.basename(file, '.csv'))
    .map((name) => prepare(name, `${folder}/${name}.csv`, `${folder}/${name}.classes.csv`, scratch))
    .sort((a, b) => a.ids.length - b.ids.length);
}

export async function generated(shape, nodes, scratch) {
  const name = `${shape}-${nodes}`;
  const [edges, classes] = [`${scratch}/${name}.edges.csv`, `${scratch}/${name}.classes.csv`];
  await trama('generate', shape, `${nodes}`, '-o', edges);
  if (shape === 'communities' && nodes < 100_000)
    await trama('generate', shape, `${nodes}`, '-o', classes);
  return prepare(name, edges, classes, scratch);
}

export async function generatedGraphs(scratch) {
  const graphs = [];
  for (const shape of ['mesh', 'tree', 'communities', 'scale-free']) {
    graphs.push(await generated(shape, 4500, scratch));
  }
  return graphs;
}
