// One mesh as each program lays it out, all drawn by Trama, for docs/performance.md.
import fs from 'node:fs';
import { inRoot } from '../../tools/shell.js';
import { generated } from './graphs.js';
import { trama } from './measure.js';
import { peers, runTrama } from './programs.js';

export async function drawMeshes(bench) {
  const graph = await generated('mesh', 2500, bench.scratch);
  const nodes = `${bench.scratch}/nodes.csv`;
  for (const [name, layOut] of Object.entries({ trama: runTrama, ...peers })) {
    const { xyz } = await layOut(graph, bench);
    // Coloured by node number, which runs from one side of the sheet to the other.
    const rows = graph.ids.map((id, node) => [node, ...xyz.subarray(3 * node, 3 * node + 3), id]);
    fs.writeFileSync(nodes, ['id,x,y,z,order', ...rows].join('\n'));
    const flags = [
      '--keep-positions',
      '--colour-column',
      'order',
      '--width',
      '560',
      '--labels',
      'off',
    ];
    await trama(
      'layout',
      graph.file,
      nodes,
      '-o',
      inRoot(`docs/pictures/mesh-${name}.png`),
      ...flags,
    );
  }
}
