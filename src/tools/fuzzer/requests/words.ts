import type { Dice } from './dice.ts';
import * as edges from './edges.ts';
import type { Argument } from './grammar.ts';

const EDGE_SHARE = 0.08;
const KEYS_PER_GROUP = 2;
const MEMBERS = ['a', 'b', 'c', 'ab', '0', '1', '2', '-1', '10', '1.5', 'm1', 'm100'];
/** 2100-01-01, so that a transcript means the same on any day. */
const FAR_SECONDS = 4_102_444_800;
/** Kinds of word that a plain string can stand for, as in ZRANGE, where later options say which. */
const RANGE_KINDS = ['integer', 'score-bound', 'lex-bound'];

/** What the words of one request have in common. */
export interface Setting {
  readonly group: string;
  /** The position in a long list, whose elements differ so that a collection grows. */
  readonly serial?: number;
  /** Picks among alternatives that should be the same throughout the request. */
  readonly flavour: number;
}

/** Makes single words: mostly from a few values, so that requests meet each other's data, and now and then an edge. */
export class Words {
  private readonly dice: Dice;
  private readonly keyGroups: readonly string[];
  /** The milliseconds of the last stream ID made. */
  private lastId = 1;

  /** Each of `keyGroups` has keys of its own, which therefore tend to hold its type. */
  constructor(dice: Dice, keyGroups: readonly string[]) {
    this.dice = dice;
    this.keyGroups = keyGroups;
  }

  make(argument: Argument, setting: Setting): string {
    if (argument.type === 'key') return this.key(setting.group);
    const kind = this.kindOf(argument, setting);
    const isEdge = setting.serial === undefined && this.dice.chance(EDGE_SHARE);
    if (!isEdge) return this.usual(kind, argument, setting);
    if (argument.limits === undefined || this.dice.chance(0.7)) return this.edge(kind);
    return String(BigInt(this.dice.pick(argument.limits)) + BigInt(this.dice.between(-1, 1)));
  }

  /** A word that belongs nowhere in particular. */
  stray(): string {
    return this.dice.pick(this.dice.pick([MEMBERS, edges.INTEGERS, edges.FLOATS, edges.TEXTS, edges.STREAM_IDS]));
  }

  private key(group: string): string {
    const { dice, keyGroups } = this;
    const owner = keyGroups.includes(group) && dice.chance(0.92) ? group : dice.pick(keyGroups);
    return `${owner}:${dice.chance(0.05) ? KEYS_PER_GROUP : dice.below(KEYS_PER_GROUP)}`;
  }

  /** The scalar, or something narrower where the argument's name or type says more. */
  private kindOf({ name, type, scalar = 'bytes' }: Argument, { flavour }: Setting): string {
    if (type === 'pattern') return 'pattern';
    if (type === 'unix-time') return name.includes('milli') ? 'unix-milliseconds' : 'unix-seconds';
    if (scalar.startsWith('timeout')) return scalar;
    if (/seconds$|idle/.test(name)) return 'duration';
    if (/^(longitude|latitude|group|consumer|bit)$/.test(name)) return name;
    if (/^(width|height)$/.test(name)) return 'radius';
    if (/(^|-)db$|^index\d$/.test(name)) return 'database';
    if (scalar !== 'bytes' && scalar !== 'text') return scalar;
    if (/^(start|stop|min|max)$/.test(name)) return RANGE_KINDS[flavour % RANGE_KINDS.length];
    return name === 'id' ? 'read-position' : 'bytes';
  }

