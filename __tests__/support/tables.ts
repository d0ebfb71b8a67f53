import { $, $$ } from './page';

export const row = (cells, tag = 'td', attributes = '') =>
  `<tr ${attributes}>${cells.map((cell) => (`${cell}`.startsWith('<t') && !`${cell}`.startsWith('<ti') ? cell : `<${tag}>${cell}</${tag}>`)).join('')}</tr>`;

export const table = (header, rows, after = '') =>
  `<table class="filtering-table"><thead>${row(header, 'th')}</thead><tbody>${rows.map((each) => (Array.isArray(each) ? row(each) : each)).join('\n')}</tbody>${after}</table>`;

export const PEOPLE = table(
  ['Name', 'Home town', 'Age'],
  [
    ['Cy', 'Oslo, NO', 30],
    ['Al', 'Bern', 4],
    ['Bo', 'Oslo, NO', 25],
  ],
);

export const sortBy = (name) => $(`.filtering-sort[data-group-name="${name}"]`).click();

/** What a visitor sees: a line for each shown row, with a merged cell in each column that it covers. */
export const seen = () =>
  $$('.filtering-table > * > tr:not(.filtered), .filtering-table > tr').map((each) =>
    [...each.cells].flatMap((cell) => (cell.hidden ? [] : Array(cell.colSpan).fill(cell.textContent.trim()))).join('|'),
  );
