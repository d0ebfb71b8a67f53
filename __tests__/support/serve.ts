import { waitFor } from '@testing-library/dom';
import { $ } from './page';

export const NOTICES =
  '<progress class="filtering-loading"></progress><p class="filtering-empty">None</p><p class="filtering-error"></p><button class="filtering-retry"></button>';

/** A response that arrives in pieces of some bytes, and may then be cut. */
export function responseOf(content, { size = 7, type = 'application/json', cut = false } = {}) {
  const bytes = Buffer.from(content);
  let at = 0;
  const pull = (controller) => {
    if (at < bytes.length) controller.enqueue(new Uint8Array(bytes.subarray(at, (at += size))));
    else if (cut) controller.error(new Error('reset'));
    else controller.close();
  };
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), { headers: { 'content-type': type } });
}

export const settled = () =>
  waitFor(() => expect($('#root').hasAttribute('aria-busy')).toBe(false), { interval: 5, timeout: 10_000 });

/** A promise with its resolve and reject. */
export function deferred() {
  const ends = {};
  return Object.assign(new Promise((resolve, reject) => Object.assign(ends, { resolve, reject })), ends);
}
