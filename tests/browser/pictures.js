// Takes the screenshots of the README and the manual.
import fs from 'node:fs';
import { startServer } from '../../tools/command/server.js';
import { inRoot } from '../../tools/shell.js';
import { Driver, launchChromium } from './driver.js';

const server = await startServer({});
const browser = await launchChromium();
const profile = { viewport: { width: 1280, height: 760 }, deviceScaleFactor: 1.5 };
const driver = await Driver.open(browser, `${server.address}?example=miserables`, profile);
await driver.run('weights', false);
await driver.run('clusters', 7);
await driver.still();
await driver.page.screenshot({ path: inRoot('docs/pictures/page.png') });
await driver.run('panel');
await driver.run('hud', false);
await driver.run('width', 1100);
for (const view of ['sierra', 'two-layer', 'spherical', 'anchored', 'matrix-arcs']) {
  await driver.run('example', view === 'sierra' ? 'films' : 'women');
  await driver.still();
  await driver.run('view', view);
  await driver.still();
  const { bytes } = await driver.download(() => driver.run('export', 'png'));
  fs.writeFileSync(inRoot(`docs/pictures/${view}.png`), bytes);
}
await browser.close();
server.close();
