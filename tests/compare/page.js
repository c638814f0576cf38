import fs from 'node:fs';
import path from 'node:path';
import { startServer } from '../../tools/command/server.js';
import { Driver, launchChromium } from '../browser/driver.js';

/** For each address, groups of commands. What the page has is recorded after each group. */
const scenarios = {
  'example=karate': [
    [['se'], ['length', 2], ['cooling-rate', 0.98]],
    [['select', '3'], ['pin'], ['physics'], ['temperature', 0.5]],
    [
      ['magnets-for', 'club'],
      ['set-magnet', { id: 1, shape: 'round' }],
    ],
    [
      ['add-edge', ['5', 'new']],
      ['remove-node', '12'],
      ['view', 'sierra'],
    ],
    [['filter', { subject: 'degree', test: 'above', value: 2 }], ['flat-beside']],
  ],
  'example=miserables': [
    [['three-panes'], ['focus', 'Javert'], ['focus', 'Myriel']],
    [
      ['pane', 3],
      ['group-by', 'community'],
      ['expand', 'Fantine'],
      ['expand-too', 'Marius'],
    ],
    [['group-layout', 'Marius'], ['close-pane', 2], ['undo'], ['undo'], ['redo']],
    [['pane', 1], ['select', ['Myriel', 'Napoleon', 'Count']], ['fold'], ['panes', 1]],
  ],
  'example=women': [
    [['select', 'E8']],
    [
      ['views', 'two-layer,spherical,anchored,matrix-arcs'],
      ['pane', 2],
      ['dimensions', 3],
      ['swap'],
    ],
    [['add-step'], ['views', 'radial'], ['add-step'], ['present']],
  ],
  'lesson=radial': [
    [['next-step'], ['next-step']],
    [['next-step'], ['next-step']],
  ],
  'lesson=sierra': [[['next-step'], ['next-step']]],
};

const stateKeys = [
  'nodes',
  'edges',
  'shownNodes',
  'panes',
  'magnets',
  'measure',
  'message',
  'trail',
];

export async function recordPage(checkout, folder) {
  const server = await startServer({ folder: path.join(checkout, 'dist') });
  const browser = await launchChromium(['--disable-gpu-compositing']);
  const profile = { reducedMotion: 'reduce', deviceScaleFactor: 0.5, serviceWorkers: 'block' };
  for (const [query, groups] of Object.entries(scenarios)) {
    const page = await Driver.open(browser, `${server.address}?${query}`, profile);
    await page.still();
    for (const [index, commands] of groups.entries()) {
      for (const [command, value] of commands)
        await page.run(command, value).then(() => page.still());
      const write = (kind, text) =>
        fs.writeFileSync(path.join(folder, `${query} ${index + 1}.${kind}`), text);
      const state = await page.state();
      write(
        'state',
        JSON.stringify(
          stateKeys.map((key) => state[key]),
          null,
          1,
        ),
      );
      write('positions', JSON.stringify(await page.positions(), null, 1));
      write('trama', await page.page.evaluate(() => trama.saved()));
      write('svg', (await page.download(() => page.run('export', 'svg'))).bytes);
    }
    await page.close();
  }
  await browser.close();
  server.close();
}
