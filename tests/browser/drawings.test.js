// The five drawings of bipartite graphs.
import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { colourAt, distance, pageTest, withoutMotion } from './pages.js';

const women = { ...withoutMotion, path: '?example=women' };

pageTest('a bipartite file is offered as a Sierra, whose mountain lights up', async (driver) => {
  const { message } = await driver.drop({ 'casts.csv': 'film,actor\nA,x\nA,y\nA,z\nB,z\n' });
  assert.match(message, /bipartite, with sets of 2 and 3 nodes/);
  await driver.click('offer');
  assert.deepEqual((await driver.still()).views, ['sierra']);
  const peak = await driver.locate('A');
  const slope = { x: peak.x - 40, y: peak.y + 150 };
  const [red, green] = await colourAt(driver, slope);
  assert.ok(green > red + 40);
  await driver.clickAt(await driver.locate('B'));
  assert.ok((await colourAt(driver, slope))[1] < green / 2);
  await driver.clickAt(await driver.locate('x'));
  assert.equal((await colourAt(driver, slope))[1], green);
});

pageTest(
  'another graph gets its odd cycle shown, and the offer of separate sets',
  async (driver) => {
    await driver.still();
    const far = await driver.locate('27');
    const [before] = await colourAt(driver, far);
    await driver.click('view');
    await driver.click('view:anchored');
    const refused = await driver.still();
    assert.deepEqual(refused.views, ['force']);
    assert.match(refused.message, /not bipartite.*cycle of 3 nodes \(1, 2, 3\)/);
    assert.ok((await colourAt(driver, far))[0] < before / 2);
    await driver.click('offer');
    const split = await driver.until(({ views, settled }) => views[0] === 'anchored' && settled);
    assert.deepEqual([split.nodes, split.edges], [51, 78]);
  },
);

pageTest(
  'the panel orders, swaps and turns a drawing, and shows what ordering buys',
  async (driver) => {
    await driver.press('v');
    const { views, measure } = await driver.still();
    assert.deepEqual(views, ['two-layer']);
    await driver.box(
      `measure:Crossings: ${measure.inFileOrder} in file order, ${measure.asDrawn} now`,
    );
    await driver.click('order');
    assert.equal((await driver.still()).measure.asDrawn, measure.inFileOrder);
    const eventIsFirst = async (axis) =>
      (await driver.locate('E1'))[axis] < (await driver.locate('Flora Price'))[axis];
    assert.equal(await eventIsFirst('y'), true);
    await driver.click('swap');
    await driver.click('layers:columns');
    await driver.still();
    assert.equal(await eventIsFirst('x'), false);

    await driver.press('v');
    await driver.click('drawing-dimensions:3');
    await driver.still();
    const before = await driver.locate('E8');
    await driver.drag({ x: 60, y: 300 }, { x: 160, y: 360 });
    assert.ok(distance(await driver.locate('E8'), before) > 10);
    await driver.run('view', 'force');
    assert.equal((await driver.still()).settled, true);
  },
  women,
);

pageTest(
  'every drawing pans and zooms, and its SVG matches its PNG',
  async (driver) => {
    // An SVG inside an image cannot use the page's font.
    await driver.run('labels', false);
    await driver.run('width', 726);
    for (const view of ['sierra', 'two-layer', 'spherical', 'anchored', 'matrix-arcs']) {
      await driver.run('view', view);
      await driver.still();
      const before = await driver.locate('E8');
      await driver.drag({ x: 12, y: 120 }, { x: 42, y: 130 });
      assert.ok(
        distance(await driver.locate('E8'), { x: before.x + 30, y: before.y + 10 }) < 1,
        view,
      );
      await driver.press(']');
      await driver.still();

      const png = PNG.sync.read((await driver.download(() => driver.run('export', 'png'))).bytes);
      const svg = `${(await driver.download(() => driver.run('export', 'svg'))).bytes}`;
      const pixels = await driver.page.evaluate(
        async ([text, width, height]) => {
          const image = Object.assign(new Image(), {
            src: `data:image/svg+xml,${encodeURIComponent(text)}`,
          });
          await image.decode();
          const context = new OffscreenCanvas(width, height).getContext('2d');
          context.drawImage(image, 0, 0);
          return btoa(
            Array.from(context.getImageData(0, 0, width, height).data, (byte) =>
              String.fromCharCode(byte),
            ).join(''),
          );
        },
        [svg, png.width, png.height],
      );
      const gaps = Buffer.from(pixels, 'base64').map((byte, at) => Math.abs(byte - png.data[at]));
      const meanGap = gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length;
      assert.ok(meanGap < 2, `${view}: ${meanGap}`);
    }
  },
  women,
);
