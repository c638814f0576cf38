// Frames a second while a layout runs, in one Chromium with software rendering.
import { startServer } from '../../tools/command/server.js';
import { inRoot } from '../../tools/shell.js';
import { Driver, launchChromium } from '../browser/driver.js';
import { edgesOf, isLarge, readEdgeList } from './graphs.js';
import { figure, printTable } from './measure.js';

const viewport = { width: 1280, height: 720 };

/** Counts the browser's frames for ten seconds, after two in which to warm up. */
function countFrames(page) {
  return page.evaluate(async () => {
    const count = async (seconds) => {
      const start = await new Promise(requestAnimationFrame);
      for (let frames = 1; ; ++frames) {
        const elapsed = ((await new Promise(requestAnimationFrame)) - start) / 1000;
        if (elapsed >= seconds) return frames / elapsed;
      }
    };
    await count(2);
    return count(10);
  });
}

async function inNewPage(browser, prepare) {
  const page = await browser.newPage({ viewport });
  await page.setContent('<body style="margin: 0; overflow: hidden"></body>');
  await prepare(page);
  return countFrames(page).finally(() => page.close());
}

/** The most that this browser can show: a canvas that is only cleared. */
const emptyCanvas = (page) =>
  page.evaluate((size) => {
    const canvas = Object.assign(document.createElement('canvas'), size);
    const gl = document.body
      .appendChild(canvas)
      .getContext('webgl2', { antialias: false, depth: false });
    const draw = () => {
      gl.clear(gl.COLOR_BUFFER_BIT);
      requestAnimationFrame(draw);
    };
    gl.clearColor(0, 0, 0, 1);
    draw();
  }, viewport);

const forceGraph = (graph) => async (page) => {
  await page.addScriptTag({
    path: inRoot('node_modules/3d-force-graph/dist/3d-force-graph.min.js'),
  });
  const nodes = graph.ids.map((_, id) => ({ id }));
  const links = edgesOf(graph).map(([source, target]) => ({ source, target }));
  await page.evaluate(
    (data) => {
      new globalThis.ForceGraph3D(document.body).cooldownTime(Infinity).graphData(data);
    },
    { nodes, links },
  );
};

async function tramaFrames(browser, address, graph) {
  const driver = await Driver.open(browser, address, { viewport });
  await driver.dropPaths([graph.file]);
  // The layout would be over before the count. This starts it again whenever it is.
  await driver.page.evaluate(() =>
    setInterval(() => trama.state().settled && trama.run('reset'), 50),
  );
  return countFrames(driver.page).finally(() => driver.close());
}

export async function compareFrames(bench) {
  const karateFile = inRoot('assets/examples/karate.edges.csv');
  const graphs = [
    { name: 'Karate Club', file: karateFile, ...readEdgeList(karateFile) },
    // Beyond these, the peer takes many seconds over one frame.
    ...(await bench.graphs())
      .filter((graph) => isLarge(graph) && graph.ends.length <= 2 * 14_000)
      .slice(0, 2),
  ];
  const server = await startServer({});
  const rows = [];
  for (const [compositor, flags] of [
    ['SwiftShader', []],
    ['software', ['--disable-gpu-compositing']],
  ]) {
    const browser = await launchChromium(flags);
    const ceiling = await inNewPage(browser, emptyCanvas);
    for (const graph of graphs) {
      const ours = await tramaFrames(browser, server.address, graph);
      const theirs = await inNewPage(browser, forceGraph(graph));
      rows.push([
        compositor,
        graph.name,
        ...[ceiling, ours, theirs].map((fps) => figure(fps)),
        figure(ours / theirs, '×'),
      ]);
    }
    await browser.close();
  }
  server.close();
  printTable(
    'Frames a second',
    ['Compositor', 'Graph', 'Empty canvas', 'Trama', '3d-force-graph', 'Ratio'],
    rows,
  );
}
