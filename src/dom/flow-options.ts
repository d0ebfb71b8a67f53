import type { ValueFormat } from '../core';
import type { ParserOptions } from './parser-options';
import type { Plugin } from './plugin';

export interface FilteringFlowOptions {
  /** The class of a filter with no possible items. @default 'disabled' */
  disabledFilterClass?: string;
  /** The class of an item that is not shown. @default 'filtered' */
  filteredItemClass?: string;
  /** Whether the constructor runs the first pass. @default true */
  triggerFilterAfterInitializing?: boolean;
  /** Whether the flow hides filtered items itself. @default the root's `data-hide`, else true */
  hide?: boolean;
  /** Writes every count. @default String */
  formatCount?: (count: number) => string;
  /** How groups' values are written, by group name. It overrides `data-type`, `lang` and their kin. @default {} */
  formats?: Record<string, ValueFormat>;
  /** @default {} */
  parserOptions?: ParserOptions;
  /** @default [] */
  plugins?: readonly Plugin[];
}

export const DEFAULT_OPTIONS: Required<FilteringFlowOptions> = {
  disabledFilterClass: 'disabled',
  filteredItemClass: 'filtered',
  triggerFilterAfterInitializing: true,
  hide: true,
  formatCount: String,
  formats: {},
  parserOptions: {},
  plugins: [],
};

/** Later options override earlier ones, unless they are undefined. */
export function withDefaults(
  ...layers: [Required<FilteringFlowOptions>, ...FilteringFlowOptions[]]
): Required<FilteringFlowOptions> {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Required<FilteringFlowOptions>;
}
