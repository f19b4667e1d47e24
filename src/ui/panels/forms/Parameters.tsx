import { Fragment, type ReactNode } from 'react';
import type { ListParameter, Parameter, Written } from '../../../numerics/core/description.ts';
import type { Path } from '../../../scenario/format/error.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { SelectField } from '../../kit/controls/Field.tsx';
import { setValue } from '../../state/editing.ts';
import { ChoiceAt, FlagAt, FormulaAt, NumberAt, TextAt, useValue } from './bound.tsx';
import { Group } from './Group.tsx';
import { Overridden } from './Overridden.tsx';

type Write = (path: Path, value: unknown) => void;

interface Props {
  parameters: readonly Parameter[];
  /** The path of the object that holds them. */
  path: Path;
  /** The values that hold where none is written, if they are not the defaults. */
  inherited?: Written;
  write?: Write;
}

type Item = string | Written;

function ListAt(props: {
  list: ListParameter;
  path: Path;
  fallback: unknown;
  write: Write;
}): ReactNode {
  const { list, path, fallback = [], write } = props;
  const items = useValue<Item[]>(path) ?? (fallback as Item[]);
  const own = (index: number): Written => ({
    name: `Own ${index + 1}`,
    ...Object.fromEntries(
      list.fields.map((field) => [field.key, field.suggested ?? field.default]),
    ),
  });
  const unused = list.builtIn.find(({ value }) => !items.includes(value))?.value;
  return (
    <>
      <p className="help">{list.help}</p>
      {items.map((item, index) => (
        <Group
          key={index}
          title={`${list.name} ${index + 1}`}
          onRemove={items.length > list.fewest && (() => write(path, items.toSpliced(index, 1)))}
        >
          <SelectField
            name="Kind"
            value={typeof item === 'string' ? item : undefined}
            choices={[...list.builtIn, { value: undefined, name: 'Your own' }]}
            onChange={(key) => write(path, items.with(index, key ?? own(index)))}
          />
          {typeof item !== 'string' && (
            <>
              <TextAt path={[...path, index, 'name']} name="Name" />
              <Parameters parameters={list.fields} path={[...path, index]} />
            </>
          )}
        </Group>
      ))}
      <Button
        look="link"
        icon="plus"
        onClick={() => write(path, [...items, unused ?? own(items.length)])}
      >
        Add to the {list.name.toLowerCase()}
      </Button>
    </>
  );
}

/** A form made from a model's or a scheme's description of its parameters. */
export function Parameters({ parameters, path, inherited, write = setValue }: Props): ReactNode {
  const fieldOf = ({ key, ...parameter }: Parameter): ReactNode => {
    const at = [...path, key];
    const fallback = inherited?.[key] ?? parameter.default;
    const isRequired = fallback === undefined && parameter.suggested !== undefined;
    const placeholder = isRequired ? undefined : String(fallback ?? 'not set');
    const bound = { path: at, onChange: (value: unknown) => write(at, value) };
    switch (parameter.kind) {
      case 'number':
        return <NumberAt {...parameter} {...bound} placeholder={placeholder} />;
      case 'formula':
        return <FormulaAt {...parameter} {...bound} placeholder={placeholder} />;
      case 'choice': {
        const none =
          fallback === undefined && !isRequired ? [{ value: undefined, name: 'none' }] : [];
        const choices = [...none, ...parameter.choices];
        return <ChoiceAt {...parameter} {...bound} {...{ choices, fallback }} />;
      }
      case 'flag':
        return <FlagAt {...parameter} {...bound} />;
      case 'list':
        return <ListAt list={{ key, ...parameter }} path={at} {...{ fallback, write }} />;
    }
  };
  return parameters.map((parameter) => (
    <Fragment key={parameter.key}>
      {fieldOf(parameter)}
      <Overridden path={[...path, parameter.key]} />
    </Fragment>
  ));
}
