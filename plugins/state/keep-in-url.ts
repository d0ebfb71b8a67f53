import { type FilterData, type FilteringFlow, Priority, readChoice, type Scope } from '../../src';
import { changesOf, decode, encode, fits, type Pair } from './link-format';
import { Restorer } from './restorer';

export interface UrlOptions {
  /** Put before each key, as in `shop.color`, for several roots on a page. @default the root's `data-url-prefix` */
  prefix?: string;
  /** Whether a click adds a history entry. @default the root's `data-history`, else 'push' */
  history?: 'push' | 'replace';
}

const RETRY_AFTER_MS = 2000;

/** Keeps a flow's state in one part of the URL, and leaves whatever else is there as it is. */
export function keepInUrl(flow: FilteringFlow, scope: Scope, part: 'hash' | 'search', options: UrlOptions): void {
  const { window } = scope;
  if (!window) return;
  const { location, history } = window;
  const name = (options.prefix ?? flow.root.dataset.urlPrefix)?.trim();
  const prefix = name ? `${name}.` : '';
  const mode = options.history ?? readChoice(flow.root, 'data-history', ['push', 'replace'], flow.warn);
  const restorer = new Restorer(flow, scope);

  /** The changes that the URL stands for. */
  let kept: Pair[] = [];
  /** The keys that the current run of typing or dragging changes. */
  let run: string | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  scope.defer(() => clearTimeout(retry));

  // An anchor says nothing of the state, so coming back to one needs a memory of how things stood there.
  const statesByEntry = new Map<string | undefined, Pair[]>();
  const entry = (): string | undefined => (window as { navigation?: Navigation }).navigation?.currentEntry?.key;
  const atAnchor = (): boolean => part === 'hash' && /^#[^=&/!][^=&]*$/.test(location.hash);

  const parts = (): string[] => (atAnchor() ? [] : location[part].slice(1).split('&').filter(Boolean));
  const pairOf = (text: string): Pair | undefined => {
    const pair = decode(text);
    return pair?.[0].startsWith(prefix) ? [pair[0].slice(prefix.length), pair[1]] : undefined;
  };

  const read = (filterData: FilterData): void => {
    const pairs = atAnchor()
      ? entry() && statesByEntry.get(entry())
      : parts()
          .map(pairOf)
          .filter((pair) => !!pair);
    if (!pairs || !fits(flow, location[part])) return;
    restorer.restore(filterData, pairs, flow.cause === 'restore');
    kept = restorer.own(pairs);
  };

  const write = (changes: Pair[], push: boolean): void => {
    const texts = parts();
    const pairs = texts.map(pairOf);
    const ownKeys = new Set([...kept, ...changes, ...restorer.own(pairs.filter((pair) => !!pair))].map(([key]) => key));
    const foreign = texts.filter((_, at) => !ownKeys.has(pairs[at]?.[0] as string));
    const own = encode(changes.map(([key, value]) => [prefix + key, value]));
    if (!fits(flow, own)) return;

    const url = new URL(location.href);
    url[part] = [...foreign, own].filter(Boolean).join('&');
    try {
      if (url.href !== location.href) history[push ? 'pushState' : 'replaceState'](history.state, '', url.href);
      kept = changes;
    } catch {
      // A sandboxed frame always refuses. Safari does so for a while after many changes, so one more try follows.
      if (retry === undefined) retry = setTimeout(() => write(changes, false), RETRY_AFTER_MS);
    }
  };

  // A link to the top of the page would otherwise empty the hash, and the state with it.
  const goToTop = (event: MouseEvent): void => {
    if (event.defaultPrevented || parts().length === 0 || !(event.target as Element).closest?.('a[href="#"]')) return;
    event.preventDefault();
    window.scrollTo(0, 0);
  };
  if (part === 'hash') window.addEventListener('click', goToTop, { signal: scope.signal });

  scope.on('read', ({ filterData, first }) => !first && flow.cause !== 'code' && read(filterData), Priority.url);

  scope.on('write', ({ filterData }) => {
    const { cause } = flow;
    const changes = changesOf(flow, filterData);
    const changedKeys = differingKeys(kept, changes);
    // What the browser has just gone back to may be another page's address by now.
    if (changedKeys && cause !== 'restore' && !(atAnchor() && cause === 'start')) {
      const isNewStep = cause === 'input' ? run !== changedKeys : cause === 'click' || cause === 'code';
      retry = void clearTimeout(retry);
      write(changes, isNewStep && mode !== 'replace');
      if (cause === 'input') run = changedKeys;
    }
    if (cause !== 'input' && cause !== 'refresh') run = undefined;
    if (atAnchor()) statesByEntry.set(entry(), (kept = changes));
  });
}

/** The keys whose values differ. The page follows from any other change, so it counts only where it is the sole one. */
function differingKeys(before: Pair[], after: Pair[]): string {
  const [a, b] = [before, after].map((pairs) => new Set(pairs.map((pair) => encode([pair]))));
  const differing = [...a, ...b].filter((text) => a.has(text) !== b.has(text));
  const keys = new Set(differing.map((text) => text.split('=')[0]));
  if (keys.size > 1) keys.delete('page');
  return `${[...keys].sort()}`;
}
