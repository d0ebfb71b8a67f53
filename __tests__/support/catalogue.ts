import fc from 'fast-check';

export const PRODUCTS = Array.from({ length: 60 }, (_, id) => ({
  id: id + 1,
  name: `${['boot', 'shoe', 'sock'][id % 3]} n${id}`,
  colour: ['red', 'blue', 'green', 'red'][(id * 7) % 4],
  tags: ['sale', 'new', 'eco'].filter((_, at) => (id >> at) & 1),
  price: (id * 37) % 101,
}));

export const CATALOGUE = `
  <div class="filtering-group" data-group-name="colour" data-generate></div>
  <div class="filtering-group" data-group-name="tags" data-generate></div>
  <input class="filtering-search"><input class="filtering-min" data-group-name="price">
  <nav class="filtering-pagination"></nav><p class="filtering-summary" data-text="{from} {to} {count} {total}"></p>
  <template class="filtering-template"><p>{{name}}</p></template>`;

export const aLink = fc
  .tuple(
    fc.subarray(['colour=red', 'colour=blue', 'tags=sale', 'tags=eco', 'price.min=20', 'price.max=70', 'q=boot']),
    fc.constantFrom('', 'sort=price', 'sort=-price'),
    fc.constantFrom('', 'page=2', 'page=9'),
  )
  .map((parts) => parts.flat().join('&'));
