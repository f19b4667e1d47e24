import type { ComponentType, ReactNode } from 'react';
import { SLOTS, type Slots } from '../extensions.ts';
import { Guard } from '../kit/controls/Guard.tsx';
import { useSolution } from '../state/solution.ts';

/** The features that appear in this place. They load after the first picture, not in its way. */
export function Slot({ name, ...props }: { name: keyof Slots; index?: number }): ReactNode {
  const started = useSolution(({ picture, stage }) => picture !== undefined || stage !== 'asked');
  if (!started) return null;
  return SLOTS[name].map((feature) => {
    const Component = feature.Component as ComponentType<typeof props>;
    return (
      <Guard key={feature.id} name={feature.name}>
        <Component {...props} />
      </Guard>
    );
  });
}
