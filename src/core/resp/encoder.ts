import { Bytes } from '../bytes/bytes.ts';
import { type Items, LazyList } from '../bytes/lazy-list.ts';
import { formatDouble } from '../numbers/double.ts';
import { ChunkPool, OutputBuffer, type OutputChunkSource, suitsRun } from './output-buffer.ts';
import {
  Double,
  Encoded,
  type Fields,
  isArrayReply,
  isFields,
  type Pair,
  type Protocol,
  pairsOfFields,
  type Reply,
  ScoredMembers,
  Status,
} from './reply.ts';

const STATUS = 0x2b; // +
const ERROR = 0x2d; // -
const INTEGER = 0x3a; // :
const BULK = 0x24; // $
const ARRAY = 0x2a; // *
const NULL = 0x5f; // _
const BOOLEAN = 0x23; // #
const DOUBLE = 0x2c; // ,
const BIG_NUMBER = 0x28; // (
const VERBATIM = 0x3d; // =
const MAP = 0x25; // %
const SET = 0x7e; // ~
const PUSH = 0x3e; // >
const ATTRIBUTE = 0x7c; // |

const SHORTEST_RUN = 8;

type TaggedReply = Exclude<Extract<Reply, { readonly kind: string }>, Fields | Status | Double | Encoded>;

export function encodeReply(output: OutputBuffer, reply: Reply, protocol: Protocol): void {
  if (reply instanceof Bytes) output.bulkBytes(reply);
  else if (typeof reply === 'number' || typeof reply === 'bigint') output.numberLine(INTEGER, reply);
  else if (reply instanceof Status) output.textLine(STATUS, reply.text);
  else if (reply === null) encodeNull(output, BULK, protocol);
  else if (typeof reply === 'string') encodeString(output, BULK, reply);
  else if (typeof reply === 'boolean') encodeBoolean(output, reply, protocol);
  else if (isArrayReply(reply)) encodeItems(output, ARRAY, reply, protocol);
  else if (reply instanceof Double) encodeDouble(output, reply.value, protocol);
  else if (reply instanceof Encoded) output.raw(reply.bytes);
  else if (isFields(reply)) encodeMap(output, pairsOfFields(reply), protocol);
  else encodeTagged(output, reply, protocol);
}

/** Encodes a reply that must be kept while other commands run. */
export function freeze(reply: Reply, protocol: Protocol, chunks: OutputChunkSource = new ChunkPool(0)): Encoded {
  const output = new OutputBuffer(chunks);
  encodeReply(output, reply, protocol);
  return new Encoded(output.takeAll());
}

/** Encodes a reply piece by piece, in the order in which it is sent, so that no objects are kept for it. */
export class StreamingEncoder {
  private readonly protocol: Protocol;
  private readonly output = new OutputBuffer(new ChunkPool(0));

  constructor(protocol: Protocol) {
    this.protocol = protocol;
  }

  /** Its items must follow. Those of a map are each key and then its value, and both count. */
  begin(kind: 'array' | 'set' | 'map', itemCount: number): void {
    if (kind === 'array' || this.protocol === 2) this.output.numberLine(ARRAY, itemCount);
    else if (kind === 'set') this.output.numberLine(SET, itemCount);
    else this.output.numberLine(MAP, itemCount / 2);
  }

  add(item: Reply): void {
    encodeReply(this.output, item, this.protocol);
  }

  finish(): Encoded {
    return new Encoded(this.output.takeAll());
  }
}

function encodeTagged(output: OutputBuffer, reply: TaggedReply, protocol: Protocol): void {
  const isResp3 = protocol === 3;
  switch (reply.kind) {
    case 'error':
      output.textLine(ERROR, onOneLine(reply.text));
      break;
    case 'null-array':
      encodeNull(output, ARRAY, protocol);
      break;
    case 'big-number':
      encodeNumeral(output, BIG_NUMBER, reply.digits, protocol);
      break;
    case 'verbatim':
      if (isResp3) encodeString(output, VERBATIM, `${reply.format}:${reply.text}`);
      else encodeString(output, BULK, reply.text);
      break;
    case 'lazy-list':
      encodeList(output, ARRAY, reply, protocol);
      break;
    case 'set':
      encodeList(output, isResp3 ? SET : ARRAY, reply.items, protocol);
      break;
    case 'push':
      encodeItems(output, isResp3 ? PUSH : ARRAY, reply.items, protocol);
      break;
    case 'map':
      encodeMap(output, reply.pairs, protocol);
      break;
    case 'paired-map':
      if (isResp3) encodeMap(output, reply.pairs, protocol);
      else encodeItems(output, ARRAY, reply.pairs, protocol);
      break;
    case 'flat-pairs':
      if (reply instanceof ScoredMembers) encodeScored(output, reply, protocol);
      else if (isResp3) encodeList(output, ARRAY, reply.pairs, protocol);
      else encodeMap(output, reply.pairs, protocol);
      break;
    case 'attributed':
      if (isResp3) encodeMap(output, reply.attributes, protocol, ATTRIBUTE);
      encodeReply(output, reply.reply, protocol);
      break;
    case 'replies':
      for (const item of reply.items) encodeReply(output, item, protocol);
      break;
    default:
      reply satisfies never;
  }
}

