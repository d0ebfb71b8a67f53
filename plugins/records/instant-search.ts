import {
  type Bounds,
  type Filter,
  type FilterData,
  type FilteringFlow,
  parseSort,
  rangeGroupOf,
  type Reply,
  type SortKey,
  type UserData,
} from '../../src';

/** The part of InstantSearch's search-client protocol that is used. */
export interface SearchClient {
  search(requests: UserData[]): Promise<{ results: UserData[] }> | null;
}

export interface SearchClientOptions {
  client: SearchClient;
  /** The index's name. */
  index: string;
  /** What is behind the client. Without it, only what all of them can express is asked for. */
  engine?: keyof typeof ENGINES;
  /**
   * The index name for each order, such as `{ '-price': 'films_price_desc' }`, or a function that gives it.
   * @default the engine's own notation, for Meilisearch and Typesense
   */
  sortIndex?: Record<string, string> | ((keys: SortKey[], index: string) => string | undefined);
  /** Sent with every query. */
  params?: Record<string, unknown>;
}

/** How an engine's client writes what the protocol leaves open. What is missing or undefined, it cannot express. */
interface Dialect {
  has?(attribute: string, value: string): string | undefined;
  /** As an entry of `facetFilters`. */
  lacks?(attribute: string, value: string): string | undefined;
  /** As a clause of `filters`. */
  lacksClause?(attribute: string, value: string): string;
  sorted?(index: string, rules: string): string;
}

const plain = (attribute: string, value: string): string => `${attribute}:${value}`;
const escaped = (value: string): string => value.replace(/^-/, '\\-');

// A leading hyphen negates for some clients and not for others, so by default such a value cannot be sent.
const COMMON: Dialect = { has: (attribute, value) => (value.startsWith('-') ? undefined : plain(attribute, value)) };

const ENGINES = {
  algolia: {
    has: (attribute, value) => plain(attribute, escaped(value)),
    lacks: (attribute, value) => plain(attribute, `-${escaped(value)}`),
  },
  searchkit: { has: plain },
  meilisearch: {
    has: plain,
    lacksClause: (attribute, value) =>
      [attribute, value].map((text) => `"${text.replace(/["\\]/g, '\\$&')}"`).join(' != '),
    sorted: (index, rules) => `${index}:${rules}`,
  },
  // Its client parts a filter at the last colon, quotes with backticks, and takes a hyphen before a number for a sign.
  typesense: {
    has: (attribute, value) =>
      /[:`]/.test(value) || (value.startsWith('-') && isNaN(+value)) ? undefined : plain(attribute, value),
    lacks: (attribute, value) => (/[:`]/.test(value) || !isNaN(+value) ? undefined : plain(attribute, `-${value}`)),
    sorted: (index, rules) => `${index}/sort/${rules}`,
  },
} satisfies Record<string, Dialect>;

const OPERATORS = { min: '>=', max: '<=', above: '>', below: '<' };
const MOST_FACET_VALUES = 1000;

/** Some limits, in the protocol's three kinds of filter. */
interface Limits {
  /** The group whose own counts ignore these limits. */
  ignoredBy?: string;
  facetFilters?: (string | string[])[];
  numericFilters?: string[];
  filters?: string[];
}

/** Asks an InstantSearch client. What it cannot express is reported and taken out of the state, so list and controls agree. */
export class InstantSearch {
  readonly #flow: FilteringFlow;
  readonly #options: SearchClientOptions;
  readonly #dialect: Dialect;
  #total?: number;

  constructor(flow: FilteringFlow, options: SearchClientOptions) {
    this.#flow = flow;
    this.#options = options;
    this.#dialect = ENGINES[options.engine!] ?? COMMON;
  }

