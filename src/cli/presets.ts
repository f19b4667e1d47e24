import { PRESETS } from '../catalogue/presets/index.ts';
import { writeScenarioFile } from '../scenario/files/scenario-file.ts';
import { type Command, onlyArgument, parseOptions } from './command.ts';
import { presetScenario } from './input.ts';
import { print } from './output.ts';

export const presets: Command = {
  name: 'presets',
  usage: 'presets [PRESET]',
  summary: 'List the presets, or print one as a scenario file to edit',
  help: `With no name, lists each preset's name, model and title.

  lts-explorer presets sod > mine.json`,

  async run(args) {
    const { positionals } = parseOptions(args, {});
    if (positionals.length === 0) await print(list());
    else await print(writeScenarioFile(presetScenario(onlyArgument(positionals, 'a preset'))));
    return 0;
  },
};

function list(): string {
  const idWidth = Math.max(...PRESETS.map(({ id }) => id.length));
  const modelWidth = Math.max(...PRESETS.map(({ scenario }) => scenario.model.type.length));
  return PRESETS.map(
    ({ id, scenario }) =>
      `${id.padEnd(idWidth)}  ${scenario.model.type.padEnd(modelWidth)}  ${scenario.title}\n`,
  ).join('');
}
