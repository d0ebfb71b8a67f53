import type { Item } from '../core';
import { itemsAt } from '../core/item-index';
import type { View } from './events';
import { elementsOf, reorder } from './reorder';

/** The only code that hides, shows and moves items. It touches just those that enter or leave the view. */
export class Painter {
  /** Whether the elements may stand in another order than their items. */
  displaced = false;
  readonly #hiddenClass: string;
  #items: readonly Item[] = [];
  #rows: Uint32Array = new Uint32Array(0);
  #shown = new Uint8Array(0);

  constructor(hiddenClass: string) {
    this.#hiddenClass = hiddenClass;
  }

  /** Shows a view of these items, and returns the shown ones. */
  paint(items: readonly Item[], view: View): Item[] {
    if (items !== this.#items) this.#release(items);
    const rows = view.rows.subarray(view.from, view.to);
    const [formerRows, before] = [this.#rows, this.#shown];
    const shown = new Uint8Array(items.length);

    for (let at = 0; at < rows.length; at++) {
      shown[rows[at]] = 1;
      if (before[rows[at]] === 0) this.#hide(items[rows[at]], false);
      if (at > 0 && rows[at] < rows[at - 1]) this.displaced = true;
    }
    for (let at = 0; at < formerRows.length; at++) if (!shown[formerRows[at]]) this.#hide(items[formerRows[at]], true);
    for (let row = before.length; row < items.length; row++) this.#hide(items[row], !shown[row]);
    [this.#rows, this.#shown] = [rows, shown];

    const shownItems = itemsAt(items, rows);
    if ((this.displaced ||= !!view.displaced)) reorder(shownItems);
    return shownItems;
  }

  /** Shows every item again, in its original place. */
  restore(): void {
    if (this.displaced) reorder(this.#items);
    this.#release([]);
  }

  /** Lets go of the items that are no longer in the list. The rows of the rest have changed, so they count as new. */
  #release(items: readonly Item[]): void {
    const kept = new Set(this.#items.length > 0 ? items.filter((item) => item.data?.element) : []);
    for (const item of this.#items) if (item.data?.element && !kept.has(item)) this.#hide(item, false);
    [this.#items, this.#rows, this.#shown] = [items, new Uint32Array(0), new Uint8Array(0)];
  }

  #hide(item: Item, hidden: boolean): void {
    if (item.data?.element) for (const element of elementsOf(item)) element.classList.toggle(this.#hiddenClass, hidden);
  }
}
