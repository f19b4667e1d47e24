import type { ReactNode } from 'react';
import './math.css';

/** A description's symbol, such as `α_g`, without the weight of KaTeX. */
export function Sym({ children }: { children: string }): ReactNode {
  const [base, subscript] = children.split('_');
  return (
    <span className="symbol">
      <i>{base}</i>
      {subscript && <sub>{subscript}</sub>}
    </span>
  );
}
