import { createResponder, RecordItem, Schema } from 'filtering-flow/core';
import { eventually, SCRIPT, useBrowser } from '../support/browser';

const site = useBrowser();
const RECORDS = Array.from({ length: 5000 }, (_, id) => ({ id }));
const schema = new Schema();
schema.addItems(RECORDS.map((record) => new RecordItem(record)));
const respond = createResponder(schema);

test.each([
  ['the window', 'data-src="/records.json"', ''],
  [
    'a box that does not anchor its scrolling',
    'data-src="/records.json"',
    'main{height:400px;overflow:auto;overflow-anchor:none}',
  ],
  ['the window, from a server', 'data-remote="/reply.json"', ''],
])('scrolling %s keeps few elements, and what is on the screen stays put', async (_, source, css) => {
  const { page } = site;
  site.put('/records.json', JSON.stringify(RECORDS));
  site.put('/reply.json', (url) => JSON.stringify(respond(url.search)));
  site.put('/list.css', `main{display:grid;grid-template-columns:repeat(3,1fr)} p{height:40px;margin:0} ${css}`);
  await site.show(
    `<main data-filtering><template class="filtering-template" ${source}><p id="r{{id}}">{{id}}</p></template></main>`,
    `${SCRIPT}<link rel="stylesheet" href="/list.css">`,
  );
  await site.settled();
  const drawn = () => page.evaluate(() => [...document.querySelectorAll('p')].map((each) => +each.textContent));
  const run = (from, length) => Array.from({ length }, (_, at) => from + at);

  /** Scrolls to a record, waits for the list to change, and says how far the record then moved on the screen. */
  const driftAt = (id) =>
    page.evaluate(async (id) => {
      const element = document.getElementById(`r${id}`);
      element.scrollIntoView({ block: 'nearest' });
      const before = element.getBoundingClientRect();
      await new Promise((resolve) => addEventListener('filtering:filter', resolve, { once: true }));
      const after = element.getBoundingClientRect();
      return Math.abs(after.x - before.x) + Math.abs(after.y - before.y);
    }, id);

  for (let last = 99; last < 3099; last += 100) expect(await driftAt(last)).toBeLessThan(1);
  expect(await drawn()).toEqual(run(1800, 1300));

  expect(await driftAt(1890)).toBeLessThan(1);
  expect(await drawn()).toEqual(run(1200, 1800));

  await page.evaluate(() => [window, document.querySelector('main')].forEach((each) => each.scrollTo(0, 0)));
  await eventually(async () => expect(await drawn()).toEqual(run(0, 1800)));
  expect(await driftAt(1799)).toBeLessThan(1);
  expect(await drawn()).toEqual(run(600, 1300));
});
