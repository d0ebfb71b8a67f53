// Fills the pages of data-pages/ with their data, as a site generator would, and writes them to built/.
const { mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const data = require('./data.cjs');

const read = (name) => readFileSync(join(__dirname, 'data-pages', name), 'utf8');
const write = (name, content) => writeFileSync(join(__dirname, 'built', name), content);

const escape = (value) =>
  (Array.isArray(value) ? JSON.stringify(value) : `${value ?? ''}`).replace(
    /[&<>"]/g,
    (sign) => `&#${sign.charCodeAt(0)};`,
  );

const repeat = (html, records) =>
  html.replace(/<!-- for each \w+ -->([^]*)<!-- end -->/, (_, item) => {
    const compact = item.replace(/\s+/g, ' ');
    return records
      .map((record) => compact.replace(/\{\{ ?(\w+) ?\}\}/g, (_, field) => escape(record[field])))
      .join('\n');
  });

mkdirSync(join(__dirname, 'built'), { recursive: true });
for (const name of ['countries', 'films', 'airports'])
  write(`${name}.html`, repeat(read(`${name}.html`), data[name]()));

write(
  'cities.jsonl',
  data
    .cities()
    .map((city) => `${JSON.stringify(city)}\n`)
    .join(''),
);
write('cities.html', read('cities.html'));
write(
  'cities-server.html',
  read('cities.html')
    .replace('data-src="cities.jsonl"', 'data-remote="/api/cities"')
    .replace('streamed as JSON Lines and usable from the first', 'filtered, counted, sorted and paged by a server'),
);
