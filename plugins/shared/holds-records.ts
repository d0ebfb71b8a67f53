import type { Item, Result } from '../../src';

/** Whether a result has records of some kind. They stand before or after the items of the markup, so the ends tell. */
export function holdsRecords({ rows: { items } }: Result, isOfKind: (item: Item) => boolean): boolean {
  return items.length > 0 && (isOfKind(items[0]) || isOfKind(items.at(-1)!));
}
