import * as edges from './edge-values.ts';
import type { GrammarArgument } from './grammar.ts';
import type { RandomChoices } from './random-choices.ts';

const EDGE_SHARE = 0.08;
const KEYS_PER_GROUP = 2;
const MEMBERS = ['a', 'b', 'c', 'ab', '0', '1', '2', '-1', '10', '1.5', 'm1', 'm100'];
/** 2100-01-01, so that a transcript means the same on any day. */
const FAR_SECONDS = 4_102_444_800;
/** Kinds of word that a plain string can stand for, as in ZRANGE, where later options say which. */
const RANGE_KINDS = ['integer', 'score-bound', 'lex-bound'];

/** What the words of one request have in common. */
export interface WordContext {
  readonly group: string;
  /** The position in a long list, whose elements differ so that a collection grows. */
  readonly serial?: number;
  /** A random number for the choices that should be the same throughout the request. */
  readonly flavour: number;
}

/** Makes single words: mostly from a few values, so that requests meet each other's data, and now and then an edge. */
export class WordMaker {
  private readonly random: RandomChoices;
  private readonly keyGroups: readonly string[];
  /** The milliseconds of the last stream ID made. */
  private lastId = 1;

  /** Each of `keyGroups` has keys of its own, which therefore tend to hold its type. */
  constructor(random: RandomChoices, keyGroups: readonly string[]) {
    this.random = random;
    this.keyGroups = keyGroups;
  }

  make(argument: GrammarArgument, setting: WordContext): string {
    if (argument.type === 'key') return this.key(setting.group);
    const kind = this.kindOf(argument, setting);
    const isEdge = setting.serial === undefined && this.random.chance(EDGE_SHARE);
    if (!isEdge) return this.usual(kind, argument, setting);
    if (argument.limits === undefined || this.random.chance(0.7)) return this.edge(kind);
    return String(BigInt(this.random.pick(argument.limits)) + BigInt(this.random.between(-1, 1)));
  }

  /** A word that belongs nowhere in particular. */
  stray(): string {
    return this.random.pick(this.random.pick([MEMBERS, edges.INTEGERS, edges.FLOATS, edges.TEXTS, edges.STREAM_IDS]));
  }

  private key(group: string): string {
    const { random, keyGroups } = this;
    const owner = keyGroups.includes(group) && random.chance(0.92) ? group : random.pick(keyGroups);
    return `${owner}:${random.chance(0.05) ? KEYS_PER_GROUP : random.below(KEYS_PER_GROUP)}`;
  }

