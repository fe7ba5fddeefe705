import type { SchemaObject } from 'ajv';
import { textToBinary } from '../../src/resp/bytes.ts';
import type { Reading } from '../../src/validation/wire-node.ts';
import { NameScope, pascalCase } from '../names.ts';
import type { ReplySchema } from '../spec/types.ts';
import { branchesOf } from './branches.ts';

type ReplyType = NonNullable<ReplySchema['type']>;

/** A reference to a shape, or `true` for any reply. */
export type ShapeReference = { readonly $ref: string } | true;

const TYPES_OF_KEYWORDS: readonly (readonly [readonly ReplyType[], readonly (keyof ReplySchema)[]])[] = [
  [['array'], ['items', 'additionalItems', 'minItems', 'maxItems', 'uniqueItems']],
  [['object'], ['properties', 'patternProperties', 'additionalProperties', 'required']],
  [['string'], ['pattern']],
  [['integer'], ['format']],
  [
    ['integer', 'number'],
    ['minimum', 'maximum'],
  ],
];

/**
 * Lowers reply schemas to shapes: plain JSON Schemas over a `WireNode`, the same for both protocols. Each part of a
 * schema is a shape of its own, and equal parts share one.
 */
export class Shapes {
  /** A shape comes after those that it refers to. */
  readonly byName = new Map<string, SchemaObject>();
  private readonly namesByText = new Map<string, string>();
  private readonly names = new NameScope();

  /** `owner` goes into the names of new shapes. */
  add(schema: ReplySchema, owner: string): ShapeReference {
    const alternatives = branchesOf(schema).map((branch) => this.addBranch(branch.schema, owner));
    return this.either(alternatives, owner);
  }

  private addBranch(schema: ReplySchema, owner: string): ShapeReference {
    const types = typesOf(schema);
    if (types.length === 0) return true;
    const alternatives = types.map((type) => {
      const [reading, content] = this.read(type, schema, owner);
      const properties: SchemaObject = { [reading]: content };
      if (schema.uniqueItems) properties[reading === 'flatPairs' ? 'distinctPairs' : 'distinctItems'] = { const: true };
      return this.share(describe(reading, schema, owner), { properties });
    });
    return this.either(alternatives, owner);
  }

  private either(alternatives: readonly ShapeReference[], owner: string): ShapeReference {
    if (alternatives.includes(true)) return true;
    return alternatives.length === 1 ? alternatives[0] : this.share(`${owner} choice`, { anyOf: alternatives });
  }

  /** The reading of a node that the schema asks for, and what that must hold. */
  private read(type: ReplyType, schema: ReplySchema, owner: string): [Reading, SchemaObject] {
    const { wire, resp2, pattern, minimum, maximum } = schema;
    if (wire === 'big-number') return ['bigNumber', { type: 'string', pattern, ...allowedValues(schema, 'string') }];
    const number = { type: 'number', minimum, maximum, ...allowedValues(schema, 'number') };
    switch (type) {
      case 'string':
        return [
          wire === 'status' || wire === 'verbatim' || wire === 'error' ? wire : 'bulk',
          { type: 'string', pattern, ...allowedValues(schema, 'string') },
        ];
      case 'integer':
        return [schema.format === 'int64' ? 'int64' : 'integer', number];
      case 'number':
        return ['double', number];
      case 'boolean':
        return ['boolean', { type: 'boolean' }];
      case 'null':
        return [resp2 === 'null-array' ? 'nullArray' : 'null', { type: 'boolean' }];
      case 'array':
        return [
          resp2 === 'flat' ? 'flatPairs' : wire === 'set' || wire === 'push' ? wire : 'array',
          this.list(schema, owner),
        ];
      case 'object':
        return [resp2 === 'pairs' ? 'pairedMap' : 'map', this.map(schema, owner)];
    }
  }

  private list({ items, additionalItems, minItems, maxItems }: ReplySchema, owner: string): SchemaObject {
    const bounds = { type: 'array', minItems, maxItems };
    if (!isTuple(items)) return { ...bounds, items: this.addInner(items, owner) };
    const positions = items.map((item) => this.add(item, owner));
    return { ...bounds, items: positions, additionalItems: this.addInner(additionalItems, owner) };
  }

  private map(schema: ReplySchema, owner: string): SchemaObject {
    const fields = (table: ReplySchema['properties'], spell: (name: string) => string): SchemaObject | undefined =>
      table && Object.fromEntries(Object.entries(table).map(([name, field]) => [spell(name), this.add(field, owner)]));
    return {
      type: 'object',
      required: schema.required?.map(textToBinary),
      properties: fields(schema.properties, textToBinary),
      patternProperties: fields(schema.patternProperties, String),
      additionalProperties: this.addInner(schema.additionalProperties, owner),
    };
  }

  private addInner(schema: ReplySchema | boolean | undefined, owner: string): ShapeReference | false | undefined {
    const inner = typeof schema === 'object' ? this.add(schema, owner) : schema;
    return inner === true ? undefined : inner;
  }

  private share(description: string, shape: SchemaObject): ShapeReference {
    const text = JSON.stringify(shape);
    const name = this.namesByText.get(text) ?? this.names.claim(`is${pascalCase(description)}`);
    this.namesByText.set(text, name);
    // Parsing the text drops the keywords that are undefined.
    this.byName.set(name, JSON.parse(text));
    return { $ref: name };
  }
}

/** The words of a shape's name: what it is where that is short, and else whose. */
function describe(reading: Reading, schema: ReplySchema, owner: string): string {
  if ((schema.items ?? schema.enum ?? schema.pattern) !== undefined || /map/i.test(reading))
    return `${owner} ${reading}`;
  const bounds = Object.entries({ 'equal to': schema.const, from: schema.minimum, 'up to': schema.maximum })
    .filter(([, value]) => value !== undefined)
    .map(([relation, value]) => `${relation} ${String(value).replace(/^-/, 'minus ').toLowerCase()}`);
  return [reading, ...bounds].join(' ');
}

/** Empty where any reply will do. */
export function typesOf(schema: ReplySchema): readonly ReplyType[] {
  if (schema.type !== undefined) return [schema.type];
  const types = valuesOf(schema).map((value): ReplyType => {
    if (typeof value === 'string') return 'string';
    return Number.isInteger(value) ? 'integer' : 'number';
  });
  if (types.length > 0) return [...new Set(types)];
  return TYPES_OF_KEYWORDS.find(([, keywords]) => keywords.some((keyword) => keyword in schema))?.[0] ?? [];
}

export function valuesOf(schema: ReplySchema): readonly (string | number)[] {
  return schema.const === undefined ? (schema.enum ?? []) : [schema.const];
}

function allowedValues(schema: ReplySchema, type: 'string' | 'number'): SchemaObject {
  const values = valuesOf(schema)
    .filter((value) => typeof value === type)
    .map((value) => (typeof value === 'string' ? textToBinary(value) : value));
  if (values.length === 0) return {};
  return values.length === 1 ? { const: values[0] } : { enum: values };
}

export function isTuple(items: ReplySchema['items']): items is readonly ReplySchema[] {
  return Array.isArray(items);
}
