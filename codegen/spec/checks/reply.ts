import { messageOf } from '../../../src/core/text/thrown.ts';
import { error, pointer, quote, type SpecFinding, warning } from '../faults.ts';
import type { CommandSpec, ReplySchema, WireType } from '../types.ts';

type ReplyType = NonNullable<ReplySchema['type']>;
type Position = 'root' | 'branch' | 'nested';

const WIRE_TYPES: Readonly<Record<WireType, readonly ReplyType[]>> = {
  bulk: ['string'],
  status: ['string'],
  verbatim: ['string'],
  error: ['string'],
  'big-number': ['string', 'integer'],
  set: ['array'],
  push: ['array'],
};

const RESP2_TYPES: Readonly<Record<NonNullable<ReplySchema['resp2']>, readonly ReplyType[]>> = {
  'null-array': ['null'],
  flat: ['array'],
  pairs: ['object'],
};

const KEYWORDS_OF_TYPES: readonly (readonly [readonly ReplyType[], readonly (keyof ReplySchema)[]])[] = [
  [['string'], ['pattern']],
  [['integer'], ['format']],
  [
    ['integer', 'number'],
    ['minimum', 'maximum'],
  ],
  [['array'], ['items', 'additionalItems', 'minItems', 'maxItems', 'uniqueItems']],
  [['object'], ['properties', 'patternProperties', 'additionalProperties', 'required']],
];

/** Valid JSON Schema that reply.schema.json lets in for other servers' files, and that has no generated type. */
const UNSUPPORTED_KEYWORDS: readonly string[] = [
  '$ref',
  'allOf',
  'not',
  'minLength',
  'maxLength',
  'minProperties',
  'maxProperties',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
];

/** Checks what reply.schema.json cannot: that the keywords of each part of a reply schema fit together. */
export function checkReply(spec: CommandSpec): Iterable<SpecFinding> {
  return spec.reply_schema ? checkPart(spec.reply_schema, '/reply_schema', 'root') : [];
}

function* checkPart(schema: ReplySchema, place: string, position: Position): Iterable<SpecFinding> {
  if (Array.isArray(schema.type)) {
    yield warning(pointer(place, 'type'), 'the generator does not support a list of types; use oneOf');
  } else {
    yield* checkWireForm(schema, place);
    yield* checkTypeFits(schema, place);
  }
  for (const keyword of UNSUPPORTED_KEYWORDS) {
    if (keyword in schema) yield warning(pointer(place, keyword), `the generator does not support ${keyword}`);
  }
  if (schema.when !== undefined && position === 'nested') {
    yield error(pointer(place, 'when'), '"when" belongs on the root of the reply schema or on a branch of the root');
  }
  if (schema.repeated !== undefined && position !== 'root') {
    yield error(pointer(place, 'repeated'), '"repeated" belongs on the root of the reply schema');
  }
  yield* checkSatisfiable(schema, place);
  yield* checkPatterns(schema, place);
  yield* checkChildren(schema, place, position);
}

function* checkChildren(schema: ReplySchema, place: string, position: Position): Iterable<SpecFinding> {
  for (const keyword of ['oneOf', 'anyOf'] as const) {
    for (const [index, branch] of (schema[keyword] ?? []).entries()) {
      yield* checkPart(branch, pointer(place, keyword, index), position === 'nested' ? 'nested' : 'branch');
    }
  }
  for (const keyword of ['properties', 'patternProperties'] as const) {
    for (const [name, field] of Object.entries(schema[keyword] ?? {})) {
      yield* checkPart(field, pointer(place, keyword, name), 'nested');
    }
  }
  for (const keyword of ['items', 'additionalItems', 'additionalProperties'] as const) {
    const child = schema[keyword];
    if (isTuple(child)) {
      for (const [index, item] of child.entries()) yield* checkPart(item, pointer(place, keyword, index), 'nested');
    } else if (typeof child === 'object') {
      yield* checkPart(child, pointer(place, keyword), 'nested');
    }
  }
}

function isTuple(items: ReplySchema['items'] | boolean): items is readonly ReplySchema[] {
  return Array.isArray(items);
}

