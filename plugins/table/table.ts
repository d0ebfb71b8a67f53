import { DRAWN, Group, type Item, type Plugin, Priority, readFlag, type ValueReader } from '../../src';
import { createButton } from '../shared/create';
import { createTexts } from '../shared/texts';
import { cellValues } from './cell-values';
import { type Cell, gridOf, type Row, rowsOf } from './grid';
import { isBold, isHeading, readHeader, type TableColumn } from './read-header';
import { COPY, Unmerger } from './unmerge';

/** `sort` names the button of a header that has no text of its own to put in it. */
const TEXTS = { sort: 'Sort by {column}' };

export interface TableOptions {
  /** Whether headers become sort buttons. @default each header's or table's `data-sort`, else true */
  sortable?: boolean;
  texts?: Partial<typeof TEXTS>;
}

export interface TablePlugin extends Plugin {
  /** The columns of each table, in the markup's order. */
  readonly tables: ReadonlyMap<HTMLTableElement, readonly TableColumn[]>;
}

declare module '../../src' {
  interface PluginMap {
    table: TablePlugin;
  }
}

const TABLE = 'filtering-table';
const COLUMN = 'filtering-column';
const DETAIL = 'filtering-detail';
const FIXED = 'filtering-fixed';
const NO_ITEM = `.${DETAIL},.${FIXED},.filtering-empty,.filtering-loading,.filtering-error`;
const INTERACTIVE = 'a,button,input,select,textarea,label,details';

