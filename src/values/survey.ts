import { readSpan, type Span, type SpanReader } from './span';

/**
 * Finds out which of two conventions a group's values follow, such as day first or month first. A value that only one
 * of them can read is evidence for that one; a value that they read differently follows the evidence.
 */
export class Survey<Convention extends string> {
  /** How many of the values noted could be read. */
  readable = 0;
  /** A value that the two conventions read differently. */
  ambiguous?: string;
  readonly #evidence = new Set<Convention>();
  readonly #readers: Record<Convention, SpanReader>;

  constructor(readers: Record<Convention, SpanReader>) {
    this.#readers = readers;
  }

  /** The convention that the values show, if they show exactly one. */
  get shown(): Convention | undefined {
    return this.#evidence.size === 1 ? [...this.#evidence][0] : undefined;
  }

  /** Whether the values show both conventions. */
  get mixed(): boolean {
    return this.#evidence.size > 1;
  }

  note(text: string): void {
    const conventions = Object.keys(this.#readers) as Convention[];
    const [first, second] = conventions.map((convention) => readSpan(text, this.#readers[convention]));
    if (first || second) this.readable++;
    if (!first !== !second) this.#evidence.add(conventions[first ? 0 : 1]);
    else if (first?.low !== second?.low || first?.high !== second?.high) this.ambiguous ??= text;
  }

  /** Reads a value under a convention. Unless that was declared, a value that only the other can read is read so. */
  read(text: string, convention: Convention, declared: boolean): Span | undefined {
    let span = readSpan(text, this.#readers[convention]);
    if (!declared) for (const read of Object.values<SpanReader>(this.#readers)) span ??= readSpan(text, read);
    return span;
  }
}
