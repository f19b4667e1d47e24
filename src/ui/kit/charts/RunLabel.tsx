import { Fragment, type ReactNode } from 'react';

/** A run's label, which does not wrap inside a setting such as "C = 5". */
export function RunLabel({ children }: { children: string }): ReactNode {
  return children.split(/(\S{1,4} = \S{1,10}|\d+ (?:cells|steps))/).map((part, index) =>
    index % 2 ? (
      <span key={index} className="unbroken">
        {part}
      </span>
    ) : (
      <Fragment key={index}>{part}</Fragment>
    ),
  );
}
