// The whole library beside its peers, in Chromium.
import { readFileSync } from 'node:fs';
import examples from '../examples/server.cjs';
import chromium from '../scripts/chromium.cjs';
import { makeRecords, makeWalk, median } from './data.js';
import { checkHeap } from './heap.js';
import { cardsPage, styleFor, tablePage } from './markup.js';
import { checkSame, compare, heading, OURS } from './report.js';

const SCRIPTS = {
  [OURS]: '../dist/filtering.min.js',
  'filtering.js': 'node_modules/@filtering.js/filtering.js/dist/umd/index.ui.js',
  'List.js': 'node_modules/list.js/dist/list.min.js',
  MixItUp: 'node_modules/mixitup/dist/mixitup.min.js',
  Isotope: 'node_modules/isotope-layout/dist/isotope.pkgd.min.js',
};

/** These get one visit and one round, or a run would take hours. */
const SLOW = /Isotope|filtering\.js/;

/** With three, a busy minute on the machine can put a library ahead of the floor. */
const CARD_VISITS = 7;

const SHOW_COUNTS = [OURS, 'floor with counts'];

const mean = (steps, key) => steps.reduce((sum, step) => sum + step[key], 0) / steps.length;
const mapValues = (object, work) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, work(value)]));

export async function run() {
  const routes = {};
  const [server, browser] = await Promise.all([
    examples.serve({ routes }),
    chromium.launch({ args: ['--js-flags=--expose-gc'] }),
  ]);

  /** Opens the markup afresh, starts a contender on it, and hands the page to `work`. */
  async function visit(kind, html, name, work) {
    routes['/bench'] = (_, response) => {
      response.removeHeader('content-security-policy');
      // An isolated page has a clock fine enough for fractions of a millisecond.
      response.writeHead(200, {
        'content-type': 'text/html',
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-embedder-policy': 'require-corp',
      });
      response.end(`<!doctype html><html lang="en">${styleFor(name)}${html}`);
    };
    const page = await browser.newPage();
    await page.goto(`${server.origin}/bench`, { timeout: 0 });
    const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
    if (SCRIPTS[name]) await page.addScriptTag({ content: read(SCRIPTS[name]) });
    if (name === 'action-table')
      await page.addScriptTag({
        content: read('node_modules/@colinaut/action-table/dist/action-table.js'),
        type: 'module',
      });
    await page.addScriptTag({ content: `{${read('page-contenders.js')}}` });
    const start = await page.evaluate((args) => window.bench.start(...args), [kind, name]);
    const walk = (steps, action) => page.evaluate((args) => window.bench.walk(...args), [steps, action]);
    const result = { start, ...(await work(walk, page)) };
    await page.close();
    return result;
  }

  /** Visits with each contender in turn, several times over, checks their answers, and gives the median of any figure. */
  async function contest(work, kind, html, names, turns, stepsFor) {
    const visits = Object.fromEntries(names.map((name) => [name, []]));
    for (let turn = 0; turn < turns; turn++) {
      for (const name of names)
        if (turn === 0 || !SLOW.test(name))
          visits[name].push(await visit(kind, html, name, (walk, page) => stepsFor(walk, name, page)));
    }
    checkSame(
      work,
      mapValues(visits, ([{ steps }]) => steps.map(({ shown }) => shown)),
    );
    const counting = Object.entries(visits).filter(([name]) => SHOW_COUNTS.includes(name));
    checkSame(
      `${work}, the counts`,
      mapValues(Object.fromEntries(counting), ([{ steps }]) => steps.map(({ counts }) => counts)),
    );
    return (figure, wanted = names) =>
      Object.fromEntries(wanted.map((name) => [name, median(visits[name].map(figure))]));
  }

  try {
    heading(`In the page (Chromium ${browser.version()})`);
    for (const count of [1000, 10_000]) {
      const size = `${count.toLocaleString('en')} cards`;
      const records = makeRecords(count);
      // filtering.js takes minutes to start and take one click on 10,000.
      const peers = ['List.js', 'MixItUp', 'Isotope', ...(count === 1000 ? ['filtering.js'] : [])];
      // A round's time swings by half with where a garbage collection falls, so it takes many to give a steady mean.
      const stepsFor = async (walk, name) => {
        if (SLOW.test(name)) return { steps: await walk(makeWalk(1, 2, { records })) };
        await walk(makeWalk(count === 1000 ? 4 : 1, 1, { records }));
        return { steps: await walk(makeWalk(14, 2, { records })) };
      };
      const figures = await contest(
        size,
        'cards',
        cardsPage(count),
        [OURS, 'floor', 'floor with counts', ...peers],
        CARD_VISITS,
        stepsFor,
      );
      compare(
        `A click on ${size}: script`,
        figures(({ steps }) => mean(steps, 'script'), [OURS, ...peers]),
        2,
      );
      compare(
        `A click on ${size}: with layout`,
        figures(({ steps }) => mean(steps, 'total'), [OURS, ...peers]),
        1,
      );
      compare(
        `A click on ${size}: with layout, beside the floor`,
        figures(({ steps }) => mean(steps, 'total'), [OURS, 'floor']),
        1 / 1.25,
      );
      compare(
        `A click on ${size}: with layout, beside the floor with counts`,
        figures(({ steps }) => mean(steps, 'total'), [OURS, 'floor with counts']),
      );
      compare(
        `A click on ${size}: script, beside the floor with counts`,
        figures(({ steps }) => mean(steps, 'script'), [OURS, 'floor with counts']),
      );
      if (count === 1000) {
        const html = cardsPage(count).replaceAll('filtering-count', '');
        const bare = await contest(size, 'cards', html, [OURS, 'List.js', 'MixItUp'], CARD_VISITS, stepsFor);
        compare(
          `A click on ${size}: with layout, no counts shown`,
          bare(({ steps }) => mean(steps, 'total')),
        );
      } else {
        compare(
          `Starting on ${size}`,
          figures(({ start }) => start.total, [OURS, 'List.js']),
          1,
        );
      }
    }

    const table = await contest(
      'A table',
      'table',
      tablePage(10_000),
      [OURS, 'List.js', 'action-table'],
      5,
      async (walk, name, page) => {
        const steps = [];
        for (const column of [0, 2, 1]) {
          // A sort takes twice as long where a garbage collection has just been, so every one starts from there.
          await page.evaluate(() => window.gc());
          steps.push(...(await walk([column])));
        }
        return { steps };
      },
    );
    compare(
      'Starting on a table of 10,000 rows',
      table(({ start }) => start.total),
      1,
    );
    compare(
      'Sorting that table by a new column',
      table(({ steps }) => mean(steps, 'total')),
      1,
    );

    const records = makeRecords(100_000);
    const paged = await contest('Pages', 'cards', cardsPage(100_000, 50), [OURS, 'floor'], 1, async (walk, name) => {
      await walk(makeWalk(2, 1, { records }));
      const steps = await walk(makeWalk(5, 2, { records }));
      if (name !== OURS) return { steps, sorts: steps, keys: steps, firstSort: steps, firstKey: steps };
      const [firstSort, sorts] = [await walk([0], 'sort'), await walk(Array(11).fill(0), 'sort')];
      return {
        steps,
        firstSort,
        sorts,
        firstKey: await walk(['s'], 'type'),
        keys: await walk(['m', 'ma', 'mar', 'mark', 'mar', 'ma', 'm', 'b', 'bo', 'bol', 'bo', 'b'], 'type'),
      };
    });
    for (const [work, key, goal] of [
      ['a click', 'steps', 1 / 2],
      ['a sort', 'sorts', 1 / 4],
      ['a keystroke', 'keys', 1 / 4],
      ['the first sort by a text', 'firstSort'],
      ['the first keystroke', 'firstKey'],
    ]) {
      compare(
        `100,000 cards, 50 a page: ${work}`,
        paged((each) => mean(each[key], 'total')),
        goal,
      );
    }

    await visit('cards', cardsPage(1000, 50), OURS, (_, page) => checkHeap(page));
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
