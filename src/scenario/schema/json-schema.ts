import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import { MODELS } from '../../numerics/models/index.ts';
import { imposablesOf, inputsOf } from '../format/settings.ts';
import { lessonSchema } from './lesson.ts';
import { scenarioSchema } from './scenario.ts';

/** A list parameter adds variables with its length, as a mixture's components do. */
const LONGEST_LIST = 8;

/** The JSON Schema of scenario files, for editors. It is made from the schema that reads them. */
export function scenarioJsonSchema(): JsonSchema {
  const cases = MODELS.map((model) => {
    const { type, parameters } = model;
    const values = parameters.map((parameter) => [
      parameter.key,
      parameter.kind === 'list'
        ? Array(LONGEST_LIST).fill(parameter.builtIn[0].value)
        : parameter.suggested,
    ]);
    const head = { model: { type, ...Object.fromEntries(values) } };
    const schema = scenarioSchema({
      model,
      inputs: inputsOf(head),
      imposables: imposablesOf(head),
      initialVariables: ['x'],
    });
    const then = toJsonSchema(schema, { ignoreActions: ['raw_check', 'finite'] });
    delete then.$schema;
    return { type, then };
  });
  const { required, properties = {} } = cases[0].then;
  const descriptions = Object.entries(properties).map(([key, property]) => [
    key,
    key === 'model' ? property : { description: (property as { description: string }).description },
  ]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'LTS Explorer scenario, version 1',
    type: 'object',
    required,
    properties: Object.fromEntries(descriptions),
    allOf: cases.map(({ type, then }) => ({
      if: {
        required: ['model'],
        properties: { model: { required: ['type'], properties: { type: { const: type } } } },
      },
      then: { ...then, properties: { ...then.properties, model: true } },
    })),
  };
}

/** The JSON Schema of lesson files. It has that of scenarios inside, so that it stands alone. */
export function lessonJsonSchema(): JsonSchema {
  const { $schema, ...scenario } = scenarioJsonSchema();
  const lesson = toJsonSchema(lessonSchema, { ignoreActions: ['finite'] });
  const keysOf = (schema: unknown): Record<string, JsonSchema> =>
    (schema as { properties: Record<string, JsonSchema> }).properties;
  const step = keysOf(keysOf(lesson).steps.items);
  step.scenario.allOf = [{ $ref: '#/definitions/scenario' }];
  Object.assign(keysOf(step.change).to, {
    type: 'object',
    propertyNames: { enum: Object.keys(keysOf(scenario)) },
  });
  return { $schema, title: 'LTS Explorer lesson, version 1', ...lesson, definitions: { scenario } };
}
