import type { ReactNode } from 'react';
import type { Variable } from '../../../numerics/core/description.ts';
import { Swatch } from '../../kit/charts/Swatch.tsx';
import { Segmented } from '../../kit/controls/Segmented.tsx';
import { Sym } from '../../kit/math/Sym.tsx';
import type { DisplayedRun } from '../../state/display.ts';

interface Props<Item, Id> {
  label: string;
  items: readonly Item[];
  value: Item;
  onChange(id: Id): void;
}

export function RunPicker({ items, value, ...rest }: Props<DisplayedRun, number>): ReactNode {
  const choices = items.map(({ index, label, line }) => ({
    value: index,
    name: (
      <>
        <Swatch line={line} /> {label}
      </>
    ),
  }));
  return <Segmented {...rest} value={value.index} choices={choices} />;
}

export function VariablePicker({ items, value, ...rest }: Props<Variable, string>): ReactNode {
  const choices = items.map(({ key, name, symbol }) => ({
    value: key,
    name: (
      <>
        <span aria-hidden title={name}>
          <Sym>{symbol}</Sym>
        </span>
        <span className="visually-hidden">{name}</span>
      </>
    ),
  }));
  return items.length > 1 && <Segmented {...rest} value={value.key} choices={choices} />;
}

export function NamePicker({ items, ...rest }: Props<string, string>): ReactNode {
  const choices = items.map((name) => ({ value: name, name }));
  return items.length > 1 && <Segmented {...rest} choices={choices} />;
}

export function NoRuns(): ReactNode {
  return <p className="callout">Every run is hidden. Show one in the list of runs.</p>;
}
