import type { FilteringFlow, Item, Scope } from '../../src';

const POSITION = 'data-filtering-position';

/**
 * Lets a copy of sorted markup, as Turbo and htmx keep for Back, find its original order again. Only shown items are
 * ever moved, so only they are stamped with their position; the others still stand in order among themselves.
 */
export function keepOriginalOrder(flow: FilteringFlow, scope: Scope): void {
  const stamped = new WeakSet<Element>();
  let scanned = false;
  let isCopy = false;
  let hasSorted = false;

  scope.on('scan', () => {
    if (scanned) return;
    scanned = true;
    isCopy = !!flow.root.querySelector(`[${POSITION}]`);
    if (!isCopy) return;
    const positionOf = (item: Item): number => parseInt(item.data?.element?.getAttribute(POSITION));
    const unmoved = flow.schema.items.filter((item) => isNaN(positionOf(item))).reverse();
    const items: Item[] = [];
    for (const item of flow.schema.items
      .filter((each) => positionOf(each) >= 0)
      .sort((a, b) => positionOf(a) - positionOf(b))) {
      while (items.length < positionOf(item) && unmoved.length > 0) items.push(unmoved.pop()!);
      items.push(item);
    }
    flow.schema.items = items.concat(unmoved.reverse());
  });

  scope.on('arrange', ({ view }) => (view.displaced ||= isCopy));

  scope.on('paint', ({ filterData, view, items }) => {
    if (!(hasSorted ||= isCopy || !!filterData.get('sort'))) return;
    items.forEach(({ data }, at) => {
      if (!data?.element || data.record !== undefined || stamped.has(data.element)) return;
      stamped.add(data.element);
      data.element.setAttribute(POSITION, view.rows[view.from + at]);
    });
  });

  scope.defer(() => {
    for (const { data } of hasSorted ? flow.schema.items : []) data?.element?.removeAttribute(POSITION);
  });
}
