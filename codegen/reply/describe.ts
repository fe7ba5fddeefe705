import type { ReplySchema } from '../spec/types.ts';
import { branchesOf } from './branches.ts';
import { typesOf, valuesOf } from './shapes.ts';

const NAMES: Readonly<Record<string, string>> = {
  string: 'bulk string',
  bulk: 'bulk string',
  verbatim: 'verbatim string',
  'big-number': 'big number',
  number: 'double',
  object: 'map',
};

const RESP2_FORMS: Readonly<Record<NonNullable<ReplySchema['resp2']>, string>> = {
  'null-array': 'a null array in RESP2',
  flat: 'flat in RESP2',
  pairs: 'an array of pairs in RESP2',
};

/** One branch in a line: its type, and what the spec says that it means. */
export function summaryOf(schema: ReplySchema, hasWireTypes: boolean = true): string {
  const type = typeWords(schema, hasWireTypes);
  return schema.description === undefined ? type : `${type}. ${schema.description}`;
}

/** What a schema allows, without what it holds: `status "OK"`, `integer from 0`, `integer or null`. */
export function typeWords(schema: ReplySchema, hasWireTypes: boolean = true): string {
  const alternatives = branchesOf(schema).map(({ schema: branch }) => {
    const types = typesOf(branch).map((type) => branch.wire ?? type);
    const names = types.map((type) => (hasWireTypes ? (NAMES[type] ?? type) : type)).join(' or ') || 'any reply';
    const values = valuesOf(branch).map((value) => JSON.stringify(value));
    return [
      names,
      values.join(' or '),
      branch.minimum === undefined ? '' : `from ${branch.minimum}`,
      branch.maximum === undefined ? '' : `up to ${branch.maximum}`,
      branch.resp2 === undefined ? '' : `(${RESP2_FORMS[branch.resp2]})`,
    ]
      .filter((part) => part !== '')
      .join(' ');
  });
  return [...new Set(alternatives)].join(' or ');
}
