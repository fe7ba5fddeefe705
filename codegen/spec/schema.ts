import { Ajv, type DefinedError } from 'ajv';
import argumentSchema from '../../schemas/argument.schema.json' with { type: 'json' };
import commandSchema from '../../schemas/command.schema.json' with { type: 'json' };
import commonSchema from '../../schemas/common.schema.json' with { type: 'json' };
import keySpecSchema from '../../schemas/key-spec.schema.json' with { type: 'json' };
import replySchema from '../../schemas/reply.schema.json' with { type: 'json' };
import traitsSchema from '../../schemas/traits.schema.json' with { type: 'json' };
import { error, pointer, quote, type SpecFinding } from './faults.ts';
import { didYouMean } from './suggest.ts';

/** Lists where a spec file's content breaks the schema, and fills in the schema's defaults. */
export type SchemaValidator = (content: unknown) => SpecFinding[];

export function createSchemaValidator(): SchemaValidator {
  const validate = new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    useDefaults: true,
    schemas: {
      'argument.schema.json': argumentSchema,
      'common.schema.json': commonSchema,
      'key-spec.schema.json': keySpecSchema,
      'reply.schema.json': replySchema,
      'traits.schema.json': traitsSchema,
    },
  }).compile(commandSchema);
  return (content) => (validate(content) ? [] : (validate.errors as DefinedError[]).flatMap(explain));
}

function explain(failure: DefinedError): SpecFinding[] {
  // These two only repeat that a schema nested in them has failed.
  if (failure.keyword === 'if' || failure.keyword === 'propertyNames') return [];
  const key = failure.keyword === 'additionalProperties' ? failure.params.additionalProperty : failure.propertyName;
  return [error(key === undefined ? failure.instancePath : pointer(failure.instancePath, key), causeOf(failure))];
}

function causeOf(failure: DefinedError): string {
  const { data, parentSchema } = failure;
  const fields = Object.keys(parentSchema?.properties ?? {});
  switch (failure.keyword) {
    case 'required':
      return `the field ${quote(failure.params.missingProperty)} is missing`;
    case 'additionalProperties': {
      const field = failure.params.additionalProperty;
      return `unknown field ${quote(field)}${hint(field, fields)}`;
    }
    case 'enum':
      return `${quote(data)} is not allowed here${hint(data, failure.params.allowedValues)}`;
    case 'type': {
      const types = [failure.params.type].flat().map((type) => TYPE_NAMES[type]);
      return `must be ${types.join(' or ')}, not ${quote(data)}`;
    }
    case 'minProperties':
      return `needs one of the fields ${fields.join(', ')}`;
    case 'maxProperties':
      return `takes only one of the fields ${fields.join(', ')}`;
    case 'uniqueItems':
      return `lists ${quote(Array.isArray(data) ? data[failure.params.i] : data)} twice`;
    case 'minLength':
    case 'minItems':
      return failure.params.limit === 1 ? 'must not be empty' : `needs ${failure.params.limit} elements`;
    case 'pattern':
    case 'minimum':
    case 'maximum':
      // A schema's title says in words what its pattern or bounds mean.
      return `${parentSchema?.title ? `must be ${parentSchema.title}` : failure.message}, not ${quote(data)}`;
    default:
      return failure.message ?? `breaks the schema's ${failure.keyword} rule`;
  }
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: 'true or false',
  integer: 'an integer',
  null: 'null',
  number: 'a number',
  object: 'an object',
  string: 'a string',
};

function hint(value: unknown, allowed: readonly unknown[]): string {
  const names = [...new Set(allowed.map(String))];
  return (typeof value === 'string' && didYouMean(value, names)) || `; expected one of ${names.join(', ')}`;
}
