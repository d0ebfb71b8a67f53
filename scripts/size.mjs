// Checks the minified and gzipped size of each way to load the library, and of each plugin, against its budget.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import * as plugins from '../dist/esm/plugins/index.js';
import { minify } from './minify.mjs';

const [MAIN, PLUGINS] = ['src', 'plugins'].map((folder) => JSON.stringify(resolve(`dist/esm/${folder}/index.js`)));
const ENGINE = 'Filter, FilterData, Filtering, Group, Item, Schema';
const FLOW = `export { FilteringFlow } from ${MAIN};`;

/** In kB, on top of the flow. */
const PLUGIN_BUDGETS = {
  animate: 0.6,
  chips: 1.4,
  columns: 2.6,
  conditions: 4.9,
  download: 1.3,
  generate: 7.9,
  hash: 1.8,
  observe: 1.4,
  paginate: 2.6,
  queryString: 1.7,
  ranges: 6.6,
  records: 7.9,
  remote: 7.3,
  search: 3.5,
  sections: 0.4,
  selection: 1,
  sort: 6.6,
  store: 1.2,
  stripes: 0.4,
  table: 3.4,
};

async function bundle(code) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? code : null),
  };
  const build = await rollup({ input: 'entry', plugins: [entry, minify] });
  return (await build.generate({ format: 'es' })).output[0].code;
}

const sizeOf = (code) => gzipSync(code, { level: 9 }).length / 1000;

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

/** A size and its budget, as two cells of a table. */
function check(name, size, budget) {
  if (!(size <= budget))
    fail(`${name} takes ${size.toFixed(2)} kB, and its budget in this script is ${budget ?? 'missing'}.`);
  return `${size.toFixed(1)} kB | ${budget} kB`;
}

const flowAlone = await bundle(FLOW);

// The budgets hold the sizes where they are. The goals are where they should be.
const rows = [
  { name: 'Importing only the engine', code: await bundle(`export { ${ENGINE} } from ${MAIN};`), budget: 5.7 },
  { name: 'The engine and `Parser`', code: await bundle(`export { ${ENGINE}, Parser } from ${MAIN};`), budget: 8.5 },
  { name: 'Importing only `FilteringFlow`', code: flowAlone, budget: 16.8, goal: 9 },
  { name: '`filtering.lite.min.js`', code: readFileSync('dist/filtering.lite.min.js'), budget: 22.3, goal: 12 },
  { name: '`filtering.min.js`', code: readFileSync('dist/filtering.min.js'), budget: 54.6, goal: 35 },
];

console.log('| Bundle | Minified and gzipped | Budget | Goal |\n| --- | --- | --- | --- |');
for (const { name, code, budget, goal } of rows) {
  const size = sizeOf(code);
  const verdict = goal ? `${goal} kB: ${size <= goal ? 'met' : 'MISSED'}` : '';
  console.log(`| ${name} | ${check(name, size, budget)} | ${verdict} |`);
}

console.log('\n| Plugin | Adds to the flow | Budget |\n| --- | --- | --- |');
for (const name of Object.keys(plugins).filter((each) => each !== 'start')) {
  const added = sizeOf(await bundle(`${FLOW} export { ${name} } from ${PLUGINS};`)) - sizeOf(flowAlone);
  console.log(`| \`${name}\` | ${check(`${name}()`, added, PLUGIN_BUDGETS[name])} |`);
}

if ((await bundle(`${FLOW} import { table } from ${PLUGINS};`)).length !== flowAlone.length) {
  fail('Importing plugins without using them adds to a bundle. Look for code that runs at the top of a module.');
}
