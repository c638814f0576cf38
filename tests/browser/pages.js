// One browser and one server for a file of tests, and a fresh profile for each test.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { PNG } from 'pngjs';
import { startServer } from '../../tools/command/server.js';
import { Driver, launchChromium } from './driver.js';

let browser;
// Putting the page together through SwiftShader too would take most of the tests' time.
before(async () => (browser = await launchChromium(['--disable-gpu-compositing'])));
after(() => browser.close());

/** Opens the page, with `options` for the server and the profile. It must log no error. */
export async function withPage(options, use) {
  const server = await startServer(options.server ?? {});
  // The service worker has tests of its own. On a plain host it would bring the threads back.
  const profile = { serviceWorkers: 'block', ...options.profile };
  const driver = await Driver.open(
    browser,
    server.address + (options.path ?? ''),
    profile,
    options.script,
  );
  try {
    await use(driver);
    assert.deepEqual(driver.errors, []);
  } finally {
    await driver.close();
    server.close();
  }
}

/** Most tests skip the animation, as a person can ask to, and draw a quarter of the pixels. */
export const withoutMotion = { profile: { reducedMotion: 'reduce', deviceScaleFactor: 0.5 } };

/** For those that look at the pixels. */
export const sharp = { profile: { reducedMotion: 'reduce' } };

export function pageTest(name, use, options = withoutMotion) {
  test(name, () => withPage(options, use));
}

export async function colourAt(driver, { x, y }) {
  const shot = await driver.page.screenshot({
    clip: { x: Math.round(x), y: Math.round(y), width: 2, height: 2 },
  });
  return [...PNG.sync.read(shot).data.subarray(0, 3)];
}

export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, (a.z ?? 0) - (b.z ?? 0));
