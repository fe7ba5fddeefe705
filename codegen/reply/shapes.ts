import type { SchemaObject } from 'ajv';
import { textToBinary } from '../../src/core/bytes/bytes.ts';
import type { WireProperty } from '../../src/tools/validator/wire-node.ts';
import { NameScope, pascalCase } from '../names.ts';
import type { ReplySchema } from '../spec/types.ts';
import { branchesOf } from './branches.ts';

type ReplyType = NonNullable<ReplySchema['type']>;

/** A reference to a shape, or `true` for any reply. */
export type ShapeReference = { readonly $ref: string } | true;

const TYPES_OF_KEYWORDS: readonly (readonly [readonly ReplyType[], readonly (keyof ReplySchema)[]])[] = [
  [['array'], ['items', 'additionalItems', 'minItems', 'maxItems', 'uniqueItems']],
  [
    ['object'],
    ['properties', 'patternProperties', 'additionalProperties', 'required', 'minProperties', 'maxProperties'],
  ],
  [['string'], ['pattern', 'minLength', 'maxLength']],
  [['integer'], ['format']],
  [
    ['integer', 'number'],
    ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ],
];

/** For a schema that knows JSON's types only. */
const JSON_READINGS: Readonly<Record<ReplyType, WireProperty>> = {
  string: 'anyString',
  integer: 'int64',
  number: 'anyNumber',
  boolean: 'boolean',
  null: 'anyNull',
  array: 'anyArray',
  object: 'anyMap',
};

/** What `"$ref": "#"` is lowered to. Whoever compiles the shapes must give this name to the whole schema's. */
export const ROOT_SHAPE = 'root';

/**
 * Lowers reply schemas to shapes: plain JSON Schemas over a `WireNode`, the same for both protocols. Each part of a
 * schema is a shape of its own, and equal parts share one.
 */
export class Shapes {
  /** A shape comes after those that it refers to. */
  readonly byName = new Map<string, SchemaObject>();
  private readonly namesByText = new Map<string, string>();
  private readonly names = new NameScope();
  private readonly hasWireTypes: boolean;

  /** Without wire types, a JSON type stands for each RESP type that has its form, and not for the usual one alone. */
  constructor(hasWireTypes: boolean = true) {
    this.hasWireTypes = hasWireTypes;
  }

  /** `owner` goes into the names of new shapes. */
  add(schema: ReplySchema, owner: string): ShapeReference {
    const alternatives = branchesOf(schema).map((branch) => this.addBranch(branch.schema, owner));
    return this.either(alternatives, owner);
  }

  private addBranch(schema: ReplySchema, owner: string): ShapeReference {
    const { $ref, allOf = [], not } = schema;
    const typed = this.addTypes(schema, owner);
    const further = [
      ...($ref === undefined ? [] : [{ $ref: ROOT_SHAPE }]),
      ...allOf.map((part) => this.add(part, owner)),
      ...(not === undefined ? [] : [{ not: this.add(not, owner) }]),
    ];
    return further.length === 0 ? typed : this.share(`${owner} all`, { allOf: [typed, ...further] });
  }

  private addTypes(schema: ReplySchema, owner: string): ShapeReference {
    const types = typesOf(schema);
    if (types.length === 0) return true;
    const alternatives = types
      .flatMap((type) => this.readings(type, schema, owner))
      .map(([reading, content]) => {
        const properties: SchemaObject = { [reading]: content };
        if (schema.uniqueItems)
          properties[reading === 'flatPairs' ? 'distinctPairs' : 'distinctItems'] = { const: true };
        return this.share(describe(reading, schema, owner), { properties });
      });
    return this.either(alternatives, owner);
  }

  private either(alternatives: readonly ShapeReference[], owner: string): ShapeReference {
    if (alternatives.includes(true)) return true;
    return alternatives.length === 1 ? alternatives[0] : this.share(`${owner} choice`, { anyOf: alternatives });
  }

  private readings(type: ReplyType, schema: ReplySchema, owner: string): [WireProperty, SchemaObject][] {
    const [reading, content] = this.read(type, schema, owner);
    if (this.hasWireTypes) return [[reading, content]];
    const { items } = schema;
    const mayBeFlat = type === 'array' && !isTuple(items) && items?.minItems === 2 && items.maxItems === 2;
    const readings: WireProperty[] = mayBeFlat ? [JSON_READINGS[type], 'flatPairs'] : [JSON_READINGS[type]];
    return readings.map((each) => [each, content]);
  }

  /** The reading of a node that the schema asks for, and what that must hold. */
  private read(type: ReplyType, schema: ReplySchema, owner: string): [WireProperty, SchemaObject] {
    const {
      wire,
      resp2,
      pattern,
      minLength,
      maxLength,
      minimum,
      maximum,
      exclusiveMinimum,
      exclusiveMaximum,
      multipleOf,
    } = schema;
    if (wire === 'big-number') return ['bigNumber', { type: 'string', pattern, ...allowedValues(schema, 'string') }];
    const bounds = { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf };
    const number = { type: 'number', ...bounds, ...allowedValues(schema, 'number') };
    switch (type) {
      case 'string':
        return [
          wire === 'status' || wire === 'verbatim' || wire === 'error' ? wire : 'bulk',
          { type: 'string', pattern, minLength, maxLength, ...allowedValues(schema, 'string') },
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
      minProperties: schema.minProperties,
      maxProperties: schema.maxProperties,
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

/** The words of a shape's name: a description if that is short, or else the name of its command. */
function describe(reading: WireProperty, schema: ReplySchema, owner: string): string {
  if ((schema.items ?? schema.enum ?? schema.pattern) !== undefined || /map/i.test(reading))
    return `${owner} ${reading}`;
  const bounds = Object.entries({ 'equal to': schema.const, from: schema.minimum, 'up to': schema.maximum })
    .filter(([, value]) => value !== undefined)
    .map(([relation, value]) => `${relation} ${String(value).replace(/^-/, 'minus ').toLowerCase()}`);
  return [reading, ...bounds].join(' ');
}

/** Empty where any reply will do. */
export function typesOf(schema: ReplySchema): readonly ReplyType[] {
  if (schema.type !== undefined) return [schema.type].flat();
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
