import {
  DRAWN,
  type FilterData,
  type FilteringFlow,
  foldText,
  type GroupResult,
  type ParsedData,
  type Plugin,
  Priority,
  readFlag,
  type Result,
  surroundingsOf,
  valueKey,
} from '../../src';
import { create, createButton } from '../shared/create';
import { Drawings } from '../shared/drawings';
import { preventSubmit } from '../shared/fields';
import { groupNameOf, isSameGroup, readList } from '../shared/group-names';
import { readCount } from '../shared/read-count';
import { createTexts } from '../shared/texts';
import { type FilterKind, filterMaker, LABEL, templateOf } from './draw-filter';
import { ValueList } from './value-list';

const TEXTS = { all: 'All', more: 'Show more', less: 'Show less' };

/** Each option is the default for the `data-*` attribute of that name on a group. */
export interface GenerateOptions {
  /** What a bare `data-generate` draws. @default 'checkbox' */
  kind?: FilterKind;
  /** With a hyphen before it, the other way round. @default 'name' */
  order?: 'name' | '-name' | 'count' | '-count' | readonly string[];
  /** How many filters to draw before "Show more". @default all */
  limit?: number;
  /** Whether to leave out filters with no possible items. @default false */
  hideEmpty?: boolean;
  texts?: Partial<typeof TEXTS>;
}

const FIND = 'filtering-find';
const SHOW_MORE = 'filtering-show-more';
const MOST_SHOWN_A_CLICK = 200;

/** Draws a group's filters from its items' values, and lets long lists of filters be cut short and searched. */
export function generate(options: GenerateOptions = {}): Plugin {
  return {
    name: 'generate',
    markup: ['data-generate', FIND, SHOW_MORE, LABEL],
    setup(flow, scope) {
      const filters = new Drawings(scope);
      const buttons = new Drawings(scope);
      const text = createTexts(TEXTS, options.texts);
      const lists = new WeakMap<object, ValueList>();
      const extras = new WeakMap<Element, number>();
      const onMore = new WeakMap<Element, () => void>();

      /** Brings one group element up to date, and says whether any filter element came or went. */
      const draw = (holder: HTMLElement, group: GroupResult, filterData: FilterData, result: Result): boolean => {
        const { schemaGroup } = group;
        const template = templateOf(holder);
        const generates = holder.hasAttribute('data-generate') || template?.parentNode === holder;
        const limit = readCount(flow, holder, 'data-limit') ?? (generates ? options.limit : undefined);
        const hideEmpty = readFlag(holder, 'data-hide-empty') ?? options.hideEmpty;
        const find = findBoxOf(flow, holder);
        if (!generates && !limit && !hideEmpty && !find) return false;

        const list = lists.get(schemaGroup) ?? new ValueList();
        lists.set(schemaGroup, list);
        if (generates) list.follow(flow, group, result.partial);
        const chosen = respell(filterData, group, list);
        const written = writtenFilters(holder, group);
        const writtenKeys = new Set([...written.keys()].map((name) => valueKey(name, schemaGroup.options)));
        const isWritten = (name: string): boolean =>
          writtenKeys.size > 0 && writtenKeys.has(valueKey(name, schemaGroup.options));
        const drawable = generates ? [...new Set([...list.names, ...chosen])].filter((name) => !isWritten(name)) : [];

        const wanted = foldText(find?.value.trim() ?? '');
        const passes = (name: string): boolean =>
          (!hideEmpty || group.countOf(name) > 0) &&
          (!wanted ||
            list.holds(name, wanted) ||
            !!written.get(name)?.some((part) => foldText(part.textContent).includes(wanted)));
        const candidates = [
          ...written.keys(),
          ...inOrder(drawable, group, readList(holder.dataset.order) ?? [options.order ?? 'name'].flat()),
        ];
        const passing = candidates.filter((name) => name && passes(name));
        const room = (limit || Infinity) + (extras.get(holder) ?? 0);
        const shown = new Set([...passing.slice(0, room), ...chosen]);

        for (const [name, parts] of written) {
          for (const part of parts)
            scope.setHidden(part, !shown.has(name) && schemaGroup.getFilter(name)!.rule !== 'all');
        }

        const isSelect = holder.localName === 'select';
        const hasMore = passing.some((name) => !shown.has(name));
        const outside = isSelect || /^[ou]l$/.test(holder.localName);
        const buttonKeys = limit && (hasMore || (extras.get(holder) && passing.length > limit)) ? ['more'] : [];
        const [button] = buttons.draw(
          holder,
          buttonKeys,
          () => createButton(holder, { class: SHOW_MORE }),
          outside ? { parent: holder.parentElement!, anchor: holder.nextSibling } : {},
        ).elements;
        if (button) {
          scope.setText(button, text(holder, hasMore ? 'more' : 'less'));
          button.setAttribute('aria-expanded', `${!hasMore}`);
          onMore.set(button, () => extras.set(holder, hasMore ? room - limit! + MOST_SHOWN_A_CLICK : 0));
        }
        if (!generates) return false;

        // A select always shows one of its options, so it needs one that stands for no choice.
        const needsAll = isSelect && !holder.hasAttribute('multiple') && !written.has('');
        const names = [
          ...(needsAll ? [''] : []),
          ...candidates.filter((name) => shown.has(name) && !written.has(name)),
        ];
        const make = filterMaker(flow, holder, options.kind ?? 'checkbox');
        const makeAny = (name: string): HTMLElement =>
          name ? make(name) : create(holder, 'option', { value: '' }, text(holder, 'all'));
        return filters.draw(holder, names, makeAny, {
          parent: template?.parentElement ?? holder,
          anchor: template ?? button,
        }).changed;
      };

      scope.on(
        'arrange',
        ({ result, filterData }) => {
          const changes = result.groups.flatMap((group) =>
            ((group.schemaGroup.data as ParsedData | undefined)?.elements ?? []).map((holder) =>
              draw(holder, group, filterData, result),
            ),
          );
          if (changes.includes(true)) flow.refreshFilters();
        },
        Priority.draw,
      );

      scope.listen('input', `.${FIND}`, () => flow.update());
      preventSubmit(scope, `.${FIND}`);
      scope.listen('click', `.${SHOW_MORE}`, (button) => {
        onMore.get(button)?.();
        flow.update();
      });
    },
  };
}

