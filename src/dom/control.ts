import type { FilterData } from '../core';
import { classSelector } from './attributes';
import { EXCLUDED } from './markup';

/** How a filter stands. */
export type Mark = 'checked' | 'excluded' | 'off';

/** What matches a selector in an element, leaving out what belongs to a filter nested in it. */
export function ownParts(element: Element, selector: string, filterClass: string): Element[] {
  return [...element.querySelectorAll(selector)].filter((part) => {
    const filter = part.closest(classSelector(filterClass));
    return filter === element || !element.contains(filter);
  });
}

/** The checkbox or radio that a filter element is, holds or labels. */
export function inputOf(element: HTMLElement, filterClass: string): HTMLInputElement | undefined {
  const native = '[type=checkbox i],[type=radio i]';
  const candidates = [element, (element as HTMLLabelElement).control, ...ownParts(element, native, filterClass)];
  return candidates.find((candidate) => candidate?.matches(native)) as HTMLInputElement | undefined;
}

/** All that a visitor takes for an input's filter: a wrapper that holds no other input, or else the input and its label. */
export function surroundingsOf(input: HTMLElement, group: Element): HTMLElement[] {
  // Not input.labels, which searches the whole page.
  const labels = [...(input.id ? group.querySelectorAll('label') : [])].filter(({ htmlFor }) => htmlFor === input.id);
  const own = input.closest('label') ?? input;
  const wrapper = own.parentElement!;
  const isOwn = wrapper !== group && wrapper.childElementCount < 8 && wrapper.querySelectorAll('input').length === 1;
  const whole = isOwn ? wrapper : own;
  return [whole, ...labels.filter((label) => !whole.contains(label))];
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
