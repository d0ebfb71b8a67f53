import { airports, cities, countries, films } from '../../examples/data.cjs';
import { serve } from '../../examples/server.cjs';
import drivers from '../../scripts/web-drivers.cjs';
import { eventually } from '../support/browser';

describe.each(Object.keys(drivers))('%s', (name) => {
  let browser, server;
  beforeAll(async () => {
    [browser, server] = await Promise.all([drivers[name](), serve()]);
    process.stdout.write(`${name} ${browser.version}\n`);
  });
  afterAll(() => Promise.all([browser?.stop(), server?.close()]));

  const open = (path) => browser.open(`${server.origin}/examples/${path}`);
  const click = (selector) => browser.run((target) => document.querySelector(target).click(), selector);
  const enter = (selector, value) =>
    browser.run(
      (target, text) => {
        const field = Object.assign(document.querySelector(target), { value: text });
        for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
      },
      selector,
      value,
    );
  const visible = (selector) =>
    browser.run(
      (inner) =>
        [...document.querySelectorAll('.filtering-item')]
          .filter((item) => item.getClientRects().length > 0)
          .map((item) => item.querySelector(inner).textContent.trim()),
      selector,
    );
  const shows = (selector, expected) => eventually(async () => expect(await visible(selector)).toEqual(expected));

  test('countries: click, type, reload and Back', async () => {
    await open('built/countries.html');
    await click('[value=Europe]');
    await enter('.filtering-search', 'chisinau');
    await shows('h2', ['Moldova']);
    await browser.run(() => void setTimeout(() => location.reload()));
    await eventually(async () =>
      expect(await browser.run(() => performance.getEntriesByType('navigation')[0].type + document.readyState)).toBe(
        'reloadcomplete',
      ),
    );
    await shows('h2', ['Moldova']);
    await browser.run(() => history.back());
    await shows(
      'h2',
      countries()
        .filter(({ region }) => region === 'Europe')
        .map((country) => country.name),
    );
  });

  test('films: slider, dates, bucket and order', async () => {
    await open('built/films.html');
    await enter('.filtering-min[type=range]', '8.5');
    await enter('.filtering-min[type=date]', '1995-01-01');
    await click('[value=high]');
    await enter('.filtering-sort', '-released');
    const day = ({ released }) => Date.parse(`${released} UTC`);
    const expected = films().filter(
      (film) => film.rating >= 8.5 && day(film) >= Date.UTC(1995, 0) && film.budget?.replace(/\D/g, '') >= 5e7,
    );
    await shows(
      'h2',
      expected.sort((a, b) => day(b) - day(a)).map(({ title }) => title),
    );
  });

  test('airports: menu, sort and columns', async () => {
    await open('built/airports.html');
    await enter('[data-group-name=state]', 'RI');
    await click('.filtering-sort[data-group-name=latitude]');
    await click('[data-column=code] [data-move=later]');
    await shows(
      'td:nth-child(3)',
      airports()
        .filter(({ state }) => state === 'RI')
        .sort((a, b) => a.latitude - b.latitude)
        .map(({ iata }) => iata),
    );
  });

  test('a live table takes a new row', async () => {
    await open('editable.html');
    await click('#add');
    await shows('td:nth-child(3)', ['0.5', '1', '2', '12', '20']);
  });

  test.each(['cities', 'cities-server'])('%s: records arrive under a link’s filter', async (page) => {
    await open(`built/${page}.html?country=Iceland&population.min=10000`);
    const expected = cities().filter(({ country, population }) => country === 'Iceland' && population >= 10_000);
    await shows(
      'h2',
      expected.sort((a, b) => b.population - a.population).map((city) => city.name),
    );
  });
});