function findBoxOf(flow: FilteringFlow, holder: HTMLElement): HTMLInputElement | undefined {
  return flow
    .elements<HTMLInputElement>(FIND)
    .find((input) => holder.contains(input) || isSameGroup(groupNameOf(input), groupNameOf(holder)));
}

/** The filters that the author wrote into a group element, each with the elements that make up all of it. */
function writtenFilters(holder: HTMLElement, { schemaGroup }: GroupResult): Map<string, HTMLElement[]> {
  const written = new Map<string, HTMLElement[]>();
  for (const { name, data } of schemaGroup.filters) {
    const element = (data as ParsedData | undefined)?.elements?.find(
      (each) => holder.contains(each) && !each.closest(`[${DRAWN}]`),
    );
    if (!element) continue;
    const inList = element.parentElement !== holder && element.parentElement!.matches('li');
    written.set(
      name,
      element.matches('input') ? surroundingsOf(element, holder) : [inList ? element.parentElement! : element],
    );
  }
  return written;
}

/** The group's checked and excluded names. One from a link is first spelled as the items spell it. */
function respell(filterData: FilterData, group: GroupResult, list: ValueList): string[] {
  const { schemaGroup } = group;
  return [filterData.checkedFilters, filterData.excludedFilters].flatMap((filters) => {
    const names = [...(filters.get(schemaGroup.name) ?? [])].map((name) =>
      schemaGroup.getFilter(name) ? name : list.spellingOf(name, group),
    );
    if (names.length > 0) filters.set(schemaGroup.name, new Set(names));
    return names;
  });
}

/** Names that are in order of name, put in the order asked for. */
function inOrder(names: string[], group: GroupResult, order: string[]): string[] {
  const word = `${order}`.toLowerCase();
  if (word === 'name' || word === '-name') return word === 'name' ? names : names.reverse();
  const keys = order.map((name) => valueKey(name));
  const placeOf = (name: string): number =>
    word === 'count'
      ? -group.countOf(name)
      : word === '-count'
        ? group.countOf(name)
        : keys.indexOf(valueKey(name)) + 1 || keys.length + 1;
  return names
    .map((name) => ({ name, place: placeOf(name) }))
    .sort((a, b) => a.place - b.place)
    .map(({ name }) => name);
}
