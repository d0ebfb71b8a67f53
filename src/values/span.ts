/** What a number or date covers, both ends included: `5` only itself, `10..20` more, a date its whole day. */
export interface Span {
  low: number;
  high: number;
  /** For a time with a zone: milliseconds ahead of UTC. `low` and `high` stay the clock time as written. */
  offset?: number;
}

/** Reads text under one convention, such as a decimal comma or day-first dates. */
export type SpanReader = (text: string) => Span | undefined;

/** Reads a single value, or two with `..` between them. */
export function readSpan(text: string, read: SpanReader): Span | undefined {
  const ends = text.split('..');
  if (ends.length !== 2) return read(text);
  const [from, to] = ends.map((end) => read(end.trim()));
  return from && to && { low: Math.min(from.low, to.low), high: Math.max(from.high, to.high) };
}
