import type { FilteringFlow, Scope } from '../../src';

const FRAME_MS = 16;
/** Time for loading between two passes, as a multiple of what the last pass took. */
const REST = 4;

/**
 * Gives a function that asks for a pass soon. Passes come at most once a frame, and further apart as they grow dearer,
 * so that together they stay a fixed share of the loading time however many records there are.
 */
export function pacedUpdates(flow: FilteringFlow, { window, signal }: Scope): (beforePass?: () => void) => void {
  let pending = false;
  let notBefore = 0;
  let prepare: (() => void) | undefined;

  const run = (): void => {
    pending = false;
    if (signal.aborted) return;
    const start = performance.now();
    prepare?.();
    flow.update();
    const end = performance.now();
    notBefore = end + Math.max(FRAME_MS, (end - start) * REST);
  };
  // A hidden tab draws no frames.
  const inFrame = (): unknown =>
    window?.requestAnimationFrame && !window.document.hidden ? window.requestAnimationFrame(run) : run();
  let timer: ReturnType<typeof setTimeout> | undefined;

  return (beforePass) => {
    prepare = beforePass;
    // The last pass has no loading to make room for.
    if (beforePass && timer) [timer, pending, notBefore] = [void clearTimeout(timer), false, 0];
    if (pending) return;
    pending = true;
    timer = setTimeout(() => {
      timer = undefined;
      inFrame();
    }, notBefore - performance.now());
  };
}

/** Gives a function to await in a long loop. Every few milliseconds it lets the browser handle input. */
export function breather(): () => Promise<void> | undefined {
  let since = performance.now();
  return () => {
    if (performance.now() - since < FRAME_MS) return undefined;
    return new Promise<void>((resolve) => setTimeout(resolve)).then(() => void (since = performance.now()));
  };
}
