import type { ReactNode } from 'react';
import { Guard } from '../kit/controls/Guard.tsx';
import { useSolution } from './solution.ts';

/** Holds a lazy part that loads after the first picture, not in its way. `name` is the `Guard`'s. */
export function Deferred({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const started = useSolution(({ picture, stage }) => picture !== undefined || stage !== 'asked');
  return started && <Guard name={name}>{children}</Guard>;
}
