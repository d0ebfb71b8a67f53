const escape = (text) => `${text}`.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A group of filters with counts. A filter is its name, or its name and further attributes. */
export const group = (name, filters, attributes = '') =>
  `<div class="filtering-group" data-group-name="${name}" ${attributes}>${filters
    .map((each) => [each].flat())
    .map(
      ([filterName, more = '']) =>
        `<div class="filtering-filter" data-filter-name="${escape(filterName)}" ${more}>${escape(filterName)} <span class="filtering-count"></span></div>`,
    )
    .join('')}</div>`;

/** An item from its text and its values by group. */
export const item = (text, values = {}) =>
  `<div class="filtering-item"${Object.entries(values)
    .map(([name, value]) => ` data-filter-${name}="${escape(value)}"`)
    .join('')}>${text}</div>`;

/** Items that each read as their one value in a group. */
export const itemsOf = (name, values) =>
  `<div>${values.map((value) => item(escape(value), { [name]: value })).join('\n')}</div>`;

export const SHOP =
  group('colour', ['teal', 'grey']) +
  group('size', ['s', 'm']) +
  `<div id="list">${item('A', { colour: 'teal', size: 's' })} ${item('B', { colour: 'teal', size: 'm' })} ${item('C', { colour: 'grey', size: 'm' })}</div>`;
