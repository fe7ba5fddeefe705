import type { Bytes } from '../bytes/bytes.ts';
import type { Items, LazyList } from '../bytes/lazy-list.ts';
import type { Int64 } from '../numbers/integer.ts';

export type Protocol = 2 | 3;

/** A bulk string. A JavaScript string holds one byte per character. */
export type Bulk = Bytes | string;

/** What a handler returns. It says what is meant; the encoder picks the RESP2 or RESP3 form. */
export type Reply =
  | null
  | boolean
  | Int64
  | Bulk
  | readonly Reply[]
  | LazyList<Reply>
  | Fields
  | Status
  | ReplyError
  | NullArray
  | Double
  | BigNumber
  | Verbatim
  | SetReply
  | MapReply
  | PairedMap
  | FlatPairs
  | Push
  | Attributed
  | Replies
  | Encoded;

/** A map with fixed names, sent in the order they were written. Undefined values are left out. */
export type Fields = { readonly [name: string]: Reply | undefined };

export type Pair<Key, Value> = readonly [Key, Value];

export class Status<Text extends string = string> {
  readonly kind = 'status';
  readonly text: Text;

  constructor(text: Text) {
    this.text = text;
  }
}

/**
 * An error for the client, starting with its code: `ERR`, `WRONGTYPE` and so on. Parsers and handlers throw it.
 * It is not an `Error`, because refusals are routine and a stack trace would cost more than the command.
 */
export class ReplyError {
  readonly kind = 'error';
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get code(): string {
    const space = this.text.indexOf(' ');
    return space < 0 ? this.text : this.text.slice(0, space);
  }
}

/** The null that RESP2 sends as `*-1`. */
export class NullArray {
  readonly kind = 'null-array';
}

export class Double {
  readonly kind = 'double';
  /** A string is sent as it stands, for the few replies with a format of their own. */
  readonly value: number | string;

  constructor(value: number | string) {
    this.value = value;
  }
}

export class BigNumber {
  readonly kind = 'big-number';
  readonly digits: string;

  constructor(digits: string) {
    this.digits = digits;
  }
}

export class Verbatim {
  readonly kind = 'verbatim';
  readonly text: string;
  readonly format: string;

  constructor(text: string, format = 'txt') {
    this.text = text;
    this.format = format;
  }
}

export class SetReply<Item extends Reply = Reply> {
  readonly kind = 'set';
  readonly items: Items<Item>;

  constructor(items: Items<Item>) {
    this.items = items;
  }
}

/** A map whose keys are data. RESP2 gets one flat array. */
export class MapReply<Value extends Reply = Reply, Key extends Reply = Reply> {
  readonly kind = 'map';
  readonly pairs: Items<Pair<Key, Value>>;

  constructor(pairs: Items<Pair<Key, Value>>) {
    this.pairs = pairs;
  }
}

/** A map that RESP2 gets as an array of two-element arrays, as from XREAD. */
export class PairedMap<Value extends Reply = Reply> {
  readonly kind = 'paired-map';
  readonly pairs: readonly Pair<Bulk, Value>[];

  constructor(pairs: readonly Pair<Bulk, Value>[]) {
    this.pairs = pairs;
  }
}

/** An array of pairs that RESP2 gets flattened, as from ZRANGE WITHSCORES. */
export class FlatPairs<Item extends Pair<Reply, Reply> = Pair<Reply, Reply>> {
  readonly kind = 'flat-pairs';
  readonly pairs: Items<Item>;

  constructor(pairs: Items<Item>) {
    this.pairs = pairs;
  }
}

/** `FlatPairs` of members and scores. The encoder reads it as two lists, which spares three objects for each pair. */
export class ScoredMembers implements FlatPairs<Pair<Bytes, Double>> {
  readonly kind = 'flat-pairs';
  readonly members: readonly Bytes[];
  readonly scores: readonly number[];

  constructor(members: readonly Bytes[], scores: readonly number[]) {
    this.members = members;
    this.scores = scores;
  }

  get pairs(): Pair<Bytes, Double>[] {
    return this.members.map((member, index) => [member, new Double(this.scores[index])]);
  }
}

export class Push<Content extends readonly Reply[] = readonly Reply[]> {
  readonly kind = 'push';
  readonly items: Content;

  constructor(items: Content) {
    this.items = items;
  }
}

/** A reply with attributes, which RESP2 has no form for and drops. */
export class Attributed {
  readonly kind = 'attributed';
  readonly attributes: readonly Pair<Reply, Reply>[];
  readonly reply: Reply;

  constructor(attributes: readonly Pair<Reply, Reply>[], reply: Reply) {
    this.attributes = attributes;
    this.reply = reply;
  }
}

/** Any number of replies to one request, as from SUBSCRIBE. */
export class Replies<Item extends Reply = Reply> {
  readonly kind = 'replies';
  readonly items: readonly Item[];

  constructor(items: readonly Item[]) {
    this.items = items;
  }
}

/** A reply that is already encoded, so later writes and a later change of protocol cannot affect it. */
export class Encoded {
  readonly kind = 'encoded';
  readonly bytes: Bytes;

  constructor(bytes: Bytes) {
    this.bytes = bytes;
  }
}

export const OK: Status<'OK'> = new Status('OK');
export const NULL_ARRAY: NullArray = new NullArray();
/** For a command that answers later or never. */
export const NO_REPLY: Replies<never> = new Replies([]);

/** A set of flags, as COMMAND sends them. */
export function statusSet(texts: readonly string[]): SetReply<Status> {
  return new SetReply(texts.map((text) => new Status(text)));
}

/** `Array.isArray` does not narrow read-only arrays. */
export function isArrayReply(reply: Reply): reply is readonly Reply[] {
  return Array.isArray(reply);
}

export function isFields(reply: Reply & object): reply is Fields {
  // `getPrototypeOf` would call into V8's runtime. A field may be named `constructor`, but is never a function.
  return reply.constructor === Object || typeof reply.constructor !== 'function';
}

export function pairsOfFields(fields: Fields): Pair<string, Reply>[] {
  return Object.entries(fields).filter((pair): pair is [string, Reply] => pair[1] !== undefined);
}
