// Drives the built page in Chromium as a person would: by pointer, keys and dropped files.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { findProgram } from '../../tools/shell.js';

export function launchChromium(flags = []) {
  return chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome'),
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic', ...flags],
  });
}

const patience = { timeout: Number(process.env.TRAMA_PATIENCE_MS ?? 120_000), polling: 50 };

export class Driver {
  /** Opens the address in a fresh profile, where `script` runs before each page. */
  static async open(browser, address, options = {}, script = undefined) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      ...options,
    });
    if (script) await context.addInitScript(script);
    const driver = new Driver(await context.newPage());
    await driver.page.goto(address);
    const timeout = setTimeout(patience.timeout, 'late', { ref: false });
    if ((await Promise.race([driver.page.evaluate(() => trama.ready), timeout])) === 'late') {
      throw new Error(`The page never became ready: ${driver.errors}`);
    }
    return driver;
  }

  constructor(page) {
    this.page = page;
    this.errors = [];
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (line) => {
      if (line.type() === 'error' || /GL_INVALID|WebGL: /.test(line.text()))
        this.errors.push(line.text());
    });
  }

  close = () => this.page.context().close();
  state = () => this.page.evaluate(() => trama.state());
  positions = (pane) => this.page.evaluate((at) => trama.positions(at), pane);
  controls = () => this.page.evaluate(() => trama.controls());
  locate = (id, pane) => this.page.evaluate((args) => trama.locate(...args), [id, pane]);
  run = (command, value) => this.page.evaluate((args) => trama.run(...args), [command, value]);

  /** Waits until the function holds of trama.state(), and returns that state. */
  async until(holds, timeout = patience.timeout) {
    for (const end = Date.now() + timeout; ; await this.page.waitForTimeout(patience.polling)) {
      const state = await this.state();
      if (holds(state)) return state;
      if (Date.now() > end) throw new Error(`${holds} never held of ${JSON.stringify(state)}`);
    }
  }

  async still() {
    await this.frames();
    return this.until((state) => state.still);
  }

  /** Dear ImGui takes one change of a button in each frame, and lays out in the next. */
  frames(count = 3) {
    return this.page.evaluate(async (frames) => {
      for (let frame = 0; frame < frames; ++frame) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** Scrolls the side panel, if that is what it takes to see the control. */
  async box(name) {
    await this.frames(2);
    for (const notches of [-6, 2, 2, 2]) {
      const controls = await this.controls();
      if (name in controls || this.page.viewportSize().width < 700) break;
      await this.page.mouse.move(this.page.viewportSize().width - 306, 300);
      await this.page.mouse.wheel(0, 100 * notches);
      await this.frames(4);
    }
    await this.page.waitForFunction((control) => trama.controls()[control], name, {
      ...patience,
      timeout: 15_000,
    });
    await this.frames(2);
    return (await this.controls())[name];
  }

  async moveTo({ x, y }) {
    await this.page.mouse.move(x, y);
    await this.frames(2);
  }

  async clickAt(point, options) {
    await this.moveTo(point);
    await this.page.mouse.click(point.x, point.y, options);
    await this.frames(4);
  }

  /** `share` is how far along the control to click, which matters for a slider. */
  async click(name, share = 0.5, options = {}) {
    const { x, y, width, height } = await this.box(name);
    await this.clickAt({ x: x + share * width, y: y + height / 2 }, options);
  }

  /** Opens a menu, and clicks one of its items. */
  async choose(menu, item) {
    await this.click(menu);
    await this.click(item);
  }

  async type(field, text, lastKey = 'Enter') {
    await this.click(field);
    await this.page.keyboard.insertText(text);
    await this.press(lastKey);
  }

  async holding(key, action) {
    await this.page.keyboard.down(key);
    await action();
    await this.page.keyboard.up(key);
  }

  async drag(from, to, options) {
    await this.moveTo(from);
    await this.page.mouse.down(options);
    await this.frames(2);
    await this.moveTo({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    await this.moveTo(to);
    await this.page.mouse.up(options);
    await this.frames();
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.frames(2);
    }
  }

  /** A drop of real files, through the browser's own drag and drop. */
  async dropPaths(files) {
    const devtools = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    const before = await this.page.evaluate(() => trama.state().messageNumber);
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await devtools.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
    }
    return this.until((state) => state.messageNumber !== before && !state.loading);
  }

  /** `files` maps names to contents. */
  async drop(files) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'trama-'));
    const paths = Object.keys(files).map((name) => path.join(folder, name));
    Object.values(files).forEach((content, index) => fs.writeFileSync(paths[index], content));
    return this.dropPaths(paths).finally(() => fs.rmSync(folder, { recursive: true }));
  }

  /** The file that the action makes the browser save. */
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
  }
}
