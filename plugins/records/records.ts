import {
  type FilteringFlow,
  type Item,
  type Plugin,
  readField,
  RecordItem,
  type Scope,
  type UserData,
} from '../../src';
import { readCount } from '../shared/read-count';
import { fetchOf } from './fetch-text';
import { isObject } from './json-reader';
import { LOAD_MARKUP, LoadState } from './load-state';
import { breather, pacedUpdates } from './pace';
import { Renderer, type RenderOptions, TEMPLATE } from './renderer';
import { listOf, type Source, type SourceOptions, SourceReader } from './source-reader';

export interface RecordsOptions<Fields = UserData> extends RenderOptions<Fields>, SourceOptions {
  /** @default the template's `data-src`, else a `script[type="application/json"]` in the root */
  source?: Source;
  /** The field by which `update` and `remove` know a record. @default the template's `data-id`, else 'id' */
  id?: string;
  /** Changes each record before it is added. Return `null` to leave it out. */
  transform?: (record: UserData) => Fields | null | undefined;
  /** Loading stops here. @default the template's `data-max-records`, else 2,000,000 */
  maxRecords?: number;
}

type Id = string | number;

export interface RecordsPlugin<Fields = UserData> extends Plugin {
  /** Every record, in the original order. */
  readonly records: Fields[];
  add(records: Fields | Iterable<Fields>): void;
  /** Merges fields into the record with that id. */
  update(id: Id, fields: Partial<Fields>): void;
  /** Merges each of these into the record with the same id. */
  update(records: Partial<Fields> | Partial<Fields>[]): void;
  remove(which: Id | Iterable<Id> | ((record: Fields) => unknown)): void;
  /** Draws the records anew with another template, the selector of one, or a function. */
  setTemplate(template: HTMLTemplateElement | string | ((record: Fields) => HTMLElement)): void;
  /** Draws one more stretch of a list that has no pages, as scrolling does. */
  more(): void;
  /** A fresh element for a record, which is not put into the page. */
  render(record: Fields): HTMLElement | undefined;
}

declare module '../../src' {
  interface PluginMap {
    records: RecordsPlugin;
  }
}

/** How many records are taken in without a pause. */
const SLICE = 5000;

class LocalItem extends RecordItem {}

