import type { FilterData } from '../core';
import { EXCLUDED } from './markup';

/** How a filter stands. */
export type Mark = 'checked' | 'excluded' | 'off';

/** The checkbox or radio that a filter element is, holds or labels. */
export function inputOf(element: HTMLElement): HTMLInputElement | undefined {
  const native = '[type=checkbox i],[type=radio i]';
  const candidates = [element, (element as HTMLLabelElement).control, element.querySelector(native)];
  return candidates.find((candidate) => candidate?.matches(native)) as HTMLInputElement | undefined;
}

export function isOption(element: Element): element is HTMLOptionElement {
  return element.localName === 'option';
}

/** What a filter element shows: now, or as the markup had it before any visitor or browser changed it. */
export function shownMark(
  element: HTMLElement,
  input: HTMLInputElement | undefined,
  checkedClass: string,
  first = false,
): Mark {
  const checked = isOption(element)
    ? element[first ? 'defaultSelected' : 'selected'] ||
      (first && firstOptionOf(element.closest('select')!) === element)
    : (input?.[first ? 'defaultChecked' : 'checked'] ?? element.classList.contains(checkedClass));
  return checked ? 'checked' : element.classList.contains(EXCLUDED) ? 'excluded' : 'off';
}

/** The option that a select shows before anyone has chosen. */
export function firstOptionOf(select: HTMLSelectElement): HTMLOptionElement | undefined {
  return (
    select.querySelector<HTMLOptionElement>('[selected]') ??
    (select.multiple || select.size > 1 ? undefined : select.options[0])
  );
}

export function markIn(filterData: FilterData, groupName: string, filterName: string): Mark {
  if (filterData.checkedFilters.get(groupName)?.has(filterName)) return 'checked';
  return filterData.excludedFilters.get(groupName)?.has(filterName) ? 'excluded' : 'off';
}

export function setMark(filterData: FilterData, groupName: string, filterName: string, mark: Mark): void {
  const method = mark === 'checked' ? 'checkFilter' : mark === 'excluded' ? 'excludeFilter' : 'uncheckFilter';
  filterData[method](groupName, filterName);
}