/** Makes each body row of a `table.filtering-table` an item, and each column a group. */
export function table(options: TableOptions = {}): TablePlugin {
  const tables = new Map<HTMLTableElement, TableColumn[]>();
  return {
    name: 'table',
    markup: [TABLE, COLUMN, DETAIL, FIXED, COPY],
    tables,
    setup(flow, scope) {
      const { itemClass } = flow.parser.options;
      const text = createTexts(TEXTS, options.texts);
      const unmerger = new Unmerger(scope);
      const seenRows = new WeakSet<Row>();
      const wrapped = new Map<HTMLElement, ChildNode[]>();
      let details = new Map<Element, Row[]>();
      tables.clear();

      const makeSortable = (element: HTMLTableElement, { name, label }: TableColumn, header: Cell): void => {
        const sortable = readFlag(header, 'data-sort') ?? readFlag(element, 'data-sort') ?? options.sortable ?? true;
        if (
          !sortable ||
          !flow.plugin('sort') ||
          header.matches('.filtering-sort') ||
          header.querySelector('.filtering-sort')
        )
          return;
        const nodes = [...header.childNodes];
        const plain = nodes.filter(
          (node) => !(node as Element).matches?.(INTERACTIVE) && !(node as Element).querySelector?.(INTERACTIVE),
        );
        const { sort, direction } = header.dataset;
        const button = createButton(header, {
          class: 'filtering-sort',
          'data-group-name': sort && sort !== 'true' ? sort : name,
          ...(direction && { 'data-direction': direction }),
        });
        header.insertBefore(button, plain[0] ?? null).append(...plain);
        if (!button.textContent.trim())
          button.setAttribute('aria-label', text(element, 'sort', { column: label || name }));
        wrapped.set(button, nodes);
      };

      const prepare = (element: HTMLTableElement, changed: Set<Element>, changedRows: Set<Element | null>): void => {
        const { rows: headerRows, columns } = readHeader(element);
        const describe = (list?: TableColumn[]): string =>
          JSON.stringify(list?.map(({ name, header }) => [name, header?.dataset.separator]));
        const isNew = describe(columns) !== describe(tables.get(element));
        tables.set(element, columns);

        for (const column of columns) {
          const { header, name } = column;
          if (!header) continue;
          if (!header.classList.contains(COLUMN) || changedRows.has(header.parentElement))
            changed.add(header.parentElement!).add(element);
          scope.setClass(header, COLUMN, true);
          scope.setAttribute(header, 'data-group-name', name);
          makeSortable(element, column, header);
        }
        for (const body of [...element.tBodies, element]) {
          unmerger.unmerge(body, headerRows, changed);
          for (const row of rowsOf(body)) {
            if (seenRows.has(row) && !isNew && !changedRows.has(row) && !changed.has(flow.root)) continue;
            seenRows.add(row);
            if (row.hasAttribute(DRAWN)) continue;
            scope.setClass(row, itemClass, !headerRows.includes(row) && isItem(row));
            changed.add(row);
          }
        }
      };

      const readRow = (item: Item, row: Row, columns: TableColumn[], reader: ValueReader): void =>
        gridOf([row])[0].forEach((cell, at) => {
          if (!cell || !columns[at]) return;
          const { name, header } = columns[at];
          const separator = header?.dataset.separator;
          for (const whole of cellValues(unmerger.originalOf(cell))) {
            for (const value of separator === undefined ? [whole] : reader.split(name, whole))
              if (value) item.addFilter(name, value);
          }
        });

      scope.on(
        'before-scan',
        ({ changed }) => {
          const elements = flow
            .elements(TABLE)
            .flatMap((each) =>
              each.matches('table') ? each : (each.querySelector('table') ?? []),
            ) as HTMLTableElement[];
          for (const element of tables.keys()) if (!elements.includes(element)) tables.delete(element);
          for (const button of wrapped.keys()) if (!flow.root.contains(button)) wrapped.delete(button);
          if (elements.length === 0) return;
          unmerger.follow(changed, flow.root);
          const changedRows = new Set([...changed].map((each) => each.closest('tr')));
          for (const element of elements) prepare(element, changed, changedRows);

          const before = details;
          details = detailsByRow(elements, itemClass);
          for (const row of new Set([...before.keys(), ...details.keys()])) {
            const [was, is] = [before.get(row) ?? [], details.get(row) ?? []];
            if (was.length !== is.length || is.some((detail, at) => detail !== was[at] || changedRows.has(detail)))
              changed.add(row);
          }
        },
        Priority.first - 1,
      );

      scope.on(
        'scan',
        ({ items }) => {
          if (tables.size === 0) return;
          const reader = flow.parser.createValueReader(flow.root);
          const read = new Set<TableColumn[]>();
          for (const item of items) {
            const row: Row | undefined = item.data?.record === undefined ? item.data?.element : undefined;
            const columns = row?.localName === 'tr' && tables.get(row.closest('table')!);
            if (!columns) continue;
            readRow(item, row, columns, reader);
            item.data.followers = details.get(row);
            read.add(columns);
          }
          for (const { name, label, header } of [...read].flat()) {
            if (header && !flow.schema.getGroup(name))
              flow.schema.addGroup(new Group(name, { element: header, label }));
          }
        },
        Priority.first - 1,
      );

      scope.defer(() => {
        for (const [button, nodes] of wrapped) {
          const header = button.parentElement;
          const now = [...button.childNodes];
          button.replaceWith(...now);
          if (nodes.every((node) => node.parentNode === header)) header?.append(...nodes);
        }
      });
    },
  };
}

/** Blank rows and rows of headings are no items, and stay where they are. */
function isItem(row: Row): boolean {
  if (row.matches(NO_ITEM)) return false;
  if (row.childElementCount === 1 && row.cells[0]?.colSpan > 1 && isBold(row)) return false;
  if (row.lastElementChild?.localName === 'th' && isHeading(row)) return false;
  return (
    /\S/.test(row.textContent) ||
    !!row.querySelector('img,svg,input,select,textarea,[data-value],[contenteditable]') ||
    Object.keys(row.dataset).length > 0
  );
}

/** The detail rows under each item's row. */
function detailsByRow(tables: HTMLTableElement[], itemClass: string): Map<Element, Row[]> {
  const details = new Map<Element, Row[]>();
  for (const detail of tables.flatMap((element) => [...element.querySelectorAll<Row>(`tr.${DETAIL}`)])) {
    let row = detail.previousElementSibling;
    while (row?.classList.contains(DETAIL)) row = row.previousElementSibling;
    if (row?.classList.contains(itemClass)) details.set(row, [...(details.get(row) ?? []), detail]);
  }
  return details;
}
