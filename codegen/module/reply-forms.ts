import type { Form, Forms, PlainForm, ReplyBranch } from '../../src/features/modules/loading/built.ts';
import { branchesOf } from '../reply/branches.ts';
import { isTuple, typesOf, valuesOf } from '../reply/shapes.ts';
import type { ReplySchema } from '../spec/types.ts';

/** A handler returns plain values, and these tell the server which RESP type each stands for. */
export function replyBranchesOf(schema: ReplySchema = {}): ReplyBranch[] {
  return branchesOf(schema).map(({ when, schema: branch }) => ({ when, forms: formsOf(branch) }));
}

function formsOf(schema: ReplySchema): Forms {
  return branchesOf(schema).flatMap(({ schema: branch }): Forms => {
    const types = typesOf(branch);
    return types.length === 0 ? [{ wire: 'any' }] : types.map((type) => formOf(type, branch));
  });
}

function formOf(type: NonNullable<ReplySchema['type']>, schema: ReplySchema): Form {
  const { wire, resp2 } = schema;
  if (wire === 'big-number') return { wire };
  switch (type) {
    case 'string':
      return plain(wire === 'status' || wire === 'verbatim' || wire === 'error' ? wire : 'bulk', schema, 'string');
    case 'integer':
      return plain(schema.format === 'int64' ? 'int64' : 'integer', schema, 'number');
    case 'number':
      return plain('double', schema, 'number');
    case 'boolean':
      return { wire: 'boolean' };
    case 'null':
      return { wire: resp2 === 'null-array' ? 'null-array' : 'null' };
    case 'array':
      return listForm(schema);
    case 'object':
      return mapForm(schema);
  }
}

function plain(wire: PlainForm['wire'], schema: ReplySchema, kind: 'string' | 'number'): PlainForm {
  const values = valuesOf(schema).filter((value) => typeof value === kind);
  return values.length === 0 || wire === 'error' ? { wire } : { wire, values };
}

function listForm({ items = {}, additionalItems, minItems, maxItems, wire, resp2 }: ReplySchema): Form {
  const kind = resp2 === 'flat' ? 'flat-pairs' : wire === 'set' ? 'set' : 'array';
  if (!isTuple(items)) return { wire: kind, first: [], rest: formsOf(items), least: minItems ?? 0, most: maxItems };
  return {
    wire: kind,
    first: items.map(formsOf),
    rest: furtherForms(additionalItems),
    least: minItems ?? items.length,
    most: maxItems,
  };
}

function mapForm({
  properties,
  patternProperties = {},
  additionalProperties,
  required = [],
  resp2,
}: ReplySchema): Form {
  const patterned = Object.values(patternProperties).flatMap(formsOf);
  const isUnspecified = properties === undefined && patterned.length === 0;
  return {
    wire: resp2 === 'pairs' ? 'paired-map' : 'map',
    fields: Object.entries(properties ?? {}).map(([name, field]) => ({
      name,
      isRequired: required.includes(name),
      forms: formsOf(field),
    })),
    rest: [...patterned, ...furtherForms(additionalProperties ?? isUnspecified)],
  };
}

function furtherForms(schema: ReplySchema | boolean = false): Forms {
  return schema === false ? [] : formsOf(schema === true ? {} : schema);
}
