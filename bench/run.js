// npm run bench [-- engine keystroke page growth] [--chart]
// Prints Markdown tables. With --chart it also draws docs/performance.svg.
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { chart } from './chart.js';
import { rows } from './report.js';

const PARTS = ['engine', 'keystroke', 'page', 'growth'];
const chosen = PARTS.filter((part) => process.argv.includes(part));

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}.`,
);
for (const part of chosen.length > 0 ? chosen : PARTS) await (await import(`./${part}.js`)).run();

if (process.argv.includes('--chart')) {
  const beside = rows.filter(({ peer, work }) => !peer.startsWith('floor') && !work.includes('memory'));
  writeFileSync(new URL('../docs/performance.svg', import.meta.url), chart(beside));
}
