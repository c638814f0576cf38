// The main job in Firefox: open a file, turn its physics, and send a link.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { startServer } from '../../tools/command/server.js';
import { inRoot } from '../../tools/shell.js';
import { withFirefox } from './firefox.js';

async function stillState() {
  await trama.ready;
  do await new Promise((resolve) => setTimeout(resolve, 200));
  while (!trama.state().still);
  return trama.state();
}

async function click(tab, control, share = 0.5) {
  const { x, y, width, height } = await tab.evaluate((name) => trama.controls()[name], control);
  const pause = { type: 'pause', duration: 150 };
  const actions = [
    { type: 'pointerMove', x: Math.round(x + share * width), y: Math.round(y + height / 2) },
    ...[pause, { type: 'pointerDown', button: 0 }, pause, { type: 'pointerUp', button: 0 }, pause],
  ];
  await tab.send('input.performActions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  return tab.evaluate(stillState);
}

test('Firefox opens a file, follows the controls, draws, and opens the link', async (t) => {
  const server = await startServer({});
  t.after(() => server.close());
  await withFirefox(async (tab) => {
    const go = (url) => tab.send('browsingContext.navigate', { url, wait: 'complete' });
    await tab.send('browsingContext.setViewport', { viewport: { width: 900, height: 600 } });
    await go(server.address);
    assert.ok((await tab.evaluate(stillState)).threads > 0);

    const locator = { type: 'css', value: '#picker' };
    const [element] = (await tab.send('browsingContext.locateNodes', { locator })).nodes;
    const files = [inRoot('assets/examples/miserables.edges.csv')];
    await tab.send('input.setFiles', { element, files });
    assert.equal((await tab.evaluate(stillState)).nodes, 77);
    assert.equal((await click(tab, 'model:se')).model, 'se');
    const { settings } = await click(tab, 'length', 0.8);
    assert.ok(settings.length > 2);

    const hub = await tab.evaluate(() => trama.locate('Valjean'));
    const clip = { type: 'box', x: Math.round(hub.x), y: Math.round(hub.y), width: 1, height: 1 };
    const { data } = await tab.send('browsingContext.captureScreenshot', { clip });
    assert.ok(Math.max(...PNG.sync.read(Buffer.from(data, 'base64')).data.subarray(0, 3)) > 90);

    const link = await tab.evaluate(() => trama.link());
    await go('about:blank');
    await go(link);
    assert.deepEqual((await tab.evaluate(stillState)).settings, settings);
    const { x, y } = await tab.evaluate(() => trama.locate('Valjean'));
    assert.ok(Math.hypot(x - hub.x, y - hub.y) < 0.5);
    assert.deepEqual(tab.errors, []);
  });
});
