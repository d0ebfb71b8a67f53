import { fireEvent } from '@testing-library/dom';
import { start } from 'filtering-flow/plugins';

export * from './markup';

export const warnings: string[] = [];

/** The warnings since the last call. */
export const takeWarnings = () => warnings.splice(0);

/** Puts markup into a root, and that into the page. */
export function page(html, rootAttributes = '') {
  document.body.innerHTML = `<div id="root" ${rootAttributes}>${html}</div>`;
  return $('#root');
}

export const started = (html, rootAttributes = '', options = undefined) => start(page(html, rootAttributes), options);

export const $ = (selector, within = document) => within.querySelector(selector);
export const $$ = (selector, within = document) => [...within.querySelectorAll(selector)];
export const texts = (selector, within = document) => $$(selector, within).map((element) => element.textContent.trim());

/** The text of each shown item, or of its first cell, in the order of the page. */
export const shown = (within = document) =>
  $$('.filtering-item:not(.filtered)', within).map((item) => (item.cells?.[0] ?? item).textContent.trim());

export const filter = (name, within = document) =>
  $$('.filtering-filter', within).find((each) => (each.dataset.filterName ?? each.value) === name);

export const counts = (within = document) =>
  Object.fromEntries(
    $$('.filtering-filter', within).map((each) => [
      each.dataset.filterName,
      Number($('.filtering-count', each).textContent),
    ]),
  );

export const type = (selector, value) => fireEvent.input($(selector), { target: { value } });
export const choose = (selector, value) => fireEvent.change($(selector), { target: { value } });
export const tick = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));
export const frame = () =>
  tick()
    .then(() => new Promise(requestAnimationFrame))
    .then(() => tick());

/** The elements that a piece of work changes or moves. */
export function touchedBy(work) {
  const observer = new MutationObserver(() => {});
  observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  work();
  const nodes = observer.takeRecords().flatMap((record) => [record.target, ...record.addedNodes]);
  observer.disconnect();
  return [...new Set(nodes)].filter((node) => node.matches?.('.filtering-item'));
}
