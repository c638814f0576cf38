// The list of work that the browser keeps. The rule itself is tried in tests/document.
import assert from 'node:assert/strict';
import { Driver } from './driver.js';
import { pageTest, withoutMotion } from './pages.js';

const works = (page) => page.page.evaluate(() => trama.works());
const titles = async (page) => (await works(page)).map(({ title }) => title);

async function reload(page) {
  await page.page.reload();
  await page.page.evaluate(() => trama.ready);
  return page.state();
}

/** Opens a small graph under each name, and with `edits` adds a node to it. */
const openMany = (page, names, edits) =>
  page.page.evaluate(
    async ([all, adds]) => {
      for (const name of all) {
        await trama.open(new File(['a,b\nb,c\n'], name));
        if (adds) trama.run('add-node', name);
        else await trama.works();
      }
    },
    [names, edits],
  );

const numbered = (stem, count) => Array.from({ length: count }, (_, at) => `${stem}${at}.csv`);

pageTest('edited work is never dropped, and only the latest of the rest is kept', async (page) => {
  await page.page.evaluate(() => (navigator.storage.persist = async () => (window.asked = true)));
  await page.run('add-step', 'Mine');
  await page.run('lesson-title', 'Week 1');
  await page.run('close-lesson');
  await openMany(page, numbered('edited', 14), true);
  await openMany(page, numbered('opened', 14), false);
  assert.ok(await page.page.evaluate(() => window.asked));
  await reload(page);
  const kept = await works(page);
  const named = (stem) => kept.filter(({ title }) => title.startsWith(stem));
  assert.deepEqual([named('edited').length, named('opened').length], [14, 12]);
  await page.page.evaluate((key) => trama.openWork(key), named('Week 1')[0].key);
  assert.deepEqual((await page.state()).lesson.captions, ['Mine']);
});

pageTest('the dialog renames, saves, deletes, undeletes and opens', async (page) => {
  await openMany(page, ['first.csv', 'second.csv'], true);
  await page.choose('file', 'kept-work');
  await page.click('work 2');
  await page.type('work:name', '<b>%s “mine”');
  assert.deepEqual(await titles(page), ['second.csv', '<b>%s “mine”']);
  await page.click('work:name');
  const file = await page.download(() => page.press('Tab', 'Tab', 'Enter'));
  assert.ok(JSON.parse(file.bytes).network.ids.includes('first.csv'));
  await page.click('work:delete');
  assert.deepEqual(await titles(page), ['second.csv']);
  await page.click('work:undelete');
  await page.click('work:open');
  await page.until((state) => state.title === 'first.csv');
  await reload(page);
  assert.deepEqual(await titles(page), ['<b>%s “mine”', 'second.csv']);

  // Looking at a deleted work does not bring it back, but a change does.
  await page.page.evaluate(async () => trama.deleteWork((await trama.works())[0].key));
  await page.run('zoom-in');
  assert.deepEqual(await titles(page), ['second.csv']);
  await page.run('labels');
  assert.equal((await works(page)).length, 2);
  await assert.rejects(
    page.page.evaluate(() => trama.openWork('none')),
    /no longer kept/,
  );
});

pageTest('a full store asks what to delete, and loses nothing meanwhile', async (page) => {
  await openMany(page, ['old.csv'], true);
  await works(page);
  await page.page.evaluate(() => {
    const { put, delete: remove } = IDBObjectStore.prototype;
    let isFull = true;
    IDBObjectStore.prototype.put = function (...args) {
      if (isFull) throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, args);
    };
    IDBObjectStore.prototype.delete = function (key) {
      isFull = false;
      return remove.call(this, key);
    };
  });
  await openMany(page, ['new.csv'], true);
  await page.until((state) => state.autosaved);
  await page.page.evaluate(() => trama.works());
  assert.match((await page.state()).message, /store is full/);
  assert.deepEqual(await titles(page), ['new.csv', 'old.csv']);
  await page.click('offer');
  await page.click('work 2');
  assert.equal((await page.download(() => page.click('work:save'))).name, 'old.trama');
  await page.click('work:delete');
  await page.until((state) => state.autosaved);
  assert.equal((await reload(page)).nodes, 4);
  assert.deepEqual(await titles(page), ['new.csv']);
});

