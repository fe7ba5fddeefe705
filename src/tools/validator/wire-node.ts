import { Bytes } from '../../core/bytes/bytes.ts';
import { arrayOf } from '../../core/bytes/lazy-list.ts';
import {
  Attributed,
  BigNumber,
  Double,
  isArrayReply,
  MapReply,
  NullArray,
  type Pair,
  type Protocol,
  Push,
  type Reply,
  ReplyError,
  SetReply,
  Status,
  Verbatim,
} from '../../core/resp/reply.ts';
import { BIG_NUMBER_SYNTAX, DOUBLE_SYNTAX, NULL_BULK } from '../../core/resp/reply-decoder.ts';
import { showReply } from './show.ts';

/** Joins a repeated field's name to its position, so that every value of a map is checked. */
export const REPEAT_MARK = '\0#';

/** A schema sees this much of a bulk string. */
const MAX_TEXT_BYTES = 16 * 1024 * 1024;
/** Longer names are cut, and longer items count as distinct. */
const MAX_COMPARED_LENGTH = 1024;

export type WireProperty = Exclude<keyof WireNode, 'reply' | 'protocol' | 'distinctItems' | 'distinctPairs'>;
export type WireFields = Readonly<Record<string, WireNode>>;

/**
 * A decoded value with each reading that it can have in its protocol, and null for the others. In RESP3 that is one
 * or two, but a RESP2 array may be an array, a set, a push, flat pairs or a map.
 */
export class WireNode {
  /** Without its attributes. */
  readonly reply: Reply;
  readonly protocol: Protocol;
  // Cached, because a validator reads each property twice: to see whether it is there, and to check it.
  private text: string | undefined = undefined;
  private items: readonly WireNode[] | undefined = undefined;
  private pairs: readonly WireNode[] | undefined = undefined;
  private fields: { readonly from: 'map' | 'pairs'; readonly value: WireFields } | undefined = undefined;

  constructor(reply: Reply, protocol: Protocol) {
    this.reply = protocol === 3 ? withoutAttributes(reply) : reply;
    this.protocol = protocol;
  }

  get status(): string | null {
    return this.reply instanceof Status ? this.reply.text : null;
  }

  get error(): string | null {
    return this.reply instanceof ReplyError ? this.reply.text : null;
  }

  get bulk(): string | null {
    if (!(this.reply instanceof Bytes)) return null;
    this.text ??= startOf(this.reply, MAX_TEXT_BYTES);
    return this.text;
  }

  get verbatim(): string | null {
    if (this.protocol === 2) return this.bulk;
    return this.reply instanceof Verbatim ? this.reply.text : null;
  }

  get bigNumber(): string | null {
    if (this.protocol === 2) return this.bulkMatching(BIG_NUMBER_SYNTAX);
    return this.reply instanceof BigNumber ? this.reply.digits : null;
  }

  get double(): number | null {
    const resp3Text = this.reply instanceof Double ? String(this.reply.value) : null;
    const text = this.protocol === 2 ? this.bulkMatching(DOUBLE_SYNTAX) : resp3Text;
    return text === null ? null : Number(text.replace(/inf/i, 'Infinity'));
  }

  get integer(): number | null {
    return typeof this.reply === 'number' ? this.reply : null;
  }

  get int64(): number | null {
    return typeof this.reply === 'bigint' ? Number(this.reply) : this.integer;
  }

  get boolean(): boolean | null {
    if (this.protocol === 2) return this.reply === 0 || this.reply === 1 ? this.reply === 1 : null;
    return typeof this.reply === 'boolean' ? this.reply : null;
  }

  get null(): true | null {
    return this.reply === (this.protocol === 2 ? NULL_BULK : null) || null;
  }

  get nullArray(): true | null {
    return (this.protocol === 2 ? this.reply instanceof NullArray : this.reply === null) || null;
  }

  get array(): readonly WireNode[] | null {
    return isArrayReply(this.reply) ? this.nodesOf(this.reply) : null;
  }

  get set(): readonly WireNode[] | null {
    if (this.protocol === 2) return this.array;
    return this.reply instanceof SetReply ? this.nodesOf(arrayOf(this.reply.items)) : null;
  }

