// The measures and the figures of quality, beside igraph and plain Python.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { capture, inRoot } from '../../tools/shell.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'trama-'));
after(() => fs.rmSync(folder, { recursive: true }));

const python = '/usr/bin/python3';
const withPython = { skip: !fs.existsSync(python) };
const example = (name) => inRoot(`assets/examples/${name}.edges.csv`);
const write = (name, lines) => fs.writeFileSync(path.join(folder, name), lines.join('\n'));

async function outputOf(program, ...words) {
  const { status, stdout, stderr } = await capture(program, words, { cwd: folder });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}
const trama = (...words) =>
  outputOf(process.execPath, inRoot('tools/trama.js'), ...words, '--json');
const layOut = (...words) => trama('layout', ...words, '-o', 'g.graphml');
const check = (what) =>
  outputOf(python, inRoot('tests/command/check_analysis.py'), 'g.graphml', what);

function assertNear(actual, expected, tolerance, what) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what}: ${actual}, not ${expected}`);
}

// Sparse and irregular: several components, with cycles and trees that hang from them.
write('sparse.csv', [
  'source,target',
  ...Array.from({ length: 330 }, (_, at) => `n${(at ** 2 + 3) % 293},n${(at ** 3 + at) % 307}`),
  ...['a,b', 'b,c', 'c,a', 'c,d', 'e,f'],
]);

test('the measures match igraph', withPython, async () => {
  const names = ['community', 'component', 'degree', 'core', 'pagerank', 'betweenness', 'cuts'];
  for (const file of [example('karate'), example('miserables'), 'sparse.csv']) {
    const facts = await layOut(file, ...names.flatMap((name) => ['--measure', name]));
    assert.deepEqual(Object.keys(facts.measureSeconds).sort(), names.toSorted());
    const expected = await check('structure');
    for (const [name, [ours, theirs]] of Object.entries(expected.columns)) {
      theirs.forEach((value, row) => assertNear(ours[row], value, 1e-5 * value, name));
    }
    const info = await trama('info', file);
    assert.equal(info.communities, expected.communities);
    assertNear(info.modularity, expected.modularity, 1e-3, 'modularity');
    assert.ok(expected.connected);
    assert.ok(expected.modularity > expected.theirModularity - 0.01);
  }
});

test('the Karate Club reaches its known optimum, and splits further on request', async () => {
  const usual = await trama('info', example('karate'));
  assert.equal(usual.communities, 4);
  assertNear(usual.modularity, 0.4198, 1e-3, 'modularity');
  assert.ok((await trama('info', example('karate'), '--resolution', '3')).communities > 4);
});

test('the figures of quality match their definitions', withPython, async () => {
  for (const words of [[example('miserables')], ['sparse.csv', '--dimensions', '2']]) {
    const facts = await layOut(...words);
    assert.deepEqual([facts.sampled, facts.agreement], [[], null]);
    for (const [key, value] of Object.entries(await check('quality'))) {
      if (value === null) assert.equal(facts[key], null, key);
      else assertNear(facts[key], value, 1e-3, key);
    }
  }
});

test('agreement is the adjusted Rand index', withPython, async () => {
  // Three chains, drawn far apart. Every fifth node is of the next chain's kind.
  const nodes = Array.from({ length: 60 }, (_, at) => at);
  const kindOf = (at) => 'abc'[(at + Number(at % 5 === 0)) % 3];
  write('nodes.csv', [
    'id,x,y,kind',
    ...nodes.map((at) => `${at},${1000 * (at % 3)},${at},${kindOf(at)}`),
  ]);
  write('edges.csv', ['source,target', ...nodes.slice(3).map((at) => `${at - 3},${at}`)]);
  const facts = await layOut(
    'edges.csv',
    'nodes.csv',
    '--keep-positions',
    '--class-column',
    'kind',
  );
  assertNear(facts.agreement, await check('agreement'), 1e-3, 'agreement');
});

test('a large graph says which figures are sampled', async () => {
  write(
    'chain.csv',
    Array.from({ length: 5000 }, (_, node) => `n${node},n${node + 1}`),
  );
  const { sampled } = await trama('layout', 'chain.csv', '-o', 'out.csv', '--steps', '1');
  assert.deepEqual(sampled.toSorted(), ['distortion', 'neighbourhood', 'stress']);
});
