import { Item, Schema, TypedColumn } from 'filtering-flow/core';

/** Some values, read as one group. */
export function typed(values, format = {}) {
  const schema = new Schema();
  for (const value of values) {
    const item = new Item();
    item.addFilter('x', value);
    schema.addItem(item);
  }
  return TypedColumn.of(schema.index.column('x'), format);
}

export const LOCALES = [
  'en-US',
  'en-GB',
  'en-IN',
  'de',
  'de-CH',
  'fr',
  'es',
  'it',
  'pt-BR',
  'nl',
  'sv',
  'pl',
  'cs',
  'ru',
  'tr',
  'fi',
  'ja',
  'zh',
  'ko',
  'ar-EG',
  'he',
  'hi',
];