function encodeNull(output: OutputBuffer, resp2Marker: number, protocol: Protocol): void {
  if (protocol === 3) output.textLine(NULL, '');
  else output.textLine(resp2Marker, '-1');
}

function encodeBoolean(output: OutputBuffer, value: boolean, protocol: Protocol): void {
  if (protocol === 3) output.textLine(BOOLEAN, value ? 't' : 'f');
  else output.numberLine(INTEGER, value ? 1 : 0);
}

function encodeString(output: OutputBuffer, marker: number, text: string): void {
  output.numberLine(marker, text.length);
  output.text(text);
}

function encodeDouble(output: OutputBuffer, value: Double['value'], protocol: Protocol): void {
  if (typeof value === 'string') encodeNumeral(output, DOUBLE, value, protocol);
  else if (value <= 0 || (value | 0) !== value) encodeNumeral(output, DOUBLE, formatDouble(value), protocol);
  // Most scores are small whole numbers, which need no string.
  else if (protocol === 3) output.numberLine(DOUBLE, value | 0);
  else output.bulkInteger(value | 0);
}

function encodeNumeral(output: OutputBuffer, marker: number, text: string, protocol: Protocol): void {
  if (protocol === 3) output.textLine(marker, text);
  else encodeString(output, BULK, text);
}

function encodeList(output: OutputBuffer, marker: number, items: Items<Reply>, protocol: Protocol): void {
  if (items instanceof LazyList) encodeLazyItems(output, marker, items, protocol);
  else encodeItems(output, marker, items, protocol);
}

function encodeLazyItems(output: OutputBuffer, marker: number, items: LazyList<Reply>, protocol: Protocol): void {
  output.numberLine(marker, items.length);
  let count = 0;
  items.forEach((item) => {
    count++;
    if (item instanceof Bytes) output.bulkBytes(item);
    else encodeReply(output, item, protocol);
  });
  checkCount(items, count);
}

function encodeLazyPairs(output: OutputBuffer, pairs: LazyList<Pair<Reply, Reply>>, protocol: Protocol): void {
  let count = 0;
  pairs.forEach((pair) => {
    count++;
    encodeReply(output, pair[0], protocol);
    encodeReply(output, pair[1], protocol);
  });
  checkCount(pairs, count);
}

/** With a wrong count, the client would take the rest of this reply for the next one. */
function checkCount({ length }: LazyList<unknown>, count: number): void {
  if (count !== length) throw new Error(`A reply announced ${length} items and had ${count}`);
}

function encodeItems(output: OutputBuffer, marker: number, items: readonly Reply[], protocol: Protocol): void {
  output.numberLine(marker, items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    // Handles the most common items here, because a recursive call cannot be inlined.
    if (isArrayReply(item)) encodeItems(output, ARRAY, item, protocol);
    else if (item instanceof Double) encodeDouble(output, item.value, protocol);
    else if (!(item instanceof Bytes)) encodeReply(output, item, protocol);
    else if (startsRun(items, index)) index = output.bulkRun(items, index) - 1;
    else output.bulkBytes(item);
  }
}

/** Whether enough short stored values seem to follow that setting up `bulkRun` is worth it. */
function startsRun(items: readonly Reply[], first: number): boolean {
  return first + SHORTEST_RUN <= items.length && suitsRun(items[first]) && suitsRun(items[first + 1]);
}

function encodeMap(output: OutputBuffer, pairs: Items<Pair<Reply, Reply>>, protocol: Protocol, marker = MAP): void {
  if (protocol === 3) output.numberLine(marker, pairs.length);
  else output.numberLine(ARRAY, pairs.length * 2);
  if (pairs instanceof LazyList) {
    encodeLazyPairs(output, pairs, protocol);
    return;
  }
  for (const pair of pairs) {
    const key = pair[0];
    const value = pair[1];
    // As in `encodeItems`, the commonest kinds are spared the recursive call.
    if (key instanceof Bytes) output.bulkBytes(key);
    else encodeReply(output, key, protocol);
    if (value instanceof Double) encodeDouble(output, value.value, protocol);
    else encodeReply(output, value, protocol);
  }
}

function encodeScored(output: OutputBuffer, { members, scores }: ScoredMembers, protocol: Protocol): void {
  output.numberLine(ARRAY, protocol === 3 ? members.length : members.length * 2);
  for (let index = 0; index < members.length; index++) {
    if (protocol === 3) output.numberLine(ARRAY, 2);
    output.bulkBytes(members[index]);
    encodeDouble(output, scores[index], protocol);
  }
}

/** An error may repeat a client's text, in which a line break would start a second reply. Redis drops trailing ones. */
function onOneLine(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\r' || text[end - 1] === '\n') end--;
  return text.slice(0, end).replace(/[\r\n]/g, ' ');
}
