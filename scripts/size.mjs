// Checks the minified and gzipped size of each way to load the library against its budget.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

const FLOW = `export { FilteringFlow } from ${JSON.stringify(resolve('dist/esm/src/index.js'))};`;
const PLUGINS = JSON.stringify(resolve('dist/esm/plugins/index.js'));

async function bundle(code) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? code : null),
  };
  const build = await rollup({ input: 'entry', plugins: [entry, terser({ ecma: 2022, compress: { passes: 2 } })] });
  return (await build.generate({ format: 'es' })).output[0].code;
}

const sizeOf = (code) => gzipSync(code, { level: 9 }).length / 1000;
const flowAlone = await bundle(FLOW);

// The budgets hold the sizes where they are. The goals are where they should be.
const rows = [
  { name: 'Importing only `FilteringFlow`', code: flowAlone, budget: 17, goal: 9 },
  { name: '`filtering.lite.min.js`', code: readFileSync('dist/filtering.lite.min.js'), budget: 23, goal: 12 },
  { name: '`filtering.min.js`', code: readFileSync('dist/filtering.min.js'), budget: 55.5, goal: 35 },
];

console.log('| Bundle | Minified and gzipped | Budget | Goal |\n| --- | --- | --- | --- |');
for (const { name, code, budget, goal } of rows) {
  const size = sizeOf(code);
  console.log(
    `| ${name} | ${size.toFixed(1)} kB | ${budget} kB: ${size <= budget ? 'kept' : 'EXCEEDED'} | ${goal} kB: ${size <= goal ? 'met' : 'missed'} |`,
  );
  if (size > budget) process.exitCode = 1;
}

if ((await bundle(`${FLOW} import { table } from ${PLUGINS};`)).length !== flowAlone.length) {
  console.error(
    'Importing plugins without using them adds to a bundle. Look for code that runs at the top of a module.',
  );
  process.exitCode = 1;
}