  /** The limits of a state. It is stripped of all that cannot be sent. */
  limitsOf(filterData: FilterData): Limits[] {
    const limits: Limits[] = [];
    const refuse = (what: string, mend = 'Name the engine option, or use remote({ url }).'): void =>
      this.#flow.warn(`The search client cannot express ${what}, so it was taken off. ${mend}`);

    for (const name of new Set([...filterData.checkedFilters.keys(), ...filterData.excludedFilters.keys()])) {
      const [checked, excluded] = [filterData.checkedFilters, filterData.excludedFilters].map((filters) => [
        ...(filters.get(name) ?? []),
      ]);
      const found = this.#limitsOfGroup(name, checked, excluded);
      if (found) limits.push(found);
      else {
        refuse(`the choice of "${[...checked, ...excluded].join('", "')}" in "${name}"`);
        filterData.clearGroup(name);
      }
    }
    for (const key of filterData.settingKeys) {
      const value = filterData.get(key)!;
      const groupName = rangeGroupOf(key);
      const numericFilters = groupName && numericFiltersOf(groupName, { [key.slice(-3)]: value });
      if (numericFilters) limits.push({ numericFilters });
      else if (
        groupName ||
        key === 'conditions' ||
        key.startsWith('q.') ||
        (key === 'sort' && !this.#indexFor(value))
      ) {
        refuse(`${key}=${value}`, key === 'sort' ? 'Give its index in the sortIndex option.' : 'Use remote({ url }).');
        filterData.set(key);
      }
    }
    return limits;
  }

  async ask(filterData: FilterData, page: number, hitsPerPage: number): Promise<Reply & { reachable: number }> {
    const { client, index, params } = this.#options;
    const flow = this.#flow;
    const limits = this.limitsOf(filterData);
    const query = filterData.get('q') ?? '';
    const groups = flow.schema.groups.filter(({ data }) => !data || data.elements);
    const faceted = groups.filter((group) => !group.filters.some(boundsOf)).map(({ name }) => name);

    const request = (used: Limits[], facets: string[], more?: object, indexName = index): object => {
      const joined = (kind: 'facetFilters' | 'numericFilters' | 'filters'): unknown[] =>
        [params?.[kind] || [], ...used.map((each) => each[kind] ?? [])].flat();
      const filters = {
        facetFilters: joined('facetFilters'),
        numericFilters: joined('numericFilters'),
        filters: joined('filters')
          .map((each, _, all) => (all.length > 1 ? `(${each})` : each))
          .join(' AND '),
      };
      const given = Object.fromEntries(Object.entries(filters).filter(([, value]) => value.length > 0));
      return {
        indexName,
        params: {
          maxValuesPerFacet: MOST_FACET_VALUES,
          ...params,
          query,
          facets,
          page: 0,
          hitsPerPage: 0,
          ...given,
          ...more,
        },
      };
    };
    const without = (name: string): Limits[] => limits.filter(({ ignoredBy }) => ignoredBy !== name);

    const counts = new Map<string, Record<string, number>>();
    const countIn = (name: string, values: Record<string, number>): void =>
      void counts.set(name, { ...counts.get(name), ...values });
    const extras: [object, (result: UserData) => void][] = [];
    for (const { name, filters } of groups) {
      const isChosen = without(name).length < limits.length;
      if (isChosen && faceted.includes(name))
        extras.push([request(without(name), [name]), ({ facets }) => counts.set(name, facets?.[name] ?? {})]);
      for (const filter of filters) {
        const numericFilters = numericFiltersOf(name, boundsOf(filter) ?? {});
        if (numericFilters?.length)
          extras.push([
            request([...without(name), { numericFilters }], []),
            ({ nbHits }) => countIn(name, { [filter.name]: nbHits }),
          ]);
      }
    }
    const isWhole = limits.length === 0 && !query;
    const showsTotal = flow
      .elements()
      .some((element) => element.matches('.filtering-total,.filtering-status,[data-text*=total]'));
    if (!isWhole && showsTotal && this.#total === undefined)
      extras.push([request([], [], { query: '' }), ({ nbHits }) => (this.#total = nbHits)]);

    const first = request(limits, faceted, { page: page - 1, hitsPerPage }, this.#indexFor(filterData.get('sort')));
    const [main, ...others] = (await client.search([first, ...extras.map(([each]) => each)]))?.results ?? [];
    if (!main?.hits) throw new Error(main?.error ?? 'the search client gave no hits');
    for (const name of faceted) counts.set(name, main.facets?.[name] ?? {});
    others.forEach((result, at) => extras[at][1](result));
    if (isWhole) this.#total = main.nbHits;

    for (const [name, values] of counts) {
      if (Object.keys(values).length >= MOST_FACET_VALUES)
        flow.warn(`The search engine counts only 1,000 values of "${name}". Rarer ones are not offered.`);
    }
    const reachable = Math.min(main.nbHits, (main.nbPages || Infinity) * hitsPerPage);
    if (reachable < main.nbHits)
      flow.warn(
        'The search engine does not let all hits be paged through. Raise its pagination limit to reach the rest.',
      );
    // The flow would have nothing match here, and no query can say so.
    const isBarred = groups.some(({ name, options }) => options.required && !filterData.checkedFilters.has(name));
    return {
      records: isBarred ? [] : main.hits,
      count: isBarred ? 0 : main.nbHits,
      total: this.#total ?? main.nbHits,
      counts: Object.fromEntries(counts),
      reachable: isBarred ? 0 : reachable,
    };
  }

  #limitsOfGroup(name: string, checked: string[], excluded: string[]): Limits | undefined {
    const group = this.#flow.schema.getGroup(name);
    const match = group?.options.match ?? 'any';
    const ignoredBy = match === 'any' ? name : undefined;
    const [wanted, unwanted] = match === 'none' ? [[], [...checked, ...excluded]] : [checked, excluded];
    const special = [...checked, ...excluded]
      .map((each) => group?.getFilter(each))
      .filter((filter) => filter?.rule || boundsOf(filter));
    if (match === 'only') return undefined;
    if (special.length > 0) {
      const bounds = wanted.length === 1 && unwanted.length === 0 && boundsOf(special[0]);
      const numericFilters = bounds && numericFiltersOf(name, bounds);
      return numericFilters ? { ignoredBy, numericFilters } : undefined;
    }

    const { has, lacks, lacksClause } = this.#dialect;
    const having = wanted.map((value) => has?.(name, value));
    const lacking = unwanted.map((value) => (lacksClause ?? lacks)?.(name, value));
    if ([...having, ...lacking].includes(undefined)) return undefined;
    const positive = (match === 'all' || having.length === 0 ? having : [having]) as string[];
    return lacksClause
      ? { ignoredBy, facetFilters: positive, filters: lacking as string[] }
      : { ignoredBy, facetFilters: [...positive, ...(lacking as string[])] };
  }

  #indexFor(order?: string): string | undefined {
    const { index, sortIndex } = this.#options;
    const keys = parseSort(order);
    if (keys.length === 0) return index;
    const rules = keys.map(({ groupName, descending }) => `${groupName}:${descending ? 'desc' : 'asc'}`).join();
    const given =
      typeof sortIndex === 'function'
        ? sortIndex(keys, index)
        : Object.hasOwn(sortIndex ?? {}, order!)
          ? sortIndex![order!]
          : undefined;
    return given ?? this.#dialect.sorted?.(index, rules);
  }
}

function boundsOf(filter?: Filter): Bounds | undefined {
  const entries = Object.keys(OPERATORS)
    .map((side) => [side, filter?.data?.element?.dataset[side]])
    .filter(([, bound]) => bound);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Engines keep dates as Unix time in seconds. Undefined where a bound is neither a number nor an ISO date. */
function numericFiltersOf(attribute: string, bounds: Bounds): string[] | undefined {
  const filters = Object.entries(bounds).map(([side, bound]) => {
    const isDay = /^\d{4}-\d\d-\d\d$/.test(bound);
    const endOfDay = isDay && (side === 'max' || side === 'above') ? 86_399 : 0;
    const number = isFinite(bound)
      ? +bound
      : /^\d{4}-\d\d-\d\d/.test(bound)
        ? Date.parse(isDay ? bound : `${bound}Z`) / 1000 + endOfDay
        : NaN;
    return isNaN(number) ? '' : `${attribute}${OPERATORS[side as 'min']}${number}`;
  });
  return filters.includes('') ? undefined : filters;
}
