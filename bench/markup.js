// The pages that the contenders are started on.
import { GROUPS, makeRecords, randomFrom, valuesOf } from './data.js';
import { OURS } from './report.js';

// The others need a rule for their hidden class. Ours brings its own, and is measured with it.
export const styleFor = (
  name,
) => `<style>.filtering-group{display:flex;gap:4px;font-size:11px} div.list{display:flex;flex-wrap:wrap;gap:8px}
  .list>div{width:160px;padding:8px;border:1px solid #ccc} h3,p{margin:0} ${name === OURS ? '' : '.filtered{display:none}'}</style>`;

const wordFrom = (random) => Array.from({ length: 8 }, () => 'aeioubdgklmnprst'[Math.floor(random() * 16)]).join('');

export function cardsPage(count, pageSize) {
  const random = randomFrom(5);
  const groups = Object.entries(valuesOf()).map(
    ([name, values]) =>
      `<div class="filtering-group" data-group-name="${name}">${values.map((value) => `<div class="filtering-filter" data-filter-name="${value}">${value} <span class="filtering-count">0</span></div>`).join('')}</div>`,
  );
  const cards = makeRecords(count).map((record) => {
    const title = wordFrom(random);
    return `<div id="i${record.id}" class="filtering-item" ${GROUPS.map((name) => `data-filter-${name}="${record[name]}"`).join(' ')} ${pageSize ? `data-filter-title="${title}"` : ''}><h3>${title}</h3><p>${wordFrom(random)} ${record.id}</p></div>`;
  });
  const tools =
    '<input class="filtering-search"><button class="filtering-sort" data-group-name="title">Title</button><nav class="filtering-pagination"></nav>';
  return `<div id="root" ${pageSize ? `data-page-size="${pageSize}"` : ''}>${groups.join('')}${pageSize ? tools : ''}<div id="list" class="list">${cards.join('')}</div></div>`;
}

export function tablePage(count) {
  const random = randomFrom(6);
  // The values of each sorted column all differ, so that there is one right order.
  const rows = Array.from(
    { length: count },
    (_, id) =>
      `<tr id="i${id}"><td class="name">${wordFrom(random)}${wordFrom(random)}</td><td class="town">${wordFrom(random)}${wordFrom(random)}</td><td class="amount">${((id * 7919) % count) + 1}</td><td class="code">${wordFrom(random)}</td></tr>`,
  );
  return `<div id="root"><table class="filtering-table"><thead><tr><th>Name</th><th>Town</th><th>Amount</th><th>Code</th></tr></thead><tbody id="list" class="list">${rows.join('')}</tbody></table></div>`;
}
