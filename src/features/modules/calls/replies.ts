import { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes, textToBinary } from '../../../core/bytes/bytes.ts';
import { fitInt64 } from '../../../core/numbers/integer.ts';
import {
  BigNumber,
  type Bulk,
  Double,
  FlatPairs,
  isArrayReply,
  MapReply,
  NULL_ARRAY,
  type Pair,
  PairedMap,
  type Reply,
  ReplyError,
  SetReply,
  Status,
  Verbatim,
} from '../../../core/resp/reply.ts';
import { inspect } from '../../../core/text/inspect.ts';
import { isError, isMap, isSet, isUint8Array } from '../../../core/text/value-kinds.ts';
import type { Form, Forms, ListForm, MapForm, PlainForm } from '../loading/built.ts';

/** The depth limit also stops a value that contains itself. */
const MAX_DEPTH = 128;

export const ANY: Forms = [{ wire: 'any' }];

/** The forms to try for a value that has no reply schema. */
const NATURAL: Forms = [
  ...(['bulk', 'int64', 'double', 'big-number', 'null', 'boolean', 'error'] as const).map((wire) => ({ wire })),
  { wire: 'array', first: [], rest: ANY, least: 0 },
  { wire: 'map', fields: [], rest: ANY },
];
const NATURAL_SET: Forms = [{ wire: 'set', first: [], rest: ANY, least: 0 }];

/** Converts a module's return value to a reply, using the first form that it fits. Throws if it fits none. */
export function toReply(value: unknown, forms: Forms): Reply {
  const reply = fit(value, forms, 0);
  if (reply !== undefined) return reply;
  throw new TypeError(`${inspect(value)} ${forms === ANY ? 'is no reply' : 'does not fit the reply_schema'}`);
}

function fit(value: unknown, forms: Forms, depth: number): Reply | undefined {
  if (depth > MAX_DEPTH) throw new RangeError(`the reply is nested more than ${MAX_DEPTH} deep`);
  for (const form of forms) {
    const reply = fitForm(value, form, depth);
    if (reply !== undefined) return reply;
  }
  return undefined;
}

function fitForm(value: unknown, form: Form, depth: number): Reply | undefined {
  if ('first' in form) return fitList(value, form, depth);
  if ('fields' in form) return fitMap(value, form, depth);
  if (form.wire !== 'any') return fitPlain(value, form);
  if (statusText(value) !== undefined) return fitPlain(value, { wire: 'status' });
  return fit(value, isSet(value) ? NATURAL_SET : NATURAL, depth);
}

function fitPlain(given: unknown, { wire, values }: PlainForm): Reply | undefined {
  const value = wire === 'status' ? (statusText(given) ?? given) : given;
  if (values !== undefined && !values.some((allowed) => allowed === value)) return undefined;
  switch (wire) {
    case 'bulk':
      return toBulk(value);
    case 'status':
      return typeof value === 'string' ? new Status(textToBinary(value).replace(/[\r\n]/g, ' ')) : undefined;
    case 'verbatim':
      return typeof value === 'string' ? new Verbatim(textToBinary(value)) : undefined;
    case 'error':
      return isError(value) ? new ReplyError(textToBinary(String(value.message))) : undefined;
    case 'big-number':
      return typeof value === 'bigint' ? new BigNumber(String(value)) : undefined;
    case 'integer':
    case 'int64':
      if (typeof value === 'bigint') return fitInt64(value);
      return typeof value === 'number' && Number.isSafeInteger(value) ? value + 0 : undefined;
    case 'double':
      return typeof value === 'number' ? new Double(value) : undefined;
    case 'boolean':
      return typeof value === 'boolean' ? value : undefined;
    default:
      return value === null || value === undefined ? (wire === 'null' ? null : NULL_ARRAY) : undefined;
  }
}

function fitList(
  value: unknown,
  { wire, first, rest, least, most = Infinity }: ListForm,
  depth: number,
): Reply | undefined {
  const given: unknown = wire === 'set' && isSet(value) ? [...value] : value;
  if (!Array.isArray(given) || given.length < least || given.length > most) return undefined;
  const items: Reply[] = [];
  for (let index = 0; index < given.length; index++) {
    const item = fit(given[index], first[index] ?? rest, depth + 1);
    if (item === undefined) return undefined;
    items.push(item);
  }
  if (wire === 'flat-pairs') return items.every(isPair) ? new FlatPairs(items) : undefined;
  return wire === 'set' ? new SetReply(items) : items;
}

function fitMap(value: unknown, { wire, fields, rest }: MapForm, depth: number): Reply | undefined {
  const entries = entriesOf(value)?.filter(([, inner]) => inner !== undefined);
  if (entries === undefined) return undefined;
  if (fields.some(({ name, isRequired }) => isRequired && !entries.some(([key]) => key === name))) return undefined;
  const pairs: Pair<Bulk, Reply>[] = [];
  for (const [key, inner] of entries) {
    const name = toBulk(typeof key === 'number' || typeof key === 'bigint' ? String(key) : key);
    const reply = fit(inner, fields.find((field) => field.name === key)?.forms ?? rest, depth + 1);
    if (name === undefined || reply === undefined) return undefined;
    pairs.push([name, reply]);
  }
  return wire === 'map' ? new MapReply(pairs) : new PairedMap(pairs);
}

function toBulk(value: unknown): Bytes | undefined {
  if (typeof value === 'string') return Bytes.of(Buffer.from(value));
  return isUint8Array(value) ? Bytes.of(Buffer.from(value.buffer, value.byteOffset, value.length)) : undefined;
}

function entriesOf(value: unknown): [unknown, unknown][] | undefined {
  if (isMap(value)) return [...value];
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.prototype.toString.call(value) === '[object Object]' ? Object.entries(value) : undefined;
}

function statusText(value: unknown): unknown {
  return typeof value === 'object' && value !== null && '~status' in value ? value['~status'] : undefined;
}

function isPair(reply: Reply): reply is Pair<Reply, Reply> {
  return isArrayReply(reply) && reply.length === 2;
}
