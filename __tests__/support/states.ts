import fc from 'fast-check';
import { FilterData } from 'filtering-flow/core';

const AWKWARD = [
  'page',
  'q',
  'sort',
  'a.not',
  'a.is',
  'price.min',
  'x-ray',
  '__proto__',
  'R&D 50%+',
  'Nuts, salted',
  'a=b#c',
  '茶',
];

export const aName = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ minLength: 1, unit: 'grapheme' }));

export const aState = fc
  .record({
    filters: fc.array(fc.tuple(fc.constantFrom('checkFilter', 'excludeFilter'), aName, aName)),
    settings: fc.dictionary(
      fc.constantFrom('q', 'sort', 'page', 'per-page', 'price.min', 'a.b.max', 'q.name', 'x-view'),
      aName,
    ),
  })
  .map(({ filters, settings }) => {
    const state = new FilterData();
    for (const [method, groupName, name] of filters) state[method](groupName, name);
    for (const [key, value] of Object.entries(settings)) state.set(key, value);
    return state;
  });

export const contentOf = (state) => [
  state.checkedFilters,
  state.excludedFilters,
  new Map(state.settingKeys.map((key) => [key, state.get(key)])),
];
