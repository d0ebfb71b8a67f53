import { documentOf, eventually, useBrowser } from '../support/browser';
import { itemsOf } from '../support/markup';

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

  test('jumping back over several entries follows the URL, not the fields that the browser saved', async () => {
    const { page } = site;
    site.put('/other', documentOf('<p id="other">Other</p>'));
    await site.show(`<div data-filtering data-url="query"><p class="filtering-group" data-group-name="c"><input type="checkbox" class="filtering-filter" value="red"></p>
      ${itemsOf('c', ['red', 'blue'])}<a href="/other">Away</a></div>`);
    await page.check('input');
    await page.click('a');
    await page.waitForSelector('#other');
    await page.evaluate(() => void setTimeout(() => history.go(-2)));
    await eventually(async () =>
      expect(await page.evaluate(() => document.readyState + location.pathname)).toBe('complete/page'),
    );
    await site.frame();
    expect(
      await page.evaluate(() => [
        location.search,
        document.querySelector('input').checked,
        document.querySelectorAll('.filtered').length,
      ]),
    ).toEqual(['', false, 0]);
  });
});
