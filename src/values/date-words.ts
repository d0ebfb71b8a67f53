import { foldText } from './fold-text';
import { remember } from './remember';

/** A word of a date. Chinese, Japanese and Korean write no spaces, so each of their signs stands alone. */
export const DATE_WORD = /[\u3040-\ud7af]|(?:(?![\u3040-\ud7af])[\p{L}\p{M}])+/gu;

const vocabularies = new Map<string, Map<string, number>>();

/** The words that a date may hold in a language or in English: 1 to 12 for a month, 0 for weekdays and fillers. */
export function dateWords(locale: string): Map<string, number> {
  return remember(vocabularies, locale, () => {
    const words = new Map('st nd rd th of the er o'.split(' ').map((word) => [word, 0]));
    const months = new Map([['sept', 9]]);
    const formats: Intl.DateTimeFormatOptions[] = [
      { dateStyle: 'full', timeStyle: 'short' },
      { dateStyle: 'medium' },
      { weekday: 'short', day: 'numeric', month: 'short' },
      // Some languages decline a month that follows a day, and not one that stands alone.
      { month: 'long' },
      { month: 'short' },
    ];
    for (const language of ['en', locale]) {
      for (const options of formats) {
        const format = new Intl.DateTimeFormat(language, { ...options, calendar: 'gregory', timeZone: 'UTC' });
        for (let month = 0; month < 12; month++) {
          // The first Monday of each month, plus a day a month, meets every weekday too.
          const first = new Date(Date.UTC(2024, month));
          const date = first.setUTCDate(((8 - first.getUTCDay() + month) % 7) + 1);
          for (const { type, value } of format.formatToParts(date)) {
            const found = foldText(value).match(DATE_WORD) ?? [];
            for (const word of found) words.set(word, 0);
            // In "de gener" the name is the last word; in "thg 1" there is none.
            if (type === 'month' && found.length > 0 && !/\d/.test(value)) months.set(found.at(-1)!, month + 1);
          }
        }
      }
    }
    return new Map([...words, ...months]);
  });
}
