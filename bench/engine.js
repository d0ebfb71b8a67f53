// The engine beside its peers, in Node.
import { createHash } from 'node:crypto';
import { GROUPS, heapSize, makeRecords, makeWalk, median, timed, valuesOf } from './data.js';
import { ENGINES } from './engines.js';
import { checkSame, compare, heading, OURS } from './report.js';

/** A contender that has taken this long stops at the end of the round. */
const LONGEST_WALK_MS = 2000;

const SEEDS = [2, 3, 4, 5, 6, 7, 8, 9, 10];

/** Build time, bytes an item, and the mean time of a click: in the first walk, and the median over all walks. */
export async function measure(name, records, shape, rounds) {
  const values = valuesOf(shape);
  const before = await heapSize();
  const [build, answer] = timed(() => {
    const built = ENGINES[name](records, values);
    built({ checked: {} });
    return built;
  });
  const answers = [];
  // What building left behind is collected now, not during a click.
  await heapSize();
  const means = SEEDS.map((seed) => {
    const walk = makeWalk(rounds, seed, { shape });
    let [sum, steps] = [0, 0];
    for (const step of walk) {
      if (sum > LONGEST_WALK_MS && steps % 8 === 0) break;
      steps++;
      const [time, { matches, countOf }] = timed(() => answer(step));
      sum += time;
      if (seed !== SEEDS[0]) continue;
      const counts = GROUPS.map((group, place) => values[group].map((_, at) => countOf(place, at)));
      answers.push(`${matches} matches and counts ${createHash('sha1').update(`${counts}`).digest('hex')}`);
    }
    return sum / steps;
  });
  const bytes = ((await heapSize()) - before) / records.length;
  // Used once more, so that it was still alive when the heap was measured.
  answer(makeWalk(1, 2, { shape })[0]);
  return { build, bytes, click: median(means), firstClicks: means[0], answers };
}

async function contest(work, count, shape, peers) {
  const records = makeRecords(count, shape);
  const results = {};
  for (const name of [OURS, ...peers]) results[name] = await measure(name, records, shape, 12);
  const figures = (key) => Object.fromEntries(Object.entries(results).map(([name, result]) => [name, result[key]]));
  checkSame(work, figures('answers'));
  return figures;
}

export async function run() {
  heading('Engine: one click with every count');
  const plain = await contest('100,000 items', 100_000, 'plain', ['itemsjs', 'crossfilter2', 'filtering.js']);
  compare('100,000 items', plain('click'), 25);
  compare('100,000 items, before the code has warmed up', plain('firstClicks'));

  const million = await contest('1,000,000 items', 1_000_000, 'plain', ['crossfilter2']);
  compare('1,000,000 items', million('click'), 50);
  compare('1,000,000 items: building', million('build'), 1);
  compare('1,000,000 items: memory an item', million('bytes'), 1, 'B');

  for (const [shape, work] of [
    ['range', 'with a range'],
    ['several', 'with several values an item'],
    ['wide', 'with a group of 5,000 values'],
  ]) {
    const figures = await contest(work, 100_000, shape, ['itemsjs', 'crossfilter2']);
    compare(`100,000 items ${work}`, figures('click'), 10);
  }
}
