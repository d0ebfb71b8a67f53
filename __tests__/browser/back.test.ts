import { documentOf, eventually, useBrowser } from '../support/browser';
import { item, itemsOf } from '../support/markup';

describe.each([
  ['without', {}],
  ['with', { ignoreDefaultArgs: ['--disable-back-forward-cache'] }],
])('%s the back-forward cache', (_, launchOptions) => {
  const site = useBrowser(launchOptions);

  test.each(['', 'data-url="query"', 'data-url="hash"'])(
    'select, field and list agree after Back (%s)',
    async (attribute) => {
      const { page } = site;
      site.put('/other', documentOf('<p id="other">Other</p>'));
      await site.show(`<div data-filtering ${attribute}><select class="filtering-group" data-group-name="c"><option value="">All</option><option>red</option><option>blue</option></select>
      <input class="filtering-search">${itemsOf('c', ['red', 'blue'])}<a href="/other">Away</a></div>`);
      await page.selectOption('select', 'blue');
      await page.fill('input', 'b');
      await page.click('a');
      await page.waitForSelector('#other');

      const state = () =>
        page.evaluate(() =>
          ['select', 'input']
            .map((each) => document.querySelector(each).value)
            .concat([...document.querySelectorAll('.filtering-item:not(.filtered)')].map((each) => each.textContent)),
        );
      const steps = attribute
        ? [
            ['blue', 'b', 'blue'],
            ['blue', '', 'blue'],
            ['', '', 'red', 'blue'],
          ]
        : [['blue', 'b', 'blue']];
      for (const expected of steps) {
        await page.evaluate(() => void setTimeout(() => history.back()));
        await eventually(async () => expect(await state()).toEqual(expected));
        await site.frame();
        expect(await state()).toEqual(expected);
      }
    },
  );

  /** Follows a link, goes Back, and reads the page once the browser has restored its fields. */
  async function afterBack(read, steps = 1) {
    const { page } = site;
    site.put('/other', documentOf('<p id="other">Other</p>'));
    await page.click('a');
    await page.waitForSelector('#other');
    await page.evaluate((steps) => void setTimeout(() => history.go(-steps)), steps);
    await eventually(async () =>
      expect(await page.evaluate(() => document.readyState + location.pathname)).toBe('complete/page'),
    );
    await site.frame();
    return page.evaluate(read);
  }
  const AWAY = '<a href="/other">Away</a>';
  const PICKS = ['c', 'a', 'b'].map((x) =>
    item(`<input type="checkbox" class="filtering-select" name="id" value="${x}">`, { x }),
  );

  test('a tick in a sorted list never comes back in another item', async () => {
    await site.show(
      `<div data-filtering><button class="filtering-sort" data-group-name="x">x</button>${PICKS.join('')}${AWAY}</div>`,
    );
    await site.page.click('button');
    await site.page.check('[value=a]');
    expect(await afterBack(() => document.querySelector(':checked:not([value=a])')?.value)).toBeUndefined();
  });

  test('a generated filter never comes back as another', async () => {
    await site.show(`<div data-filtering><input class="filtering-search"><p class="filtering-group" data-group-name="c" data-generate data-order="count"></p>
      ${itemsOf('c', ['blue', 'blue', 'red'])}${AWAY}</div>`);
    await site.page.fill('input', 'red');
    await site.page.check('[value=red]');
    expect(await afterBack(() => document.querySelector(':checked:not([value=red])')?.value)).toBeUndefined();
  });

  test('the count of selected items follows the ticks that come back', async () => {
    await site.show(`<div data-filtering><b class="filtering-selected-count"></b>${PICKS.join('')}${AWAY}</div>`);
    await site.page.check('[value=a]');
    expect(await afterBack(() => document.querySelector('b').textContent)).toBe('1');
  });

  test('jumping back over several entries follows the URL, not the fields that the browser saved', async () => {
    await site.show(`<div data-filtering data-url="query"><p class="filtering-group" data-group-name="c"><input type="checkbox" class="filtering-filter" value="red"></p>
      ${itemsOf('c', ['red', 'blue'])}<a href="/other">Away</a></div>`);
    await site.page.check('input');
    expect(
      await afterBack(
        () => [location.search, document.querySelector('input').checked, document.querySelectorAll('.filtered').length],
        2,
      ),
    ).toEqual(['', false, 0]);
  });
});
