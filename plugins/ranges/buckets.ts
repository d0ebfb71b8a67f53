import { type Bounds, type FilteringFlow, type Scope, typedGroup } from '../../src';

const SIDES = ['min', 'max', 'above', 'below'] as const;

export const BUCKET_MARKUP = SIDES.map((side) => `data-${side}`);

/** Gives each filter that has `data-min`, `data-max`, `data-above` or `data-below` the rule that these spell. */
export function setupBuckets(flow: FilteringFlow, scope: Scope): void {
  scope.on('scan', () => {
    for (const filter of flow.schema.groups.flatMap((group) => group.filters)) {
      const element: HTMLElement | undefined = filter.data?.element;
      const sides = SIDES.filter((side) => element?.dataset[side]?.trim());
      if (sides.length === 0) continue;
      const bounds: Bounds = Object.fromEntries(sides.map((side) => [side, element!.dataset[side]]));

      filter.rule = {
        select(column) {
          const values = typedGroup(flow, column.groupName, { needsQuantity: true });
          for (const side of values.extent && !flow.loading ? sides : []) {
            if (values.readBound(bounds[side])) continue;
            flow.warn(
              `data-${side}="${bounds[side]}" is no ${values.type}, so it limits nothing. Write it as 12.5 or 2024-12-31.`,
              element,
            );
          }
          return values.within(bounds);
        },
      };
    }
  });
}