  get push(): readonly WireNode[] | null {
    if (this.protocol === 2) return this.array;
    return this.reply instanceof Push ? this.nodesOf(this.reply.items) : null;
  }

  get flatPairs(): readonly WireNode[] | null {
    if (this.protocol === 3) return this.array;
    if (!isEvenArray(this.reply)) return null;
    this.pairs ??= paired(this.reply).map((pair) => new WireNode(pair, 2));
    return this.pairs;
  }

  get map(): WireFields | null {
    const { reply } = this;
    if (this.protocol === 3) return reply instanceof MapReply ? this.fieldsOf('map', () => arrayOf(reply.pairs)) : null;
    return isEvenArray(reply) ? this.fieldsOf('map', () => paired(reply)) : null;
  }

  get pairedMap(): WireFields | null {
    const { reply } = this;
    if (this.protocol === 3) return this.map;
    return isArrayReply(reply) && reply.every(isPair) ? this.fieldsOf('pairs', () => reply) : null;
  }

  // For schemas that name no wire types, each JSON type has one reading that takes all its forms.

  get anyString(): string | null {
    return this.bulk ?? this.status ?? this.verbatim ?? this.bigNumber ?? this.error;
  }

  get anyNumber(): number | null {
    return this.double ?? this.int64;
  }

  get anyNull(): true | null {
    return this.null ?? this.nullArray;
  }

  get anyArray(): readonly WireNode[] | null {
    return this.array ?? this.set ?? this.push;
  }

  get anyMap(): WireFields | null {
    return this.pairedMap ?? this.map;
  }

  get distinctItems(): boolean {
    return areDistinct(this.anyArray ?? []);
  }

  get distinctPairs(): boolean {
    return areDistinct(this.flatPairs ?? []);
  }

  private bulkMatching(syntax: RegExp): string | null {
    return this.bulk !== null && syntax.test(this.bulk) ? this.bulk : null;
  }

  private nodesOf(items: readonly Reply[]): readonly WireNode[] {
    this.items ??= items.map((item) => new WireNode(item, this.protocol));
    return this.items;
  }

  private fieldsOf(from: 'map' | 'pairs', pairs: () => readonly Pair<Reply, Reply>[]): WireFields {
    if (this.fields?.from === from) return this.fields.value;
    const value: Record<string, WireNode> = Object.create(null);
    for (const [position, [key, field]] of pairs().entries()) {
      const name = textOf(key);
      value[name in value ? `${name}${REPEAT_MARK}${position}` : name] = new WireNode(field, this.protocol);
    }
    this.fields = { from, value };
    return value;
  }
}

export function withoutAttributes(reply: Reply): Reply {
  let inner = reply;
  while (inner instanceof Attributed) inner = inner.reply;
  return inner;
}

/** The first bytes, as a binary string. */
export function startOf(bytes: Bytes, limit: number): string {
  return (bytes.length > limit ? bytes.slice(0, limit) : bytes).toString();
}

function textOf(reply: Reply): string {
  const bare = withoutAttributes(reply);
  if (bare instanceof Bytes) return startOf(bare, MAX_COMPARED_LENGTH);
  return bare instanceof Status ? bare.text.slice(0, MAX_COMPARED_LENGTH) : showReply(bare, MAX_COMPARED_LENGTH);
}

function areDistinct(nodes: readonly WireNode[]): boolean {
  const texts = nodes
    .map(({ reply }) => showReply(reply, MAX_COMPARED_LENGTH))
    .filter((text) => text.length <= MAX_COMPARED_LENGTH);
  return new Set(texts).size === texts.length;
}

function isEvenArray(reply: Reply): reply is readonly Reply[] {
  return isArrayReply(reply) && reply.length % 2 === 0;
}

function isPair(reply: Reply): reply is Pair<Reply, Reply> {
  return isArrayReply(reply) && reply.length === 2;
}

function paired(items: readonly Reply[]): Pair<Reply, Reply>[] {
  return Array.from({ length: items.length / 2 }, (_, at) => [items[at * 2], items[at * 2 + 1]]);
}
