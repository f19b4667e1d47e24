import type { ReactNode } from 'react';
import type { Path } from '../../../scenario/format/error.ts';
import { schemeOf } from '../../../scenario/format/settings.ts';
import type { Typed } from '../../../scenario/format/types.ts';
import { Segmented } from '../../kit/controls/Segmented.tsx';
import { Sym } from '../../kit/math/Sym.tsx';
import { same, setValue } from '../../state/editing.ts';
import { useValue } from './bound.tsx';
import { LiveFormula } from './LiveFormula.tsx';
import { Parameters } from './Parameters.tsx';

/** The templates and the formulas of the scheme at this path. A template also chooses the form. */
export function TypedSchemeForm({ path }: { path: Path }): ReactNode {
  const scheme = useValue<Typed>(path);
  if (!scheme) return null;
  const { type, options, templates = [], alternatives = [] } = schemeOf({ scheme }).description;
  const inUse = alternatives.find(([key]) => key in scheme) ?? alternatives.at(0) ?? [];
  const settings = templates.map((template) => ({ type, ...template.options }));
  return (
    <>
      {alternatives.map(([key]) => {
        const symbol = options.find((option) => option.key === key)?.symbol ?? key;
        return (
          <div key={key} className="templates">
            <span className="help" aria-hidden>
              By <Sym>{symbol}</Sym>
            </span>
            <Segmented
              label={`Templates, by ${symbol}`}
              value={settings.findIndex((setting) => same(setting, scheme))}
              choices={templates.flatMap(({ name }, value) =>
                key in settings[value] ? { value, name } : [],
              )}
              onChange={(chosen) => setValue(path, settings[chosen])}
            />
          </div>
        );
      })}
      {options.map(
        (option) =>
          option.kind === 'formula' &&
          inUse.includes(option.key) && (
            <LiveFormula
              key={option.key}
              option={option}
              path={[...path, option.key]}
              isRequired={option.key === inUse[0]}
            />
          ),
      )}
      <Parameters
        parameters={options.filter(({ key }) => !alternatives.flat().includes(key))}
        path={path}
      />
    </>
  );
}
