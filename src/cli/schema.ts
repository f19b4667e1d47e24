import { scenarioJsonSchema } from '../scenario/schema/json-schema.ts';
import { type Command, parseOptions, refuseArguments } from './command.ts';
import { print } from './output.ts';

export const schema: Command = {
  name: 'schema',
  usage: 'schema',
  summary: 'Print the JSON Schema of scenario files',
  help: `Save it, and name it in a scenario file so that your editor completes the keys:

  "$schema": "./scenario.schema.json"`,

  async run(args) {
    refuseArguments(parseOptions(args, {}).positionals);
    await print(`${JSON.stringify(scenarioJsonSchema())}\n`);
    return 0;
  },
};
