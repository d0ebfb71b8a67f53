import { dateWords, wordsIn } from './date-words';
import { foldText } from './fold-text';
import { plainDigits } from './plain-digits';
import type { Span } from './span';

export type DateOrder = 'dmy' | 'mdy';

const HOUR = 3_600_000;
const TIME =
  /(?:t|(am|pm|오전|오후|上午|下午|午前|午後) ?)?(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]\.? ?m\b\.?|[صم](?!\S))? ?(z\b|utc|gmt)? ?(?:([-+])(\d\d?):?(\d\d)?)?( \(.*\))?/;

/**
 * A date as people write it, as the span of its day, month or year, or the moment of its time. Clock times count as
 * UTC, so that a date is the same calendar day for every visitor.
 */
export function readDate(text: string, order: DateOrder, locale: string): Span | undefined {
  if (text.length > 80) return undefined;
  const plain = foldText(plainDigits(text));
  const time = TIME.exec(plain);
  const calendar = readCalendar(time ? plain.replace(time[0], ' ') : plain, order, locale);
  if (!calendar) return undefined;

  const [year, month, day] = calendar;
  const start = utc(year, month ?? 1, day ?? 1);
  // A 31st of April or a 13th month would roll over into another month.
  if (new Date(start).getUTCMonth() + 1 !== (month ?? 1)) return undefined;
  if (time) return day ? atTime(start, time) : undefined;
  const next = day ? utc(year, month, day + 1) : month ? utc(year, month + 1, 1) : utc(year + 1, 1, 1);
  return { low: start, high: next - 1 };
}

/** How a language orders day and month. English without a region does not say. */
export function dateOrderOf(locale: string): DateOrder | undefined {
  if (locale === 'en') return undefined;
  const order = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type[0]);
  // A language that puts the year first says nothing about dates that end with it.
  return { dmy: 'dmy' as const, mdy: 'mdy' as const }[order.join('').replace(/[^dmy]/g, '')];
}

/** Year, month and day, as far as the text gives them. */
function readCalendar(text: string, order: DateOrder, locale: string): number[] | undefined {
  const parts = text.match(/\d+/g);
  if (!parts || parts.length > 3 || /[^\p{L}\p{M}\d\s.,/'،॰׳-]/u.test(text)) return undefined;
  const months = wordsIn(text).map((word) => dateWords(locale).get(word));
  if (months.includes(undefined)) return undefined;
  // The last, since a weekday may look like a month: Spanish writes "mar, 5 nov".
  const named = months.findLast(Boolean);
  const yearFirst = parts[0].length === 4;
  const yearText = yearFirst ? parts.shift()! : parts.pop()!;
  const rest = parts.map(Number);
  if (parts.some((part) => part.length > 2 || Number(part) === 0)) return undefined;

  let year = Number(yearText);
  if (yearText.length === 2 && rest.length === (named ? 1 : 2)) year += year < 69 ? 2000 : 1900;
  else if (yearText.length !== 4) return undefined;

  if (named) return rest.length < 2 ? [year, named, ...rest] : undefined;
  return [year, ...(yearFirst || order === 'mdy' ? rest : rest.reverse())];
}

function atTime(day: number, time: RegExpExecArray): Span | undefined {
  const [, period, hours, minutes, seconds = 0, half, zone, sign, zoneHours = 0, zoneMinutes = 0] = time;
  if (+hours > 24 || +minutes > 59) return undefined;
  const afternoon = /[pم후下後]/.test(half ?? period ?? '');
  const hour = half || period ? (+hours % 12) + (afternoon ? 12 : 0) : +hours;
  const moment = day + hour * HOUR + +minutes * 60_000 + Math.round(+seconds * 1000);
  const offset = (sign === '-' ? -1 : 1) * (+zoneHours * HOUR + +zoneMinutes * 60_000);
  return { low: moment, high: moment, offset: zone || sign ? offset : undefined };
}

function utc(year: number, month: number, day: number): number {
  // Date.UTC would move the years 0 to 99 into the twentieth century.
  return new Date(0).setUTCFullYear(year, month - 1, day);
}