/** Makes an item of each JSON record, and draws those that are shown from a template. */
export function records<Fields = UserData>(options: RecordsOptions<Fields> = {}): RecordsPlugin<Fields> {
  let flow: FilteringFlow;
  let renderer: Renderer;
  let count = 0;

  const items = (): Item[] => flow.schema.items.filter((item) => item instanceof LocalItem);
  const idOf = (record: unknown): string => `${readField(record, options.id ?? renderer.template?.dataset.id ?? 'id')}`;

  /** Adds records without a pass, and says whether there is room for more. */
  const take = (list: unknown[]): boolean => {
    const { template } = renderer;
    const most = options.maxRecords ?? (template && readCount(flow, template, 'data-max-records')) ?? 2_000_000;
    for (const raw of list) {
      const changed = options.transform?.(raw);
      const record = changed === undefined ? raw : changed;
      if (record === null || record === undefined) continue;
      if (count >= most) {
        flow.warn(
          `Stopped at ${most.toLocaleString('en')} records. Raise maxRecords, or leave the filtering to a server with remote().`,
        );
        return false;
      }
      count++;
      flow.schema.addItem(new LocalItem(isObject(record) ? record : { value: record }));
    }
    return true;
  };

  const load = (scope: Scope): void => {
    const { template } = renderer;
    const src = template?.dataset.src?.trim();
    const script = src?.startsWith('#')
      ? flow.root.ownerDocument.getElementById(src.slice(1))
      : template && !src && !template.dataset.remote
        ? inlineScriptOf(flow, template)
        : undefined;
    const given = options.source ?? (script ? undefined : src);
    const url = typeof given === 'string' || 'href' in Object(given) ? `${given}` : undefined;
    const what = url ?? (script ? 'the JSON in the page' : 'the records');

    // The global one, to suit the global fetch where a window has none of its own.
    const requests = new AbortController();
    scope.defer(() => requests.abort());
    const reader = new SourceReader(
      {
        ...options,
        batch: options.batch ?? (template && readCount(flow, template, 'data-batch')),
        encoding: options.encoding ?? template?.dataset.encoding,
        fetch: options.fetch ?? fetchOf(scope.window),
      },
      requests.signal,
      (message) => flow.warn(`In ${what}: ${message}`),
    );
    const update = pacedUpdates(flow, scope);
    const state = new LoadState(flow, scope, () => {
      void stream(source);
      flow.update();
    });

    const stream = async (from: Source): Promise<void> => {
      const breathe = breather();
      state.progress();
      try {
        const address =
          url && (URL.canParse?.(url, flow.root.baseURI) === false ? url : new URL(url, flow.root.baseURI).href);
        reading: for await (const { records: list, share } of reader.read(address || from)) {
          for (let at = 0; at < list.length; at += SLICE) {
            if (scope.signal.aborted || !take(list.slice(at, at + SLICE))) break reading;
            update();
            await breathe();
          }
          state.progress(share);
        }
        update(() => state.finish());
      } catch (error) {
        update(() => state.fail(what, error));
      }
    };

    let source = given as Source;
    try {
      if (script) source = reader.parse(script.textContent);
      const isAtHand = !url && isObject(source) && !('then' in source) && !(Symbol.asyncIterator in source);
      if (isAtHand) source = listOf(source);
      // A short list is in before the first pass, so the page never shows as loading.
      if (isAtHand && (source as unknown[]).length <= SLICE) take(source as unknown[]);
      else if (source) void stream(source);
    } catch (error) {
      state.fail(what, error);
    }
  };

  return {
    name: 'records',
    markup: [TEMPLATE, ...LOAD_MARKUP],
    get records() {
      return items().map(({ data }) => data.record);
    },
    add(added) {
      take(isObject(added) && Symbol.iterator in added ? [...(added as Iterable<Fields>)] : [added]);
      flow.update();
    },
    update(target: unknown, fields?: object) {
      const changes = new Map(
        fields ? [[`${target}`, fields]] : ([target].flat() as object[]).map((each) => [idOf(each), each]),
      );
      const unknown = new Set(changes.keys());
      for (const item of items()) {
        const id = idOf(item.data.record);
        if (!changes.has(id)) continue;
        unknown.delete(id);
        item.data.record = { ...item.data.record, ...changes.get(id) };
        item.touch();
        renderer.forget([item]);
      }
      for (const id of unknown)
        flow.warn(`No record has the id "${id}", so none was updated. Check the id option, or use add().`);
      flow.update();
    },
    remove(which) {
      const ids = new Set((isObject(which) ? [...(which as Iterable<Id>)] : [which]).map(String));
      const removed = items().filter(({ data }) =>
        typeof which === 'function' ? which(data.record) : ids.has(idOf(data.record)),
      );
      count -= removed.length;
      flow.schema.removeItems(removed);
      flow.update();
    },
    setTemplate(template) {
      renderer.setTemplate(template);
      flow.update();
    },
    more: () => renderer.more(),
    render: (record) => renderer.render(record),
    setup(joined, scope) {
      [flow, count] = [joined, 0];
      renderer = new Renderer(flow, scope, options, (item) => item instanceof LocalItem);
      scope.defer(() => flow.schema.removeItems(flow.schema.items.filter((item) => item instanceof LocalItem)));
      // The template may come later than the root.
      let started = false;
      scope.on('scan', () => {
        if (started || !(options.source || renderer.template)) return;
        started = true;
        load(scope);
      });
    },
  };
}

function inlineScriptOf({ root }: FilteringFlow, template: HTMLTemplateElement): Element | null {
  const selector = 'script[type="application/json"]';
  return template.parentElement?.querySelector(selector) ?? root.querySelector(selector);
}
