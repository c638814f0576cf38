// The one scorer for every program. A layout is a Float64Array of x, y, z for each node.

const stressSources = 100;
const nearnessSamples = 2000;

function adjacencyOf({ ids, ends }) {
  const neighbours = ids.map(() => []);
  ends.forEach((node, at) => neighbours[node].push(ends[at ^ 1]));
  return neighbours;
}

/** The same nodes for every program: a walk in steps of a prime that is larger than any graph. */
function sampleOf(count, most) {
  return Array.from({ length: Math.min(count, most) }, (_, at) => (at * 15_485_863) % count);
}

function squaredDistance(xyz, a, b) {
  const x = xyz[3 * a] - xyz[3 * b];
  const y = xyz[3 * a + 1] - xyz[3 * b + 1];
  const z = xyz[3 * a + 2] - xyz[3 * b + 2];
  return x * x + y * y + z * z;
}

/** The mean of (s · distance / hops − 1)² over connected pairs, at the best scale s. */
function stressOf(neighbours, xyz) {
  let [sum, squares, pairs] = [0, 0, 0];
  for (const source of sampleOf(neighbours.length, stressSources)) {
    const hops = new Int32Array(neighbours.length).fill(-1);
    hops[source] = 0;
    const queue = [source];
    for (const node of queue) {
      for (const next of neighbours[node]) {
        if (hops[next] >= 0) continue;
        hops[next] = hops[node] + 1;
        queue.push(next);
        const ratio = Math.sqrt(squaredDistance(xyz, source, next)) / hops[next];
        sum += ratio;
        squares += ratio * ratio;
        ++pairs;
      }
    }
  }
  return 1 - (sum * sum) / (pairs * squares);
}

/** Nearest first. */
function nearestTo(node, count, xyz) {
  let found = [];
  let bound = Infinity;
  const trim = () => {
    found = found.sort((a, b) => a[0] - b[0]).slice(0, count);
    bound = found.at(-1)[0];
  };
  for (let other = 0; 3 * other < xyz.length; ++other) {
    const squared = squaredDistance(xyz, node, other);
    if (squared >= bound || other === node) continue;
    if (found.push([squared, other]) >= 2 * count + 8) trim();
  }
  trim();
  return found.map(([, other]) => other);
}

/**
 * `neighbourhood` is the mean Jaccard overlap of a node's neighbours and its equally many nearest
 * points. `purity` is the share of a node's five nearest points that are of its class.
 */
export function score(graph, xyz) {
  const neighbours = adjacencyOf(graph);
  const sample = sampleOf(neighbours.length, nearnessSamples);
  let [overlap, alike] = [0, 0];
  for (const node of sample) {
    const own = new Set(neighbours[node]);
    const nearest = nearestTo(node, Math.max(own.size, 5), xyz);
    const common = nearest.slice(0, own.size).filter((other) => own.has(other)).length;
    overlap += common / (2 * own.size - common);
    alike += nearest
      .slice(0, 5)
      .filter((other) => graph.classes?.[other] === graph.classes?.[node]).length;
  }
  return {
    stress: stressOf(neighbours, xyz),
    neighbourhood: overlap / sample.length,
    purity: graph.classes ? alike / (5 * sample.length) : undefined,
  };
}
