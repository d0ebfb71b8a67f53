import {
  type FilterData,
  type FilteringFlow,
  type Item,
  type Plugin,
  Priority,
  RecordItem,
  type Reply,
  type Result,
  type UserData,
} from '../../src';
import { checkStatus, type Fetch, fetchOf } from './fetch-text';
import { InstantSearch, type SearchClientOptions } from './instant-search';
import { LOAD_MARKUP, LoadState } from './load-state';
import { Renderer, type RenderOptions, STRETCH, TEMPLATE } from './renderer';
import { ServerResult } from './server-result';

/** Where the answers come from: a URL, your own function, or an InstantSearch client. */
export type RemoteSource<Fields = UserData> =
  | {
      /** The state is added to its query. @default the template's `data-remote` */
      url?: string | URL;
      /** Makes the requests, as for sending headers. @default the page's `fetch` */
      fetch?: never;
    }
  | { url: string | URL; fetch: Fetch }
  | {
      url?: undefined;
      /** Answers a state, which is given as a link's parameters. */
      fetch: (
        params: URLSearchParams,
        context: { signal: AbortSignal },
      ) => Reply<Fields> | Promise<Reply<Fields> | Response>;
    }
  | SearchClientOptions;

export type RemoteOptions<Fields = UserData> = RemoteSource<Fields> & RenderOptions<Fields>;

export interface RemotePlugin<Fields = UserData> extends Plugin {
  /** Asks the server again for the present state. */
  reload(): void;
  /** Loads one more stretch of a list that has no pages, as scrolling does. */
  more(): void;
  /** A fresh element for a record, which is not put into the page. */
  render(record: Fields): HTMLElement | undefined;
}

declare module '../../src' {
  interface PluginMap {
    remote: RemotePlugin;
  }
}

interface Page extends Reply {
  items: Item[];
  /** How many of the matches can be paged through, where that is not all of them. */
  reachable?: number;
}

/** A link may ask for any number of pages at once, and each is a request. */
const MOST_NEW_PAGES = 20;
const LARGEST_PAGE = 1000;

class RemoteItem extends RecordItem {}

/** Leaves filtering, counts, order and paging to a server, and draws the records that it sends. */
export function remote<Fields = UserData>(options: RemoteOptions<Fields> = {}): RemotePlugin<Fields> {
  let renderer: Renderer;
  const plugin: RemotePlugin<Fields> = {
    name: 'remote',
    markup: [TEMPLATE, ...LOAD_MARKUP],
    reload() {},
    more: () => renderer.more(),
    render: (record) => renderer.render(record),
    setup(flow, scope) {
      renderer = new Renderer(flow, scope, options, (item) => item instanceof RemoteItem);
      const given = options as { url?: string | URL; fetch?: (...args: unknown[]) => Promise<Reply | Response> };
      const url = (): string | undefined =>
        given.url?.toString() ?? (given.fetch ? undefined : renderer.template?.dataset.remote);
      const instantSearch = 'client' in options ? new InstantSearch(flow, options) : undefined;
      const isActive = (): boolean => !!(instantSearch ?? given.fetch ?? url());

      /** The pages asked for under one state. Any other state aborts them. */
      let batch: { key: string; pages: Map<number, Promise<Page>>; requests: AbortController } | undefined;
      let latest = 0;
      let reachable = Infinity;
      const forget = (): void => (batch = void batch?.requests.abort());
      plugin.reload = () => {
        forget();
        flow.update();
      };
      const state = new LoadState(flow, scope, () => flow.update());
      scope.defer(forget);

      const ask = async (filterData: FilterData, page: number, size: number, signal: AbortSignal): Promise<Reply> => {
        if (instantSearch) return instantSearch.ask(filterData, page, size);
        const params = filterData.toParams();
        if (page > 1) params.set('page', `${page}`);
        params.set('per-page', `${size}`);
        const address = url();
        return replyIn(
          await (address
            ? (given.fetch ?? fetchOf(scope.window))(withParams(flow, address, params), { signal })
            : given.fetch!(params, { signal })),
        );
      };

      const resolve = async (filterData: FilterData): Promise<Result | undefined> => {
        const turn = ++latest;
        const wanted = flow.plugin('paginate')?.pagesOf(filterData) ?? {
          first: 1,
          last: renderer.stretches,
          size: STRETCH,
        };
        const size = Math.min(wanted.size, LARGEST_PAGE);
        if (size < wanted.size)
          flow.warn('A server is asked for 1,000 records a page at most. Choose a smaller page size.');
        const question = filterData.clone();
        for (const key of ['page', 'per-page', 'columns']) question.set(key);
        if (batch?.key !== `${question} ${size}`) forget();
        const { pages, requests } = (batch ??= {
          key: `${question} ${size}`,
          pages: new Map<number, Promise<Page>>(),
          requests: new AbortController(),
        });

        const load = (first: number, last: number): Promise<Page[]> => {
          const numbers = Array.from(
            { length: Math.min(last - first + 1, pages.size + MOST_NEW_PAGES) },
            (_, at) => first + at,
          );
          for (const number of pages.keys()) if (number < first || number > last) pages.delete(number);
          for (const number of numbers.filter((each) => !pages.has(each))) {
            state.progress();
            const page = ask(question, number, size, requests.signal).then((reply) => ({
              ...reply,
              items: reply.records.map((record) => new RemoteItem(record)),
            }));
            pages.set(number, page);
            page.catch(() => pages.get(number) === page && pages.delete(number));
          }
          return Promise.all(numbers.map((number) => pages.get(number)!));
        };

        try {
          let loaded = await load(wanted.first, wanted.last);
          if (turn !== latest) return undefined;
          const lastPage = Math.ceil((loaded[0].reachable ?? loaded[0].count) / size) || 1;
          if (wanted.first > lastPage && loaded[0].count > 0) loaded = await load(lastPage, lastPage);
          if (turn !== latest || scope.signal.aborted) return undefined;

          // Past the end, a server may send its last page again.
          const items = loaded.slice(0, Math.max(1, lastPage - wanted.first + 1)).flatMap((page) => page.items);
          reachable = loaded[0].reachable ?? Infinity;
          state.finish();
          flow.schema.items = items;
          return new ServerResult(flow.schema, flow.schema.index.items, loaded.at(-1)!);
        } catch (error) {
          if (turn === latest && !scope.signal.aborted) state.fail(url() ?? 'the search results', error);
          return undefined;
        }
      };

      scope.on('scan', () => (scope.loading ||= isActive() && !flow.result?.partial));
      scope.on('before-filter', ({ filterData }) => instantSearch?.limitsOf(filterData), Priority.last - 1);
      scope.on('resolve', ({ filterData }) => isActive() && resolve(filterData));
      scope.on('arrange', ({ view }) => (view.count = Math.min(view.count, reachable)), Priority.first);
    },
  };
  return plugin;
}

function withParams({ root }: FilteringFlow, url: string, params: URLSearchParams): string {
  const address = new URL(url, root.baseURI);
  for (const [key, value] of params) address.searchParams.append(key, value);
  return address.href;
}

async function replyIn(answer: Reply | Response): Promise<Reply> {
  const reply: Partial<Reply> | undefined =
    answer && 'json' in answer
      ? await checkStatus(answer)
          .json()
          .catch(() => Promise.reject(new Error('the reply is not JSON. Check the URL')))
      : answer;
  if (!Array.isArray(reply?.records))
    throw new Error('the reply has no "records". Send { records, count, total, counts }');
  const count = Number(reply.count ?? reply.records.length);
  return { records: reply.records, count, total: Number(reply.total ?? count), counts: reply.counts ?? {} };
}
