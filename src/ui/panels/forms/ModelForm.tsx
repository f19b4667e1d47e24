import { type ReactNode, useState } from 'react';
import { PRESETS } from '../../../catalogue/presets/index.ts';
import { MODELS } from '../../../numerics/models/index.ts';
import { modelOf } from '../../../scenario/format/settings.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { SelectField } from '../../kit/controls/Field.tsx';
import { Tex } from '../../kit/math/Tex.tsx';
import { dismiss, notify } from '../../kit/notices.ts';
import { edit, openPreset, undo } from '../../state/editing.ts';
import { edited, useExplorer } from '../../state/store.ts';
import { TextAt } from './bound.tsx';
import { withFittedData } from './changes.ts';
import { Parameters } from './Parameters.tsx';
import { withModelValue } from './sources.ts';

/** Other equations need other data, so each model starts from its first preset. */
const STARTS = MODELS.flatMap(({ type, name }) => {
  const preset = PRESETS.find(({ scenario }) => scenario.model.type === type);
  return preset ? { value: type, name, preset } : [];
});

function switchModel(type: string): void {
  const preset = STARTS.find(({ value }) => value === type)?.preset;
  if (!preset) return;
  openPreset(preset);
  const notice = notify(
    `This model needs its own data, grid and runs, so “${preset.scenario.title}” was opened.`,
    {
      action: { label: 'Undo the switch', run: undo },
    },
  );
  // After another edit, the button would undo that one.
  const stop = useExplorer.subscribe((state, old) => {
    if (state.scenario === old.scenario) return;
    dismiss(notice);
    stop();
  });
}

export default function ModelForm(): ReactNode {
  const [enlarged, setEnlarged] = useState(false);
  const { description } = modelOf(useExplorer(edited));
  return (
    <>
      <SelectField
        wide
        name="Model"
        help="Choosing another model opens its first case."
        value={description.type}
        choices={STARTS}
        onChange={switchModel}
      />
      <Tex block>{description.equations}</Tex>
      <Button look="link" onClick={() => setEnlarged(true)}>
        Show the equations in full
      </Button>
      {enlarged && (
        <Dialog wide title={description.name} onClose={() => setEnlarged(false)}>
          <Tex block>{description.equations}</Tex>
        </Dialog>
      )}
      {description.source && <p className="help">{description.source}</p>}
      <Parameters
        parameters={description.parameters}
        path={['model']}
        write={(path, value) =>
          edit((scenario) => withFittedData(withModelValue(scenario, path, value)))
        }
      />
      <TextAt
        wide
        path={['title']}
        name="Title"
        help="The case’s name in links, files and figures."
      />
    </>
  );
}
