import type { CommandTraits } from '../../../../generated/traits.ts';
import type { KeyFlag } from './key-flags.ts';
import type { KeyGrammar } from './key-grammar.ts';

/** In the order COMMAND INFO lists them. It leaves out those from `MayReplicate` on. */
export const CommandFlag = {
  Write: 1 << 0,
  Readonly: 1 << 1,
  Denyoom: 1 << 2,
  Module: 1 << 3,
  Admin: 1 << 4,
  Pubsub: 1 << 5,
  Noscript: 1 << 6,
  Blocking: 1 << 7,
  Loading: 1 << 8,
  Stale: 1 << 9,
  SkipMonitor: 1 << 10,
  SkipSlowlog: 1 << 11,
  Asking: 1 << 12,
  Fast: 1 << 13,
  NoAuth: 1 << 14,
  NoMandatoryKeys: 1 << 15,
  NoAsyncLoading: 1 << 16,
  NoMulti: 1 << 17,
  Movablekeys: 1 << 18,
  AllowBusy: 1 << 19,
  MayReplicate: 1 << 20,
  Protected: 1 << 21,
  Sentinel: 1 << 22,
  OnlySentinel: 1 << 23,
  TouchesArbitraryKeys: 1 << 24,
} as const;

/** In the order Redis lists them. */
export const ACL_CATEGORIES = [
  'keyspace',
  'read',
  'write',
  'set',
  'sortedset',
  'list',
  'hash',
  'string',
  'bitmap',
  'hyperloglog',
  'geo',
  'stream',
  'pubsub',
  'admin',
  'fast',
  'slow',
  'blocking',
  'dangerous',
  'connection',
  'transaction',
  'scripting',
] as const;
export type AclCategory = (typeof ACL_CATEGORIES)[number];

export type BeginSearch =
  | { readonly type: 'index'; readonly index: number }
  | { readonly type: 'keyword'; readonly keyword: string; readonly startfrom: number }
  | { readonly type: 'unknown' };

export type FindKeys =
  | { readonly type: 'range'; readonly lastkey: number; readonly keystep: number; readonly limit: number }
  | { readonly type: 'keynum'; readonly keynumidx: number; readonly firstkey: number; readonly keystep: number }
  | { readonly type: 'unknown' };

export interface KeySpecInfo {
  readonly notes?: string;
  readonly flags: readonly KeyFlag[];
  readonly beginSearch: BeginSearch;
  readonly findKeys: FindKeys;
}

/** One row of the generated command table. */
export interface CommandInfo {
  /** In lower case; a subcommand as `config|get`. */
  readonly name: string;
  /** The number of words with the name, or its negated minimum. */
  readonly arity: number;
  readonly flags: number;
  readonly traits: CommandTraits;
  readonly categories: readonly AclCategory[];
  readonly tips: readonly string[];
  /** The first key, last key and step, for clients that predate key specs. */
  readonly keyRange: readonly [first: number, last: number, step: number];
  readonly keySpecs: readonly KeySpecInfo[];
  /** Only where the key specs cannot tell everything. */
  readonly keyGrammar: KeyGrammar | undefined;
}

/** What is known of a command without its code. */
export interface CommandSummary {
  readonly name: string;
  readonly traits: CommandTraits;
  has(flag: number): boolean;
}

/** The flags as COMMAND INFO names them. */
export function flagNames(flags: number): string[] {
  return Object.entries(CommandFlag)
    .filter(([, bit]) => bit < CommandFlag.MayReplicate && (flags & bit) !== 0)
    .map(([name]) => name.replace(/(?<!^)[A-Z]/g, '_$&').toLowerCase());
}
