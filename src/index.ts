export * from './core';
export { type Cause, type FlowEventData, type FlowEvents, Priority, type View } from './dom/events';
export { FilteringFlow } from './dom/filtering-flow';
export type { FilteringFlowOptions } from './dom/flow-options';
export type { ParsedData } from './dom/parse-groups';
export { Parser } from './dom/parser';
export type { ParserOptions } from './dom/parser-options';

// For writing plugins.
export { fillText, readChoice, readFlag } from './dom/attributes';
export { surroundingsOf } from './dom/control';
export { addStyle } from './dom/hiding-style';
export { localeAt } from './dom/locale-at';
export { DRAWN } from './dom/markup';
export type { Plugin, PluginMap } from './dom/plugin';
export type { Scope } from './dom/scope';
export { typedGroup } from './dom/typed-group';
export { readValue, type ValueReader } from './dom/value-reader';
