const LIST_KEYS = ['data', 'records', 'items', 'results', 'rows', 'hits'];
const LIST_START = /^(\{\s*"data"\s*:\s*)?\[/;
const HTML = 'it is an HTML page, not JSON. Check the URL';

/** The records in parsed JSON: an array, an object around one, or an object keyed by id. */
export function listIn(json: unknown): unknown[] | undefined {
  if (Array.isArray(json)) return json;
  if (!isObject(json)) return undefined;
  const named = LIST_KEYS.map((key) => json[key]).find(Array.isArray);
  if (named) return named;

  const values = Object.values(json).filter((value) => value !== null);
  const lists = values.filter((value) => Array.isArray(value) && value.every(isObject)) as unknown[][];
  // Beside a text, a list is more likely one field of a single record.
  if (lists.length === 1 && !values.some((value) => typeof value === 'string')) return lists[0];
  if (isObject(json.data) && Object.values(json.data).every(isObject)) return listIn(json.data);
  if (!values.every(isObject)) return undefined;
  return Object.entries(json).flatMap(([id, value]) => (value ? { id, ...value } : []));
}

/** Whether some JSON is a server's way of saying no. */
function isError(json: Record<string, unknown>): boolean {
  return !!(json.error ?? json.errors) && !LIST_KEYS.some((key) => json[key]) && Object.keys(json).length <= 4;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Reads records from JSON or JSON Lines while the text is still arriving. A bad record is reported and passed over. */
export class JsonReader {
  /** How many records there are in all, where the JSON says. */
  total?: number;
  readonly #warn: (message: string) => void;
  #form?: 'lines' | 'array' | 'whole' | 'done';
  #isWrapped = false;
  #text = '';
  /** The lines, or the array's entries, that lie before the text in hand. */
  #count = 0;
  // Where the scan of an array has come to.
  #at = 0;
  #depth = 0;
  #inString = false;

  constructor(isLines: boolean, warn: (message: string) => void) {
    this.#form = isLines ? 'lines' : undefined;
    this.#warn = warn;
  }

  /** The records that this further text completes. With `last`, the text is at its end. */
  read(text: string, last: boolean): unknown[] {
    this.#text += text;
    if (this.#count === 0 && this.#form !== 'array' && this.#form !== 'whole' && /^\s*</.test(this.#text))
      throw new Error(HTML);
    this.#form ??= this.#findForm(last);
    if (this.#form === 'lines') return this.#readLines(last);
    if (this.#form === 'array') return this.#readArray();
    return this.#form === 'whole' && last ? this.#readWhole() : [];
  }

  /** Throws where the text ended inside an array, or went on after it. */
  checkEnd(): void {
    if (this.#form === 'array') throw new Error(`the JSON breaks off after record ${this.#count}`);
    if (this.#form !== 'done') return;
    if (this.#isWrapped) this.total = Number(/"total"\s*:\s*(\d+)/.exec(this.#text)?.[1]) || undefined;
    else if (this.#text.trim()) throw new Error(`the array ends after record ${this.#count}, but more text follows`);
  }

  #findForm(last: boolean): 'lines' | 'array' | 'whole' | undefined {
    const text = this.#text.trimStart();
    const start = LIST_START.exec(text);
    if (start) {
      this.#text = text.slice(start[0].length);
      this.#isWrapped = !!start[1];
      return 'array';
    }
    // A first line this long is a whole file without line breaks, and searching it again with each chunk would be slow.
    const end = text.search(/[\r\n]/);
    if (end < 0) return !text && last ? 'lines' : last || text.length > 1_000_000 ? 'whole' : undefined;
    const first = tryParse(text.slice(0, end));
    if (isObject(first) && (!(listIn(first) || isError(first)) || text.slice(end).trim())) return 'lines';
    // So far it may still turn out to be a list: under a "data" on the next line, or in a line that stays the only one.
    return last || (!isObject(first) && text.length > 40) ? 'whole' : undefined;
  }

  #readLines(last: boolean): unknown[] {
    const lines = this.#text.split(/\r\n|\r(?!$)|\n/);
    this.#text = last ? '' : lines.pop()!;
    return lines.flatMap((line) => this.#parseOne(line, `Line ${++this.#count}`));
  }

  #readArray(): unknown[] {
    const text = this.#text;
    const ends: number[] = [];
    let [at, depth, inString] = [this.#at, this.#depth, this.#inString];
    for (; at < text.length && depth >= 0; at++) {
      const sign = text[at];
      if (inString) {
        if (sign === '\\') at++;
        else inString = sign !== '"';
      } else if (sign === '"') inString = true;
      else if (sign === '{' || sign === '[') depth++;
      else if (sign === '}' || sign === ']' ? --depth < 0 : sign === ',' && depth === 0) ends.push(at);
    }
    if (depth < 0) this.#form = 'done';

    const cut = (ends.at(-1) ?? -1) + 1;
    const before = this.#count;
    [this.#text, this.#at, this.#depth, this.#inString, this.#count] = [
      text.slice(cut),
      at - cut,
      depth,
      inString,
      before + ends.length,
    ];
    if (cut === 0) return [];
    // Many records at once parse faster; one by one only to find the bad one.
    return (
      (tryParse(`[${text.slice(0, cut - 1)}]`) as unknown[] | undefined) ??
      ends.flatMap((end, place) =>
        this.#parseOne(text.slice(place && ends[place - 1] + 1, end), `Record ${before + place + 1}`),
      )
    );
  }

  #readWhole(): unknown[] {
    let json: unknown;
    try {
      json = JSON.parse(this.#text.trim());
    } catch (error) {
      // JSON Lines whose first line is bad.
      if (/^\{.*\}\s*$/m.test(this.#text)) return this.#readLines(true);
      throw new Error(`it is not valid JSON (${(error as Error).message})`, { cause: error });
    }
    if (!isObject(json)) throw new Error('the JSON holds no records');
    if (isError(json)) throw new Error(`the server sent ${this.#text.trim().slice(0, 200)}`);
    this.total = Number(json.total) || undefined;
    const list = listIn(json);
    if (!list && Object.values(json).some((value) => Array.isArray(value) && isObject(value[1]))) {
      this.#warn('The JSON was read as one record. If it holds a list of them, pick that out with the parse option.');
    }
    return list ?? [json];
  }

  #parseOne(text: string, place: string): unknown[] {
    const record = tryParse(text.trim());
    if (isObject(record)) return [record];
    if (text.trim()) this.#warn(`${place} is no JSON record and was left out: ${text.trim().slice(0, 60)}`);
    return [];
  }
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
