import { describeConditions } from '../../core/arguments/conditions.ts';
import { Bytes } from '../../core/bytes/bytes.ts';
import { isArrayReply, isFields, type Protocol, type Reply } from '../../core/resp/reply.ts';
import { type ContractBranch, findFitting, type ReplyContract, type ShapeError } from './contract.ts';
import { counted, showReply, showText } from './show.ts';
import { REPEAT_MARK, WireNode, type WireProperty } from './wire-node.ts';

/** The RESP type behind each property of a WireNode: in RESP3, and in RESP2 if that differs. */
const WIRE_FORMS: Readonly<Record<WireProperty, readonly [resp3: string, resp2?: string]>> = {
  status: ['a status'],
  error: ['an error'],
  bulk: ['a bulk string'],
  verbatim: ['a verbatim string', 'a bulk string'],
  bigNumber: ['a big number', 'a bulk string of digits'],
  double: ['a double', 'a bulk string that holds a number'],
  integer: ['an integer'],
  int64: ['an integer'],
  boolean: ['a boolean', 'the integer 0 or 1'],
  null: ['a null', 'a null bulk string'],
  nullArray: ['a null', 'a null array'],
  array: ['an array'],
  set: ['a set', 'an array'],
  push: ['a push', 'an array'],
  flatPairs: ['an array of pairs', 'a flat array of pairs'],
  map: ['a map', 'a flat array of names and values'],
  pairedMap: ['a map', 'an array of name and value pairs'],
  anyString: ['a string'],
  anyNumber: ['a number'],
  anyNull: ['a null'],
  anyArray: ['an array'],
  anyMap: ['a map', 'an array of names and values'],
};

/** One of Ajv's errors, traced to the value that it is about. */
interface SchemaMismatch {
  readonly error: ShapeError;
  readonly node: WireNode;
  readonly reading: string;
  /** As `[2]["name"]`. */
  readonly place: string;
  /** How far the schema got before it failed. */
  readonly progress: number;
}

/** Says in words which rule a reply breaks, given that it fits none of the allowed branches. */
export function explain({ branches }: ReplyContract, allowed: readonly ContractBranch[], node: WireNode): string {
  const ruledOut = branches.filter((branch) => !allowed.includes(branch) && findFitting([branch], node));
  if (ruledOut.length > 0) {
    const ways = ruledOut.map(({ when = [] }) => describeConditions(when));
    return `${kindOf(node.reply)} is the reply only ${ways.join(', or ')}`;
  }
  if (allowed.length === 0) return 'only an error can answer these arguments';
  const rule = explainShape(allowed, node);
  const other: Protocol = node.protocol === 2 ? 3 : 2;
  const fitsOther = findFitting(allowed, new WireNode(node.reply, other)) !== undefined;
  return fitsOther ? `${rule} (it would fit RESP${other}; see --resp)` : rule;
}

/** Reports the alternatives that came closest. */
function explainShape(allowed: readonly ContractBranch[], root: WireNode): string {
  const misses = allowed
    .flatMap(({ shape }) => (shape === undefined || shape(root) ? [] : (shape.errors ?? [])))
    .filter(({ keyword }) => keyword !== 'anyOf')
    .map((error) => trace(error, root));
  const best = misses.reduce((closest, miss) => (miss.progress > closest.progress ? miss : closest));
  const closest = misses.filter(({ place, progress }) => place === best.place && progress === best.progress);
  const expected = [...new Set(closest.map(expectation))].join(' or ');
  const found = best.error.keyword === 'type' ? kindOf(best.node.reply) : showReply(best.node.reply, 60);
  return `${best.place && `at ${best.place}: `}expected ${expected}, found ${found}`;
}

function trace(error: ShapeError, root: WireNode): SchemaMismatch {
  const steps = error.instancePath.split('/').slice(1);
  let node = root;
  let place = '';
  for (let at = 0; at + 1 < steps.length; at += 2) {
    const content = node[steps[at] as WireProperty];
    const key = steps[at + 1].replaceAll('~1', '/').replaceAll('~0', '~');
    node = Reflect.get(Object(content), key);
    place += `[${Array.isArray(content) ? key : showText(key.split(REPEAT_MARK)[0])}]`;
  }
  const progress = steps.length + (error.keyword === 'type' ? 0 : 1);
  return { error, node, reading: steps[steps.length - 1], place, progress };
}

function expectation({ error: { keyword, params }, node, reading }: SchemaMismatch): string {
  if (reading === 'distinctItems' || reading === 'distinctPairs') return 'no item twice';
  const value = (allowed: unknown): string => (typeof allowed === 'string' ? showText(allowed) : String(allowed));
  const items = (): string => counted(Number(params.limit), reading === 'flatPairs' ? 'pair' : 'item');
  switch (keyword) {
    case 'type':
      return wireForm(reading as WireProperty, node);
    case 'const':
      return value(params.allowedValue);
    case 'enum':
      return [params.allowedValues].flat().map(value).join(' or ');
    case 'pattern':
      return `a match of /${params.pattern}/`;
    case 'minimum':
      return `at least ${params.limit}`;
    case 'maximum':
      return `at most ${params.limit}`;
    case 'minItems':
      return `at least ${items()}`;
    case 'maxItems':
    case 'additionalItems':
      return `at most ${items()}`;
    case 'required':
      return `the field ${value(params.missingProperty)}`;
    case 'additionalProperties': {
      const [name, repeat] = String(params.additionalProperty).split(REPEAT_MARK);
      return `no ${repeat === undefined ? '' : 'second '}field ${showText(name)}`;
    }
    default:
      return `what "${keyword}" asks for`;
  }
}

function wireForm(reading: WireProperty, { reply, protocol }: WireNode): string {
  if (reading === 'integer' && typeof reply === 'bigint') return 'an integer within 2^53';
  const [resp3, resp2 = resp3] = WIRE_FORMS[reading];
  return protocol === 2 ? resp2 : resp3;
}

export function kindOf(reply: Reply): string {
  if (reply === null) return 'a null';
  if (reply instanceof Bytes || typeof reply === 'string') return 'a bulk string';
  if (typeof reply === 'boolean') return 'a boolean';
  if (typeof reply !== 'object') return typeof reply === 'bigint' ? 'an integer beyond 2^53' : 'an integer';
  if (isArrayReply(reply)) return `an array of ${reply.length}`;
  if (isFields(reply)) return 'a map';
  const names: Partial<Record<typeof reply.kind, string>> = {
    error: 'an error',
    encoded: 'a null bulk string',
    verbatim: 'a verbatim string',
    attributed: 'attributes',
  };
  return names[reply.kind] ?? `a ${reply.kind.replace('-', ' ')}`;
}
