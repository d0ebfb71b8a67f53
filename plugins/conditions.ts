import { type Condition, type FilteringFlow, narrowByCondition, type Plugin, typedGroup } from '../src';

export interface ConditionsPlugin extends Plugin {
  /** The condition in force. */
  get(): Condition | undefined;
  /** Filters by a condition, or with none by no condition. */
  set(condition?: Condition): void;
}

declare module '../src' {
  interface PluginMap {
    conditions: ConditionsPlugin;
  }
}

const KEY = 'conditions';

/** Narrows the items by nested any, all and not over tests of groups, which the state holds as JSON. */
export function conditions(): ConditionsPlugin {
  let current: FilteringFlow;
  return {
    name: 'conditions',
    get: () => JSON.parse(current.filterData.get(KEY) ?? 'null') ?? undefined,
    set: (condition) => current.update((filterData) => filterData.set(KEY, JSON.stringify(condition)), 'code'),
    setup(flow, scope) {
      current = flow;
      scope.ownsSetting = (key) => key === KEY;
      scope.narrow(({ filterData, index }) => {
        const json = filterData.get(KEY);
        try {
          if (json) return narrowByCondition(json, index, (name) => typedGroup(flow, name, { needsQuantity: true }));
        } catch (error) {
          flow.warn(`The conditions are ignored. ${(error as Error).message}`);
          filterData.set(KEY);
        }
        return undefined;
      });
    },
  };
}
