import assert from 'node:assert/strict';
import { distance, pageTest } from './pages.js';

const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
const counts = async (page) => (await page.still()).magnets.map(({ nodes }) => nodes);

pageTest(
  'a magnet is built with menus, dragged, and given a shape that holds its nodes',
  async (page) => {
    await page.run('dimensions', 2);
    await page.click('tab:magnets');
    await page.click('add-magnet');
    await page.choose('condition 1:subject', 'condition 1:subject:club');
    await page.choose('condition 1:value', 'condition 1:value:Officer');
    await page.type('magnet:name', 'Oficiales %s ñ');
    await page.click('magnet:colour 5');
    await page.click('magnet:shape:round');
    const [magnet] = (await page.still()).magnets;
    assert.deepEqual([magnet.name, magnet.colour, magnet.nodes], ['Oficiales %s ñ', 5, 17]);

    const from = centreOf(await page.box('handle:magnet 1'));
    await page.drag(from, { x: from.x - 40, y: from.y - 120 });
    await page.still();
    const grip = centreOf(await page.box('handle:size 1'));
    await page.drag(grip, { x: grip.x + 20, y: grip.y + 20 });
    const [moved] = (await page.still()).magnets;
    assert.ok(moved.position[1] > magnet.position[1] + 0.3 && moved.size[0] > magnet.size[0]);

    const centre = centreOf(await page.box('handle:magnet 1'));
    const radius = distance(centre, centreOf(await page.box('handle:size 1')));
    const clubs = await page.page.evaluate(() => trama.column('club'));
    for (const [index, { id }] of (await page.positions()).entries()) {
      assert.equal(
        distance(await page.locate(id), centre) < radius,
        clubs[index] === 'Officer',
        id,
      );
    }

    await page.press('Control+z', 'Control+z');
    assert.deepEqual((await page.still()).magnets, [magnet]);
    await page.click('magnet 1:on');
    assert.equal((await page.still()).magnets[0].on, false);
    await page.click('magnet:delete');
    assert.deepEqual(await counts(page), []);
  },
);

pageTest(
  'magnets are made for each value and from each other, but never in a loop',
  async (page) => {
    await page.click('tab:magnets');
    await page.choose('magnets-for', 'magnets-for:club');
    assert.deepEqual(await counts(page), [17, 17]);
    await page.click('magnet 1');
    await page.click('magnet:child');
    assert.deepEqual(await counts(page), [17, 17, 6]);
    await page.click('condition 1:remove');
    await page.choose('magnet:source', 'magnet:source:Union of');
    assert.deepEqual(await counts(page), [17, 17, 34]);
    await page.choose('magnet:source', 'magnet:source:Intersection of');
    assert.deepEqual(await counts(page), [17, 17, 0]);
    await page.choose('magnet:source', 'magnet:source:Difference of');
    assert.deepEqual(await counts(page), [17, 17, 17]);

    await page.click('magnet 1');
    await page.choose('magnet:source', 'magnet:source:Child of');
    await page.choose('magnet:operand 1', 'magnet:operand 1:Magnet 3');
    const { message, magnets } = await page.still();
    assert.match(message, /loop of magnets/);
    assert.deepEqual(magnets[0].of, [2]);
  },
);
