import { type FilteringFlow, localeAt, typedGroup } from '../../src';

/** A range's limit as the page's language writes it. */
export function formatBound(flow: FilteringFlow, groupName: string, limit: string | number): string {
  const locale = localeAt(flow.root);
  const isDate =
    typeof limit === 'number'
      ? typedGroup(flow, groupName, { quiet: true }).type === 'date'
      : /^\d{4}-\d\d-\d\d$/.test(limit);
  const date = new Date(limit);
  if (isDate && isFinite(+date)) return date.toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  // Four digits are often a year, which takes no thousands sign.
  return isFinite(+limit)
    ? (+limit).toLocaleString(locale, { useGrouping: Math.abs(+limit) > 9999, maximumFractionDigits: 6 })
    : `${limit}`;
}
