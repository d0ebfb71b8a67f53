export { type EmittedEvent, type EventCallback, EventEmitter } from './event-emitter';
export { Filter, type FilterRule } from './filter';
export { FilterData, type FilterDataJson } from './filter-data';
export { FilterResult } from './filter-result';
export { Filtering, type FilteringEvents } from './filtering';
export { Group, type GroupOptions, type MatchMode } from './group';
export { GroupResult } from './group-result';
export { Item, type Value } from './item';
export { Result, type ResultRows } from './result';
export { Schema } from './schema';
export type { UserData } from './user-data';

// For plugins and servers that work on many items at once.
export { bucket } from './bucket';
export type { Cell, Column } from './column';
export { type Condition, narrowByCondition } from './conditions';
export { createResponder, type Reply, type ResponderOptions } from './create-responder';
export type { ItemIndex } from './item-index';
export { narrowByRanges, rangeGroupOf } from './narrow-by-ranges';
export { LONGEST_QUERY, parseQuery, type QueryOptions, type QueryTerm, type SearchMode } from './query';
export { readField, RecordItem } from './record-item';
export { RowSet } from './row-set';
export { formatSort, parseSort, type SortKey, sortRows } from './sort-rows';
export { TextSearch, type TextSearchOptions } from './text-search';
export { type Bounds, TypedColumn } from './typed-column';
export { foldText } from '../values/fold-text';
export type { ValueFormat } from '../values/group-reader';
export { findGroupName, valueKey, type ValueType } from '../values/names';
export type { Span } from '../values/span';