  /** The scalar, or something narrower where the argument's name or type says more. */
  private kindOf({ name, type, scalar = 'bytes' }: GrammarArgument, { flavour }: WordContext): string {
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

  private usual(kind: string, argument: GrammarArgument, setting: WordContext): string {
    const { random } = this;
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
        return String(random.below(2));
      case 'duration':
        return String(random.chance(0.25) ? 0 : random.pick([1e7, 2e7, 1e9]));
      case 'unix-seconds':
        return String(random.chance(0.1) ? 1 : FAR_SECONDS + random.below(3));
      case 'unix-milliseconds':
        return String(random.chance(0.1) ? 1 : FAR_SECONDS * 1000 + random.pick([0, 499, 500, 1000]));
      case 'timeout-seconds':
        return random.pick(['0', '0.01', '1', '100']);
      case 'timeout-milliseconds':
      case 'cursor':
        return random.chance(0.8) ? '0' : '10';
      case 'score-bound':
        return random.chance(0.3) ? random.pick(['-inf', '+inf']) : random.pick(['', '(']) + this.float();
      case 'lex-bound':
        return random.chance(0.3) ? random.pick(['-', '+']) : random.pick(['[', '(']) + random.pick(MEMBERS);
      case 'new-stream-id':
        this.lastId += random.below(2) + Number(setting.serial !== undefined);
        return `${this.lastId}${random.pick(['', '-*', '-*', '-1'])}`;
      case 'stream-id':
      case 'stream-position':
        return this.streamId();
      case 'stream-start':
      case 'stream-end':
        if (random.chance(0.5)) return kind === 'stream-start' ? '-' : '+';
        return random.pick(['', '', '(']) + this.streamId();
      case 'read-position':
        return random.chance(0.4) ? this.streamId() : random.pick(['>', '>', '>', '0', '$', '+']);
      case 'bit-type':
        return random.pick(['i', 'u']) + random.pick([4, 8, 16, 32, random.between(1, 63)]);
      case 'bit-index':
        return String(random.below(random.pick([16, 200])));
      case 'bit-offset':
        return random.pick(['', '#']) + random.below(20);
      case 'longitude':
      case 'latitude':
        return (40 + (random.fraction() - 0.5) * random.pick([0.01, 2, 80])).toFixed(5);
      case 'radius':
        return String(random.pick([0, 1, 100, 500, 5000, 200_000]));
      case 'distance-unit':
        return random.pick(['m', 'km', 'KM', 'mi', 'ft']);
      case 'group':
      case 'consumer':
        return kind + Number(random.chance(0.25));
      case 'pattern':
        if (random.chance(0.6)) return random.pick(edges.PATTERNS);
        return `${random.pick(this.keyGroups)}:*${random.pick(['', '', '->a', '->'])}`;
      default:
        return this.text(argument, setting);
    }
  }

  private edge(kind: string): string {
    const { random } = this;
    if (/^stream-|-stream-|^read-position$/.test(kind)) return random.pick(edges.STREAM_IDS);
    if (/double$|^radius$|^timeout-seconds$/.test(kind)) return random.pick(edges.FLOATS);
    switch (kind) {
      case 'score-bound':
        return random.pick(['', '(']) + random.pick(edges.FLOATS);
      case 'lex-bound':
        return random.pick(edges.LEX_BOUNDS);
      case 'bit-type':
        return random.pick(edges.BIT_TYPES);
      case 'bit-offset':
        return random.pick(['', '#']) + random.pick(edges.INTEGERS);
      case 'longitude':
        return random.pick(random.chance(0.8) ? edges.LONGITUDES : edges.FLOATS);
      case 'latitude':
        return random.pick(random.chance(0.8) ? edges.LATITUDES : edges.FLOATS);
      case 'bytes':
      case 'pattern':
      case 'group':
      case 'consumer':
        return random.pick(
          random.chance(0.05) ? edges.LONG_TEXTS : random.pick([edges.TEXTS, edges.INTEGERS, edges.FLOATS]),
        );
      default:
        return random.pick(edges.INTEGERS);
    }
  }

  private integer({ limits = [] }: GrammarArgument): string {
    const { random } = this;
    const [least = -4, greatest = random.pick([3, 8, 8, 150])] = limits.map(Number);
    // Stay near zero. Limits that are far from it are tried as edge values.
    return String(random.between(Math.max(least, random.chance(0.5) ? 0 : -4), Math.min(greatest, 150)));
  }

  private float(): string {
    return String(this.random.between(-3, 8) / this.random.pick([1, 1, 1, 2, 10]));
  }

  private streamId(): string {
    const { random, lastId } = this;
    const milliseconds = random.chance(0.5) ? random.below(lastId + 2) : Math.max(lastId - random.below(4), 0);
    return milliseconds + random.pick(['', '', '-0', '-1']);
  }

  /** Also used for any scalar that this file does not know. */
  private text({ name: argumentName }: GrammarArgument, { serial, flavour }: WordContext): string {
    if (argumentName === 'type') return this.random.pick(['string', 'list', 'set', 'ZSET', 'hash', 'stream']);
    if (serial === undefined) return this.random.pick(MEMBERS);
    return [`${serial}`, `${serial * 1000 - 5000}`, `m${serial}`, `m${serial}`.padEnd(60, '.')][flavour % 4];
  }
}
