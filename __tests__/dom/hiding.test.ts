import { $$, filter, group, started } from '../support/page';

const classes = () => $$('.filtering-item').map((each) => each.getAttribute('class').replace('filtering-item', ''));

test.each([
  ['div', 'p'],
  ['svg', 'g'],
])('items in a <%s> each keep their own classes as they are hidden and shown', (parent, tag) => {
  const items = ['', '', ' big', ' big', ''].map(
    (own) => `<${tag} class="filtering-item${own}" data-filter-c="a"></${tag}>`,
  );
  started(
    `${group('c', ['a', 'b'])}<${parent}>${items.join('')}<${tag} class="filtering-item" data-filter-c="b"></${tag}></${parent}>`,
  );
  filter('b').click();
  expect(classes()).toEqual([' filtered', ' filtered', ' big filtered', ' big filtered', ' filtered', '']);
  $$('.filtering-item')[1].classList.add('late');
  filter('b').click();
  expect(classes()).toEqual(['', ' late', ' big', ' big', '', '']);
});
