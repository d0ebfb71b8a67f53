import type { Item } from '../core';
import { remember } from '../values/remember';

type Block = Element[];

/** An item's element, and the siblings in `data.followers` that are hidden and moved with it. */
export function elementsOf({ data }: Item): Block {
  return data.followers ? [data.element, ...data.followers] : [data.element];
}

/**
 * Puts items' elements in the order of the list, each within its own parent. They only trade places among themselves,
 * so hidden items, headings and fixed rows stay where they are.
 */
export function reorder(items: readonly Item[]): void {
  const byParent = new Map<ParentNode, Block[]>();
  for (const item of items) {
    const parent = item.data?.element?.parentNode;
    if (parent) remember(byParent, parent, () => []).push(elementsOf(item));
  }

  for (const [parent, blocks] of byParent) {
    let end = 0;
    for (const { places, next } of findRuns(parent, blocks)) {
      const start = end;
      end += places.length;
      const staying = longestRise(places.filter((place) => place >= start && place < end));
      for (let place = end - 1, anchor = next; place >= start; anchor = blocks[place--][0]) {
        if (!staying.has(place)) move(parent, blocks[place], anchor);
      }
    }
  }
}

/** The stretches of blocks that stand side by side: the place in the list of each block, and the node after the last. */
function findRuns(parent: ParentNode, blocks: Block[]): { places: number[]; next: Node | null }[] {
  const placeOf = new Map<Node, number>(blocks.map((block, place) => [block[0], place]));
  const runs = [];
  let left = blocks.length;
  for (
    let node: Node | null = parent.firstElementChild;
    node && left > 0;
    node = (node as Element | null)?.nextElementSibling ?? null
  ) {
    if (!placeOf.has(node)) continue;
    const places = [];
    for (; node && placeOf.has(node); left--) {
      const place: number = placeOf.get(node)!;
      places.push(place);
      node = withSpace(blocks[place]).at(-1)!.nextSibling;
    }
    runs.push({ places, next: node });
  }
  return runs;
}

/** A block with the white space after it, which parts inline items and so must travel with them. */
function withSpace(block: Block): Node[] {
  const next = block.at(-1)!.nextSibling;
  return next?.nodeType === 3 && !next.nodeValue!.trim() ? [...block, next] : block;
}

function move(parent: ParentNode, block: Block, anchor: Node | null): void {
  // moveBefore keeps frames loaded and animations running, where a browser has it.
  const insert =
    (parent.isConnected && (parent as { moveBefore?: Node['insertBefore'] }).moveBefore) || parent.insertBefore;
  for (const node of withSpace(block)) insert.call(parent, node, anchor);
}

/** A longest rising subsequence: the most blocks that can stay put while the others move around them. */
function longestRise(places: number[]): Set<number> {
  const tails: number[] = [];
  const previous = new Map<number, number>();
  for (const place of places) {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tails[middle] < place) low = middle + 1;
      else high = middle;
    }
    tails[low] = place;
    if (low > 0) previous.set(place, tails[low - 1]);
  }
  const rise = new Set<number>();
  for (let place = tails.at(-1); place !== undefined; place = previous.get(place)) rise.add(place);
  return rise;
}