pageTest(
  'without a database, work outlasts reloads and does not multiply',
  async (page) => {
    await openMany(page, ['mine.csv'], true);
    for (let count = 0; count < 3; ++count) assert.equal((await reload(page)).nodes, 4);
    assert.deepEqual(await titles(page), ['mine.csv']);
    const rescued = () => Object.keys(localStorage).filter((name) => name.includes('rescue'));
    assert.equal((await page.page.evaluate(rescued)).length, 1);
  },
  { ...withoutMotion, script: `IDBFactory.prototype.open = () => { throw new Error('No') }` },
);

pageTest('a second tab that only looks makes no copy', async (page) => {
  await openMany(page, ['mine.csv'], true);
  await works(page);
  const second = new Driver(await page.page.context().newPage());
  await second.page.goto(page.page.url());
  await second.page.evaluate(() => trama.ready);
  assert.equal((await reload(second)).nodes, 4);
  assert.deepEqual(await titles(second), ['mine.csv']);
});

pageTest('a connection that the browser has closed is opened again', async (page) => {
  await page.page.evaluate(async () => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      window.database = this;
      return transaction.apply(this, args);
    };
    await trama.works();
    window.database.close();
  });
  await openMany(page, ['after.csv'], true);
  await page.until((state) => state.autosaved);
  assert.doesNotMatch((await page.state()).message, /browser/);
  assert.equal(await page.page.evaluate(() => localStorage.length), 1);
  assert.equal((await reload(page)).nodes, 4);
});

pageTest('an edit to a linked lesson outlasts a reload that follows at once', async (page) => {
  await page.run('lesson', 'models');
  await page.until((state) => state.lesson);
  const link = await page.page.evaluate(() => trama.link());
  await page.page.goto('about:blank');
  await page.page.goto(link);
  await page.page.evaluate(() => trama.ready);
  const loaded = page.page.waitForEvent('load');
  await page.page.evaluate(() => {
    trama.run('add-node', 'first');
    trama.run('next-step');
    trama.run('add-node', 'second');
    location.reload();
  });
  await loaded.then(() => page.page.evaluate(() => trama.ready));
  const { nodes, lesson } = await page.state();
  assert.deepEqual([nodes, lesson.step, lesson.presenting], [35, 2, true]);
  const edited = (await works(page)).filter((work) => work.edited);
  assert.deepEqual(
    edited.map((work) => work.nodes),
    [35, 35],
  );
});

pageTest('random edits, openings and reloads leave every edit in the list', async (page) => {
  let seed = 5;
  const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
  const marks = [];
  const acts = [
    ...Array(5).fill(() => page.run('add-node', `mark${marks.push(`mark${marks.length + 1}x`)}x`)),
    () => page.run('add-step'),
    () => page.run(pick(['present', 'previous-step', 'close-lesson'])).catch(() => {}),
    () => page.run(pick(['present', 'next-step'])).catch(() => {}),
    () => openMany(page, [`${seed}.csv`], false),
    async () => page.page.evaluate((key) => trama.openWork(key), pick(await works(page)).key),
    () => reload(page),
  ];
  for (let round = 0; round < 50; ++round) await pick(acts)();
  await reload(page);
  const all = await page.page.evaluate(async () => {
    let text = '';
    for (const { key } of (await trama.works()).filter(({ edited }) => edited))
      text += await trama.openWork(key).then(trama.saved);
    return text;
  });
  assert.ok(marks.length > 10);
  assert.deepEqual(
    marks.filter((mark) => !all.includes(mark)),
    [],
  );
});
