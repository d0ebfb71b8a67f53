import { FilteringFlow } from 'filtering-flow';
import { takeWarnings, warnings } from './page';

beforeEach(() => {
  jest.spyOn(console, 'warn').mockImplementation((message) => void warnings.push(message));
});

afterEach(() => {
  for (const root of document.querySelectorAll('[data-filtering-root]')) FilteringFlow.of(root)?.destroy();
  document.body.replaceChildren();
  history.replaceState(null, '', '/');
  jest.useRealTimers();
  jest.restoreAllMocks();
  localStorage.clear();
  // The flow turns whatever a plugin throws into a warning, so one that no test asked for is a failure.
  expect(takeWarnings()).toEqual([]);
});