  private usual(kind: string, argument: Argument, setting: Setting): string {
    const { dice } = this;
    switch (kind) {
      case 'integer':
      case 'int64':
      case 'match-rank':
        return this.integer(argument);
      case 'double':
      case 'long-double':
        // A range by member has a meaning only where all scores are equal.
        return setting.serial !== undefined && setting.flavour % 3 === 0 ? '0' : this.float();
      case 'bit':
      case 'database':
        return String(dice.below(2));
      case 'duration':
        return String(dice.chance(0.25) ? 0 : dice.pick([1e7, 2e7, 1e9]));
      case 'unix-seconds':
        return String(dice.chance(0.1) ? 1 : FAR_SECONDS + dice.below(3));
      case 'unix-milliseconds':
        return String(dice.chance(0.1) ? 1 : FAR_SECONDS * 1000 + dice.pick([0, 499, 500, 1000]));
      case 'timeout-seconds':
        return dice.pick(['0', '0.01', '1', '100']);
      case 'timeout-milliseconds':
      case 'cursor':
        return dice.chance(0.8) ? '0' : '10';
      case 'score-bound':
        return dice.chance(0.3) ? dice.pick(['-inf', '+inf']) : dice.pick(['', '(']) + this.float();
      case 'lex-bound':
        return dice.chance(0.3) ? dice.pick(['-', '+']) : dice.pick(['[', '(']) + dice.pick(MEMBERS);
      case 'new-stream-id':
        this.lastId += dice.below(2) + Number(setting.serial !== undefined);
        return `${this.lastId}${dice.pick(['', '-*', '-*', '-1'])}`;
      case 'stream-id':
      case 'stream-position':
        return this.streamId();
      case 'stream-start':
      case 'stream-end':
        if (dice.chance(0.5)) return kind === 'stream-start' ? '-' : '+';
        return dice.pick(['', '', '(']) + this.streamId();
      case 'read-position':
        return dice.chance(0.4) ? this.streamId() : dice.pick(['>', '>', '>', '0', '$', '+']);
      case 'bit-type':
        return dice.pick(['i', 'u']) + dice.pick([4, 8, 16, 32, dice.between(1, 63)]);
      case 'bit-index':
        return String(dice.below(dice.pick([16, 200])));
      case 'bit-offset':
        return dice.pick(['', '#']) + dice.below(20);
      case 'longitude':
      case 'latitude':
        return (40 + (dice.fraction() - 0.5) * dice.pick([0.01, 2, 80])).toFixed(5);
      case 'radius':
        return String(dice.pick([0, 1, 100, 500, 5000, 200_000]));
      case 'distance-unit':
        return dice.pick(['m', 'km', 'KM', 'mi', 'ft']);
      case 'group':
      case 'consumer':
        return kind + Number(dice.chance(0.25));
      case 'pattern':
        if (dice.chance(0.6)) return dice.pick(edges.PATTERNS);
        return `${dice.pick(this.keyGroups)}:*${dice.pick(['', '', '->a', '->'])}`;
      default:
        return this.text(argument, setting);
    }
  }

  private edge(kind: string): string {
    const { dice } = this;
    if (/^stream-|-stream-|^read-position$/.test(kind)) return dice.pick(edges.STREAM_IDS);
    if (/double$|^radius$|^timeout-seconds$/.test(kind)) return dice.pick(edges.FLOATS);
    switch (kind) {
      case 'score-bound':
        return dice.pick(['', '(']) + dice.pick(edges.FLOATS);
      case 'lex-bound':
        return dice.pick(edges.LEX_BOUNDS);
      case 'bit-type':
        return dice.pick(edges.BIT_TYPES);
      case 'bit-offset':
        return dice.pick(['', '#']) + dice.pick(edges.INTEGERS);
      case 'longitude':
        return dice.pick(dice.chance(0.8) ? edges.LONGITUDES : edges.FLOATS);
      case 'latitude':
        return dice.pick(dice.chance(0.8) ? edges.LATITUDES : edges.FLOATS);
      case 'bytes':
      case 'pattern':
      case 'group':
      case 'consumer':
        return dice.pick(dice.chance(0.05) ? edges.LONG_TEXTS : dice.pick([edges.TEXTS, edges.INTEGERS, edges.FLOATS]));
      default:
        return dice.pick(edges.INTEGERS);
    }
  }

  private integer({ limits = [] }: Argument): string {
    const { dice } = this;
    const [least = -4, greatest = dice.pick([3, 8, 8, 150])] = limits.map(Number);
    // A limit far from zero is an edge, not a place to start from.
    return String(dice.between(Math.max(least, dice.chance(0.5) ? 0 : -4), Math.min(greatest, 150)));
  }

  private float(): string {
    return String(this.dice.between(-3, 8) / this.dice.pick([1, 1, 1, 2, 10]));
  }

  private streamId(): string {
    const { dice, lastId } = this;
    const milliseconds = dice.chance(0.5) ? dice.below(lastId + 2) : Math.max(lastId - dice.below(4), 0);
    return milliseconds + dice.pick(['', '', '-0', '-1']);
  }

  /** Also serves a scalar that this file does not know, which still gets numbers, texts and their edges. */
  private text({ name: argumentName }: Argument, { serial, flavour }: Setting): string {
    if (argumentName === 'type') return this.dice.pick(['string', 'list', 'set', 'ZSET', 'hash', 'stream']);
    if (serial === undefined) return this.dice.pick(MEMBERS);
    return [`${serial}`, `${serial * 1000 - 5000}`, `m${serial}`, `m${serial}`.padEnd(60, '.')][flavour % 4];
  }
}
