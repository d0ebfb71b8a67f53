import { type Spelling, valueKey } from '../values/names';
import { remember } from '../values/remember';
import type { Cell, Column } from './column';

/** Numbers a column's values so that spellings which match each other, such as `Red` and `red `, share a slot. */
export class Facet {
  /** Stands for the spelling rules, in the keys of what is cached under them. */
  readonly rules: string;
  /** The first spelling seen for each slot. */
  readonly names: string[] = [];
  /** The slots of each cell, by code. */
  readonly slotsByCode: number[][] = [];
  readonly #slotsByKey = new Map<string, number>();
  readonly #slotsBySpelling = new Map<string, number>();
  readonly #keyOf: (name: string) => string;

  /** The facet of a column under some spelling rules, which is kept and extended from pass to pass. */
  static of(column: Column, { caseSensitive, type }: Spelling, twins: string[]): Facet {
    const rules = JSON.stringify([caseSensitive, type, twins]);
    const exact = new Set(caseSensitive ? [] : twins);
    // No other key begins with a space.
    const keyOf = (name: string): string => (exact.has(name) ? ` ${name}` : valueKey(name, { caseSensitive, type }));
    return column.derived(rules, () => new Facet(rules, keyOf)).extend(column.cells);
  }

  private constructor(rules: string, keyOf: (name: string) => string) {
    this.rules = rules;
    this.#keyOf = keyOf;
  }

  /** The slot that a name matches, or -1 where no item has that value. */
  slotOf(name: string): number {
    return this.#slotsBySpelling.get(name) ?? this.#slotsByKey.get(this.#keyOf(`${name}`)) ?? -1;
  }

  /** Takes in the cells that were added since the last call. */
  extend(cells: readonly Cell[]): this {
    const add = (name: string): number =>
      remember(this.#slotsByKey, this.#keyOf(name), () => this.names.push(name) - 1);
    for (let code = this.slotsByCode.length; code < cells.length; code++) {
      const slots = cells[code].map((value) => remember(this.#slotsBySpelling, `${value}`, add));
      this.slotsByCode.push(slots.length > 1 ? [...new Set(slots)] : slots);
    }
    return this;
  }
}
