import fc from 'fast-check';
import { FilterData } from 'filtering-flow/core';
import { aState, contentOf } from '../support/states';

test('any state survives a query string, JSON and cloning', () => {
  fc.assert(
    fc.property(aState, (state) => {
      const url = new URL(`https://example.test/?${state}`);
      for (const copy of [
        FilterData.fromParams(url.searchParams),
        FilterData.fromJSON(JSON.parse(JSON.stringify(state))),
        state.clone(),
      ]) {
        expect(contentOf(copy)).toEqual(contentOf(state));
        expect(copy.equals(state)).toBe(true);
      }
    }),
  );
});

test('a group named like a setting is written with .is', () => {
  const state = new FilterData();
  state.checkFilter('page', '3');
  state.set('page', 2);
  expect(`${state}`).toBe('page.is=3&page=2');
});

test('a filter is checked or excluded, never both', () => {
  const state = FilterData.fromParams('tag=sale');
  state.excludeFilter('tag', 'sale');
  expect(`${state}`).toBe('tag.not=sale');
  state.uncheckFilter('tag', 'sale');
  expect(state.excludedFilters.size).toBe(0);
});

test('a disabled group stays empty, also in a clone', () => {
  const state = FilterData.fromParams('colour=red');
  state.disableGroup('colour');
  const copy = state.clone();
  copy.checkFilter('colour', 'blue');
  expect(copy.checkedFilters.size).toBe(0);
});

test('a setting whose key would be read as a group is refused', () => {
  expect(() => new FilterData().set('view', 'grid')).toThrow(/x-/);
});
