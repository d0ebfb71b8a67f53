import { DRAWN, type FilterData, findGroupName, formatSort, parseSort, type Plugin, readFlag } from '../../src';
import { create, createButton } from '../shared/create';
import { Drawings } from '../shared/drawings';
import { elementsOf } from '../shared/item-elements';
import { createTexts } from '../shared/texts';
import { PLACE, type Row, rowsOf } from './grid';
import type { TableColumn } from './read-header';
import { RowLayout } from './row-layout';

const TEXTS = { earlier: 'Move {column} earlier', later: 'Move {column} later', up: '↑', down: '↓' };

export interface ColumnsOptions {
  /** The columns that start hidden. @default those whose header has `data-hidden` */
  hidden?: readonly string[];
  /** `up` and `down` are what the buttons show; `earlier` and `later` their names for a screen reader. */
  texts?: Partial<typeof TEXTS>;
}

export interface ColumnsPlugin extends Plugin {
  /** The names of the columns that are shown, in their order. */
  readonly shown: string[];
}

declare module '../../src' {
  interface PluginMap {
    columns: ColumnsPlugin;
  }
}

const COLUMNS = 'filtering-columns';
const KEY = 'columns';

interface Entry {
  name: string;
  hidden: boolean;
}

/** Fills `.filtering-columns` with a list in which a table's columns are hidden, shown and moved. */
export function columns(options: ColumnsOptions = {}): ColumnsPlugin {
  let shownNames = (): string[] => [];
  return {
    name: 'columns',
    markup: [COLUMNS],
    get shown() {
      return shownNames();
    },
    setup(flow, scope) {
      const drawings = new Drawings(scope);
      const layout = new RowLayout(scope);
      const text = createTexts(TEXTS, options.texts);
      /** The columns that each row was last laid out with. */
      let laidOut = new WeakMap<Element, string>();
      let active = false;

      const tables = (): [HTMLTableElement, readonly TableColumn[]][] => [...(flow.plugin('table')?.tables ?? [])];
      // A column with no header, such as one of checkboxes, keeps its place.
      const named = (): TableColumn[] => [
        ...new Map(
          tables().flatMap(([, list]) =>
            list.filter(({ label, header }) => label || header).map((column) => [column.name, column]),
          ),
        ).values(),
      ];
      const namesInMarkup = (): string[] => named().map(({ name }) => name);
      const entriesOf = (filterData: FilterData): Entry[] => parseEntries(filterData.get(KEY), namesInMarkup());
      const change = (edit: (entries: Entry[]) => void): void =>
        flow.update((filterData) => {
          const entries = entriesOf(filterData);
          edit(entries);
          filterData.set(KEY, formatEntries(entries, namesInMarkup()));
        });
      shownNames = () =>
        entriesOf(flow.filterData)
          .filter(({ hidden }) => !hidden)
          .map(({ name }) => name);

      const drawEntry = (host: HTMLElement, { name, label }: TableColumn): HTMLElement => {
        const button = (direction: 'earlier' | 'later'): HTMLElement =>
          createButton(
            host,
            { 'data-move': direction, 'aria-label': text(host, direction, { column: label || name }) },
            text(host, direction === 'earlier' ? 'up' : 'down'),
          );
        const toggle = create(
          host,
          'label',
          {},
          create(host, 'input', { type: 'checkbox', value: name }),
          ` ${label || name}`,
        );
        return create(
          host,
          host.matches('ul,ol') ? 'li' : 'div',
          { 'data-column': name },
          toggle,
          button('earlier'),
          button('later'),
        );
      };

      scope.ownsSetting = (key) => key === KEY && tables().length > 0;
      scope.on('read', ({ filterData, first }) => {
        const isHidden = ({ name, header }: TableColumn): boolean =>
          !!(
            options.hidden?.includes(name) ??
            (header && (readFlag(header, 'data-hidden') ?? (header.hidden && !header.hasAttribute(PLACE))))
          );
        if (first)
          filterData.set(
            KEY,
            formatEntries(
              named().map((column) => ({ name: column.name, hidden: isHidden(column) })),
              namesInMarkup(),
            ),
          );
      });
      scope.on('scan', () => {
        laidOut = new WeakMap();
        active ||= tables().some(([element]) => element.querySelector(`[${PLACE}]`));
      });

      scope.on('write', ({ filterData }) => {
        for (const host of flow.elements(COLUMNS)) {
          const entries = entriesOf(filterData);
          const isLast = entries.filter(({ hidden }) => !hidden).length === 1;
          const { elements } = drawings.draw(
            host,
            entries.map(({ name }) => name),
            (name) =>
              drawEntry(
                host,
                named().find((column) => column.name === name)!,
              ),
          );
          entries.forEach(({ hidden }, at) => {
            const [box, earlier, later] = elements[at].querySelectorAll<HTMLInputElement>('input,button');
            box.checked = !hidden;
            box.disabled = isLast && !hidden;
            // Not disabled outright, or the button would lose the focus as its column reaches the end.
            scope.setAttribute(earlier, 'aria-disabled', at === 0 && 'true');
            scope.setAttribute(later, 'aria-disabled', at === entries.length - 1 && 'true');
          });
        }
      });

      scope.on('paint', ({ filterData, items }) => {
        if (!(active ||= !!filterData.get(KEY))) return;
        const entries = entriesOf(filterData);
        const shownRows = items.flatMap(elementsOf);
        for (const [element, list] of tables()) {
          const positions = positionsOf(list, entries);
          const layOut = (rows: Row[]): void => {
            if (rows.length === 0 || laidOut.get(rows[0]) === `${positions}`) return;
            laidOut.set(rows[0], `${positions}`);
            layout.apply(rows, positions);
          };
          // Rows that are hidden wait until they are shown.
          for (const row of shownRows) if (row.parentElement?.closest('table') === element) layOut([row as Row]);
          if (laidOut.get(element) === `${positions}`) continue;
          laidOut.set(element, `${positions}`);
          for (const section of element.children)
            layOut(
              rowsOf(section).filter(
                (row) => !row.matches(`.${flow.parser.options.itemClass},.filtering-detail,[${DRAWN}]`),
              ),
            );
        }
      });

      scope.listen('change', `.${COLUMNS} [data-column] input`, ({ value, checked }: HTMLInputElement) =>
        change((entries) => (entries.find(({ name }) => name === value)!.hidden = !checked)),
      );
      scope.listen('click', `.${COLUMNS} [data-move]:not([aria-disabled])`, (button) =>
        change((entries) => {
          const from = entries.findIndex(({ name }) => name === button.parentElement!.dataset.column);
          entries.splice(from + (button.dataset.move === 'later' ? 1 : -1), 0, ...entries.splice(from, 1));
        }),
      );
    },
  };
}

