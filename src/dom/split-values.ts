import { valueKey } from '../core';

/** What the page says about a group that bears on where its values part. */
export interface SplitRules {
  separator?: string;
  /** The keys of declared names that hold the separator. */
  wholeNames?: Set<string>;
  /** Whether the group is a menu of values, and so no group of prices or dates that have commas of their own. */
  listed?: boolean;
}

const MOST_PARTS_OF_A_NAME = 8;
const NUMBER_WITH_COMMAS = /^[^,]*\d((,\d\d\d?)+,\d{3}|,\d+|,-)(?!\d)[^,]*$/;
const DATE_WITH_COMMAS = /\p{L}.*\d.*, \d{4}\b|\d \p{L}+\.?, \d{4}\b|\d, \d\d?:\d\d|^\p{L}+\.?, .*\d.*\d{4}\b/u;

/** The values in an attribute: a JSON array, or a list with a separator. */
export function splitValues(text: string, { separator, wholeNames, listed }: SplitRules = {}): string[] {
  const by = separator ?? ',';
  const array = /^\s*\[/.test(text) && parseJson(text);
  if (array || !by || !text.includes(by)) return clean(array || [text]);
  if (!separator && !listed) {
    if (text.length < 80 && DATE_WITH_COMMAS.test(text)) return clean([text]);
    return clean(text.split(/,\s/).flatMap((part) => (part.split('..').every(isOneValue) ? part : part.split(by))));
  }

  const parts = text.split(by);
  for (let from = 0; wholeNames && from < parts.length; from++) {
    for (let to = Math.min(parts.length, from + MOST_PARTS_OF_A_NAME); to > from + 1; to--) {
      const joined = parts.slice(from, to).join(by);
      if (wholeNames.has(valueKey(joined))) {
        parts.splice(from, to - from, joined);
        break;
      }
    }
  }
  return clean(parts);
}

function isOneValue(text: string): boolean {
  return !text.includes(',') || (text.length < 80 && NUMBER_WITH_COMMAS.test(text));
}

function parseJson(text: string): unknown[] | undefined {
  try {
    return JSON.parse(text) as unknown[];
  } catch {
    // Not JSON after all, but a value such as "[draft]".
    return undefined;
  }
}

function clean(values: unknown[]): string[] {
  return values.map((value) => `${value ?? ''}`.trim()).filter(Boolean);
}
