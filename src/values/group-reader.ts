import { isMissing } from './is-missing';
import { knownLocale } from './known-locale';
import type { ValueType } from './names';
import { type DateOrder, dateOrderOf, readDate } from './read-date';
import { type DecimalSign, decimalSignOf, readNumber } from './read-number';
import type { Span } from './span';
import { Survey } from './survey';

/** How a group's values are written. Whatever is left out is inferred from the values, then from the language. */
export interface ValueFormat {
  type?: ValueType;
  /** A language tag, such as `de` or `en-GB`. */
  locale?: string;
  dateOrder?: DateOrder;
  decimal?: DecimalSign;
}

/** Reads a group's values as a whole: it is shown them all first, and only then settles how to read each. */
export class GroupReader {
  readonly locale: string;
  readonly #format: ValueFormat;
  readonly #needsQuantity: boolean;
  readonly #units = new Map<string, string>();
  readonly #numbers: Survey<DecimalSign>;
  readonly #dates: Survey<DateOrder>;
  readonly #languageDecimal?: DecimalSign;
  readonly #languageOrder?: DateOrder;
  #present = 0;
  #exactNumbers = 0;
  #booleans = 0;

  /** With `needsQuantity`, as for a range, the values are numbers or dates however few of them look it. */
  constructor(format: ValueFormat, needsQuantity: boolean) {
    const locale = knownLocale(format.locale);
    this.locale = locale ?? 'en';
    this.#format = format;
    this.#needsQuantity = needsQuantity;
    this.#languageDecimal = locale ? decimalSignOf(locale) : undefined;
    this.#languageOrder = dateOrderOf(this.locale);
    this.#numbers = new Survey({ '.': (text) => numberSpan(text, '.'), ',': (text) => numberSpan(text, ',') });
    this.#dates = new Survey({
      dmy: (text) => readDate(text, 'dmy', this.locale),
      mdy: (text) => readDate(text, 'mdy', this.locale),
    });
  }

  get type(): ValueType {
    const declared = this.#format.type;
    if (declared && !(declared === 'text' && this.#needsQuantity)) return declared;
    const numbers = this.#numbers.readable + this.#exactNumbers;
    const dates = this.#dates.readable;
    if (this.#booleans === this.#present && this.#booleans > numbers) return 'boolean';
    if (Math.max(numbers, dates) * 2 <= this.#present && !this.#needsQuantity) return 'text';
    return dates > numbers ? 'date' : 'number';
  }

  /** Changes whenever more values change how the earlier ones are to be read. */
  get verdict(): string {
    return this.type + this.#decimal + this.#dateOrder;
  }

  /** What could not be settled, each with the attribute that settles it. */
  get doubts(): string[] {
    const { type } = this;
    const doubts = [];
    const date = this.#dates.ambiguous;
    if (type === 'date' && date && !this.#format.dateOrder) {
      if (this.#dates.mixed || !(this.#dates.shown ?? this.#languageOrder)) {
        doubts.push(`"${date}" may have the day or the month first. Add data-date-order="dmy" or "mdy".`);
      }
    }
    const number = this.#numbers.ambiguous;
    if (type === 'number' && number && !this.#format.decimal) {
      // Three decimals are rare, so 1,200 is safely a thousand and more, where 1.200 is not safely one and a bit.
      if (this.#numbers.mixed || (!(this.#numbers.shown ?? this.#languageDecimal) && number.includes('.'))) {
        doubts.push(`"${number}" may have a decimal or a thousands sign. Add data-decimal="." or ",".`);
      }
    }
    if (type === 'number' && this.#units.size > 1) {
      const [first, second] = this.#units.values();
      doubts.push(`"${first}" and "${second}" differ in unit. Give each a data-value, or add data-type="text".`);
    }
    return doubts;
  }

  note(value: string | number): void {
    if (isMissing(value)) return;
    this.#present++;
    if (readBoolean(`${value}`)) this.#booleans++;
    if (typeof value === 'number' || /^\d+$/.test(value)) {
      this.#exactNumbers++;
      if (/^\d{4}$/.test(`${value}`)) this.#dates.readable++;
    } else if (/\p{Nd}/u.test(value)) {
      this.#numbers.note(value);
      this.#dates.note(value);
      // "1 day" and "2 days" share a unit.
      const unit = (readNumber(value, '.') ?? readNumber(value, ','))?.unit.toLowerCase().replace(/(..)s$/, '$1');
      if (unit && !this.#units.has(unit) && this.#units.size < 2) this.#units.set(unit, value);
    }
  }

  /** A value of the group's type, or undefined for text and for what cannot be read. */
  read(value: string | number): Span | undefined {
    const { type } = this;
    if (type === 'boolean') return readBoolean(`${value}`);
    // A number in a date group is a year, or else a time in milliseconds.
    if (typeof value === 'number' && (type === 'number' || value > 9999)) return { low: value, high: value };
    if (type === 'date') return this.#dates.read(`${value}`, this.#dateOrder, !!this.#format.dateOrder);
    return type === 'text' ? undefined : this.#numbers.read(`${value}`, this.#decimal, !!this.#format.decimal);
  }

  get #decimal(): DecimalSign {
    return this.#format.decimal ?? this.#numbers.shown ?? this.#languageDecimal ?? '.';
  }

  get #dateOrder(): DateOrder {
    const guess = this.#dates.ambiguous?.includes('.') ? 'dmy' : 'mdy';
    return this.#format.dateOrder ?? this.#dates.shown ?? this.#languageOrder ?? guess;
  }
}

function numberSpan(text: string, decimal: DecimalSign): Span | undefined {
  const value = /^\d+$/.test(text) ? Number(text) : readNumber(text, decimal)?.value;
  return value === undefined ? undefined : { low: value, high: value };
}

function readBoolean(text: string): Span | undefined {
  const [found, yes] = /^\s*(?:(true|yes|1)|false|no|0)\s*$/i.exec(text) ?? [];
  return found ? { low: yes ? 1 : 0, high: yes ? 1 : 0 } : undefined;
}