function* checkWireForm(schema: ReplySchema, place: string): Iterable<SpecFinding> {
  const { wire, resp2, items } = schema;
  if (wire) yield* requireType(schema, pointer(place, 'wire'), `"wire": "${wire}"`, WIRE_TYPES[wire]);
  if (resp2) yield* requireType(schema, pointer(place, 'resp2'), `"resp2": "${resp2}"`, RESP2_TYPES[resp2]);
  if (resp2 === 'flat' && items && !isTuple(items) && typesOf(items).some((type) => type !== 'array')) {
    yield error(pointer(place, 'resp2'), '"resp2": "flat" joins inner arrays, so the items must be arrays');
  }
}

function* requireType(
  schema: ReplySchema,
  place: string,
  what: string,
  wanted: readonly ReplyType[],
): Iterable<SpecFinding> {
  const types = typesOf(schema);
  if (types.length > 0 && types.every((type) => wanted.includes(type))) return;
  const found = types.length === 0 ? 'none is given' : `this is ${types.join(' or ')}`;
  yield error(place, `${what} needs the type ${wanted.join(' or ')}, but ${found}`);
}

/** The types that a schema allows. Empty where it does not say. */
function typesOf(schema: ReplySchema): ReplyType[] {
  if (schema.type !== undefined) return [schema.type].flat();
  const branches = schema.oneOf ?? schema.anyOf ?? [];
  return [...new Set([...valuesOf(schema).map(typeOfValue), ...branches.flatMap(typesOf)])];
}

function valuesOf(schema: ReplySchema): readonly (string | number)[] {
  return schema.const === undefined ? (schema.enum ?? []) : [schema.const];
}

function typeOfValue(value: string | number): ReplyType {
  if (typeof value === 'string') return 'string';
  return Number.isInteger(value) ? 'integer' : 'number';
}

function* checkTypeFits(schema: ReplySchema, place: string): Iterable<SpecFinding> {
  const { type } = schema;
  if (type === undefined) return;
  for (const [types, keywords] of KEYWORDS_OF_TYPES) {
    for (const keyword of keywords) {
      if (schema[keyword] === undefined || types.includes(type)) continue;
      yield warning(
        pointer(place, keyword),
        `${keyword} has no effect on the type ${type}, only on ${types.join(' or ')}`,
      );
    }
  }
  for (const value of valuesOf(schema)) {
    if (typeOfValue(value) === type || (type === 'number' && typeof value === 'number')) continue;
    yield error(place, `the value ${quote(value)} is not of the type ${type}`);
  }
}

function* checkSatisfiable(schema: ReplySchema, place: string): Iterable<SpecFinding> {
  for (const [low, high] of [
    ['minimum', 'maximum'],
    ['minItems', 'maxItems'],
  ] as const) {
    if ((schema[low] ?? -Infinity) > (schema[high] ?? Infinity)) {
      yield error(pointer(place, low), `${low} ${schema[low]} is above ${high} ${schema[high]}, so no reply fits`);
    }
  }
  if (schema.additionalProperties !== false || schema.patternProperties) return;
  for (const name of schema.required ?? []) {
    if (Object.hasOwn(schema.properties ?? {}, name)) continue;
    yield error(
      pointer(place, 'required'),
      `${quote(name)} is required but not among the properties, so no reply fits`,
    );
  }
}

function* checkPatterns(schema: ReplySchema, place: string): Iterable<SpecFinding> {
  if (schema.pattern !== undefined) yield* checkPattern(schema.pattern, pointer(place, 'pattern'));
  for (const pattern of Object.keys(schema.patternProperties ?? {})) {
    yield* checkPattern(pattern, pointer(place, 'patternProperties', pattern));
  }
}

function checkPattern(pattern: string, place: string): SpecFinding[] {
  try {
    // Ajv compiles patterns with this flag, which is stricter about escapes.
    new RegExp(pattern, 'u');
    return [];
  } catch (thrown) {
    return [error(place, messageOf(thrown))];
  }
}
