import type { Item } from '../core';
import { itemsAt } from '../core/item-index';
import { classSwitch } from './class-switch';
import type { View } from './events';
import type { FilteringFlowOptions } from './flow-options';
import { HIDDEN } from './markup';
import { reorder } from './reorder';

/** Where the square of the items that leave, for each that stays, passes this, they leave in long unbroken runs. */
const LONG_RUNS = 200_000;

/** The only code that hides, shows and moves items. It touches just those that enter or leave the view. */
export class Painter {
  /** Whether the elements may stand in another order than their items. */
  displaced = false;
  readonly #options: Required<FilteringFlowOptions>;
  #items: readonly Item[] = [];
  #rows: Uint32Array = new Uint32Array(0);
  #shown = new Uint8Array(0);

  constructor(options: Required<FilteringFlowOptions>) {
    this.#options = options;
  }

  /** Shows a view of these items, and returns the shown ones. */
  paint(items: readonly Item[], view: View): Item[] {
    const wasRebuilt = items !== this.#items && this.#items.length > 0;
    if (items !== this.#items) this.#release(items);
    const rows = view.rows.subarray(view.from, view.to);
    const [formerRows, before] = [this.#rows, this.#shown];
    const shown = new Uint8Array(items.length);
    const [show, hide] = [this.#switch(false), this.#switch(true)];

    for (let at = 0; at < rows.length; at++) {
      shown[rows[at]] = 1;
      if (before[rows[at]] === 0) show(items[rows[at]]);
      if (at > 0 && rows[at] < rows[at - 1]) this.displaced = true;
    }
    const leaving = [];
    for (let at = 0; at < formerRows.length; at++) if (!shown[formerRows[at]]) leaving.push(items[formerRows[at]]);
    for (let row = before.length; row < items.length; row++) {
      if (shown[row]) show(items[row]);
      else if (items[row].data?.element) leaving.push(items[row]);
    }
    // After a change to the schema, all that are hidden count as leaving, though most were hidden before.
    const last: Element | undefined = leaving.at(-1)?.data?.element;
    if (leaving.length ** 2 > LONG_RUNS * (rows.length + 1) && last?.localName === 'li' && !wasRebuilt) {
      dropLayoutOfList(last.parentElement);
    }
    leaving.forEach(hide);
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
    this.#items.filter((item) => item.data?.element && !kept.has(item)).forEach(this.#switch(false));
    [this.#items, this.#rows, this.#shown] = [items, new Uint32Array(0), new Uint8Array(0)];
  }

  /** Gives the function that hides an item, or the one that shows it. */
  #switch(hidden: boolean): (item: Item) => void {
    const { filteredItemClass, hide } = this.#options;
    const switchClass = classSwitch(filteredItemClass, hidden);
    return ({ data }) => {
      if (data?.element) switchClass(data.element);
      if (!data?.followers) return;
      for (const follower of data.followers as Element[]) {
        switchClass(follower);
        follower.toggleAttribute(HIDDEN, hidden && hide);
      }
    };
  }
}

/**
 * Chromium renumbers a list for each `li` that is hidden, walking past those hidden before it: seconds for a few
 * thousand in a row. Hiding the list itself for an instant drops all their boxes at once.
 */
function dropLayoutOfList(list?: Element | null): void {
  if (!list || list.hasAttribute(HIDDEN)) return;
  list.toggleAttribute(HIDDEN);
  list.ownerDocument.defaultView?.getComputedStyle(list).getPropertyValue('display');
  list.toggleAttribute(HIDDEN);
}
