import { lessonJsonSchema, scenarioJsonSchema } from '../scenario/schema/json-schema.ts';
import { type Command, parseOptions, refuseArguments } from './command.ts';
import { print } from './output.ts';

export const schema: Command = {
  name: 'schema',
  usage: 'schema [--lesson]',
  summary: 'Print the JSON Schema of scenario files, or of lesson files',
  help: `Save it, and name it in a file so that your editor completes the keys:

  "$schema": "./scenario.schema.json"

  --lesson   The schema of lesson files`,

  async run(args) {
    const { values, positionals } = parseOptions(args, { lesson: { type: 'boolean' } });
    refuseArguments(positionals);
    await print(`${JSON.stringify(values.lesson ? lessonJsonSchema() : scenarioJsonSchema())}\n`);
    return 0;
  },
};