/** The setting lists the columns in order, with a hyphen before each hidden one. If none was moved, only the hidden. */
function formatEntries(entries: Entry[], original: string[]): string {
  const isMoved = entries.some(({ name }, at) => name !== original[at]);
  return formatSort(
    entries
      .filter(({ hidden }) => isMoved || hidden)
      .map(({ name, hidden }) => ({ groupName: name, descending: hidden })),
  );
}

function parseEntries(setting: string | undefined, original: string[]): Entry[] {
  const listed = new Map(
    parseSort(setting).map(({ groupName, descending }) => [findGroupName(original, groupName), descending]),
  );
  const order = [...listed.values()].includes(false) ? [...new Set([...listed.keys(), ...original])] : original;
  const entries = order.filter((name) => name !== undefined).map((name) => ({ name, hidden: !!listed.get(name) }));
  return entries.every(({ hidden }) => hidden) ? entries.map(({ name }) => ({ name, hidden: false })) : entries;
}

/** The original positions of a table's shown columns, in their new order. */
function positionsOf(list: readonly TableColumn[], entries: Entry[]): number[] {
  const names = list.map(({ name }) => name);
  const movable = entries.filter(({ name }) => names.includes(name));
  const queue = [...movable];
  return names.flatMap((name, position) => {
    if (!movable.some((entry) => entry.name === name)) return position;
    const entry = queue.shift()!;
    return entry.hidden ? [] : names.indexOf(entry.name);
  });
}
