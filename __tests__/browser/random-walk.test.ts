import fc from 'fast-check';
import { useBrowser } from '../support/browser';
import { group, item } from '../support/markup';

const site = useBrowser();
const GROUPS = { colour: ['red', 'blue', 'green'], size: ['s', 'm'] };
const PAGE_SIZE = 4;

const product = (id) => ({
  name: `${['boot', 'shoe', 'sock'][id % 3]}${id}`,
  colour: GROUPS.colour[(id * id + (id >> 2)) % 3],
  size: GROUPS.size[(id >> 1) % 2],
  price: (id * 7) % 10,
});
const markupOf = ({ name, ...values }) => item(name, values);

const aStep = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      ...Object.entries(GROUPS).flatMap(([name, values]) => values.map((value) => ['click', name, value])),
    ),
  },
  fc.tuple(fc.constant('type'), fc.constantFrom('', 'o', 'boot', 's', '1')),
  fc.constant(['sort']),
  { weight: 2, arbitrary: fc.constantFrom(['page', 1], ['page', 1], ['page', -1]) },
  { weight: 2, arbitrary: fc.constant(['back']) },
  fc.constant(['add']),
  fc.tuple(fc.constant('remove'), fc.nat()),
);

/** All that the page must show for a state, by plain loops. */
function expected(products, state) {
  const passing = (ignored) =>
    products.filter(
      (each) =>
        [each.name, each.colour, each.size, `${each.price}`].some((text) => text.includes(state.q)) &&
        Object.keys(GROUPS).every(
          (name) => name === ignored || state[name].length === 0 || state[name].includes(each[name]),
        ),
    );
  const matches = passing().sort((a, b) => (a.price - b.price) * { '': 0, price: 1, '-price': -1 }[state.sort]);
  const pages = Math.ceil(matches.length / PAGE_SIZE) || 1;
  const page = Math.min(state.page, pages);
  const pairs = [
    ...state.colour.map((each) => `colour=${each}`),
    ...state.size.map((each) => `size=${each}`),
    state.q && `q=${state.q}`,
    state.sort && `sort=${state.sort}`,
    page > 1 && `page=${page}`,
  ];
  return {
    items: matches.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(({ name }) => name),
    filters: Object.entries(GROUPS).flatMap(([name, values]) =>
      values.map((value) => [
        `${value} ${passing(name).filter((each) => each[name] === value).length}`,
        state[name].includes(value),
      ]),
    ),
    query: state.q,
    page,
    url: pairs.filter(Boolean).sort(),
  };
}

const actual = () =>
  site.page.evaluate(() => ({
    items: [...document.querySelectorAll('.filtering-item')]
      .filter((each) => each.checkVisibility())
      .map((each) => each.textContent),
    filters: [...document.querySelectorAll('.filtering-filter')].map((each) => [
      each.textContent,
      each.ariaPressed === 'true',
    ]),
    query: document.querySelector('input').value,
    page: Number(document.querySelector('[aria-current]').textContent),
    url: location.search.slice(1).split('&').filter(Boolean).sort(),
  }));

test.each(fc.sample(fc.array(aStep, { minLength: 80, maxLength: 80 }), 3).map((steps, at) => [at, steps]))(
  'walk %d leaves list, counts, controls and URL as the model has them',
  async (_, steps) => {
    const { page } = site;
    const products = Array.from({ length: 20 }, (_, id) => product(id));
    let nextId = products.length;
    const entries = [{ colour: [], size: [], q: '', sort: '', page: 1 }];
    let isTyping = false;
    await site.show(`<div data-filtering data-url="query" data-page-size="${PAGE_SIZE}">${Object.entries(GROUPS)
      .map(([name, values]) => group(name, values))
      .join('')}
    <input class="filtering-search"><button class="filtering-sort" data-group-name="price">Price</button><nav class="filtering-pagination"></nav><div id="list">${products.map(markupOf).join('')}</div></div>`);

    for (const [kind, a, b] of steps) {
      const state = entries.at(-1);
      const go = (change, replaces = false) => {
        entries.splice(entries.length - +replaces, 1, { ...state, page: 1, ...change });
        isTyping = 'q' in change;
      };
      const press = async (selector, change) => {
        if (await page.locator(selector).isDisabled()) return;
        await page.click(selector);
        go(change);
      };

      if (kind === 'click')
        await press(`[data-filter-name=${b}]`, {
          [a]: state[a].includes(b) ? state[a].filter((each) => each !== b) : [...state[a], b],
        });
      if (kind === 'sort')
        await press('.filtering-sort', { sort: { '': 'price', price: '-price', '-price': '' }[state.sort] });
      if (kind === 'page') await press(`[data-page=${a > 0 ? 'next' : 'previous'}]`, { page: state.page + a });
      if (kind === 'type' && a !== state.q) await page.fill('input', a).then(() => go({ q: a }, isTyping));
      if (kind === 'back' && entries.length > 1) await page.goBack().then(() => (entries.pop(), (isTyping = false)));
      if (kind === 'add') {
        await page.evaluate(
          ({ name, ...values }) => {
            const element = Object.assign(document.createElement('div'), {
              className: 'filtering-item',
              textContent: name,
            });
            for (const [key, value] of Object.entries(values)) element.setAttribute(`data-filter-${key}`, value);
            document.querySelector('#list').append(element);
          },
          products[products.push(product(nextId++)) - 1],
        );
      }
      if (kind === 'remove')
        await page
          .getByText(products.splice(a % products.length, 1)[0].name, { exact: true })
          .evaluate((element) => element.remove());

      await site.frame();
      const model = expected(products, entries.at(-1));
      entries.at(-1).page = model.page;
      expect({ step: [kind, a, b], ...(await actual()) }).toEqual({ step: [kind, a, b], ...model });
    }
  },
);
