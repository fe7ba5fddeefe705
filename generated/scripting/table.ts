// Generated from commands/scripting/ by `make generate`. Do not edit.

import { CommandFlag, type CommandInfo } from '../../src/core/engine/commands/command-info.ts';

export const COMMANDS: readonly CommandInfo[] = [
  {
    name: 'eval',
    arity: -3,
    flags:
      CommandFlag.Noscript |
      CommandFlag.SkipMonitor |
      CommandFlag.MayReplicate |
      CommandFlag.NoMandatoryKeys |
      CommandFlag.Stale |
      CommandFlag.Movablekeys,
    traits: { script: 'source', callableByModules: true },
    categories: ['slow', 'scripting'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [
      {
        notes: 'The script decides how it uses its keys, so the most that it could do is assumed.',
        flags: ['RW', 'access', 'update'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'keynum', keynumidx: 0, firstkey: 1, keystep: 1 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'eval_ro',
    arity: -3,
    flags:
      CommandFlag.Noscript |
      CommandFlag.SkipMonitor |
      CommandFlag.NoMandatoryKeys |
      CommandFlag.Stale |
      CommandFlag.Readonly |
      CommandFlag.Movablekeys,
    traits: { script: 'source', callableByModules: true },
    categories: ['slow', 'scripting'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [
      {
        notes: 'The script decides how it uses its keys, so the most that it could do is assumed.',
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'keynum', keynumidx: 0, firstkey: 1, keystep: 1 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'evalsha',
    arity: -3,
    flags:
      CommandFlag.Noscript |
      CommandFlag.SkipMonitor |
      CommandFlag.MayReplicate |
      CommandFlag.NoMandatoryKeys |
      CommandFlag.Stale |
      CommandFlag.Movablekeys,
    traits: { script: 'digest', callableByModules: true },
    categories: ['slow', 'scripting'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [
      {
        flags: ['RW', 'access', 'update'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'keynum', keynumidx: 0, firstkey: 1, keystep: 1 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'evalsha_ro',
    arity: -3,
    flags:
      CommandFlag.Noscript |
      CommandFlag.SkipMonitor |
      CommandFlag.NoMandatoryKeys |
      CommandFlag.Stale |
      CommandFlag.Readonly |
      CommandFlag.Movablekeys,
    traits: { script: 'digest', callableByModules: true },
    categories: ['slow', 'scripting'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [
      {
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'keynum', keynumidx: 0, firstkey: 1, keystep: 1 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'fcall',
    arity: -3,
    flags:
      CommandFlag.Noscript |
      CommandFlag.SkipMonitor |
      CommandFlag.MayReplicate |
      CommandFlag.NoMandatoryKeys |
      CommandFlag.Stale |
      CommandFlag.Movablekeys,
    traits: { script: 'function', callableByModules: true },
    categories: ['slow', 'scripting'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [
      {
        notes: 'The script decides how it uses its keys, so the most that it could do is assumed.',
        flags: ['RW', 'access', 'update'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'keynum', keynumidx: 0, firstkey: 1, keystep: 1 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'fcall_ro',
    arity: -3,
    flags:
      CommandFlag.Noscript |
      CommandFlag.SkipMonitor |
      CommandFlag.NoMandatoryKeys |
      CommandFlag.Stale |
      CommandFlag.Readonly |
      CommandFlag.Movablekeys,
    traits: { script: 'function', callableByModules: true },
    categories: ['slow', 'scripting'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [
      {
        notes: 'The script decides how it uses its keys, so the most that it could do is assumed.',
        flags: ['RO', 'access'],
        beginSearch: { type: 'index', index: 2 },
        findKeys: { type: 'keynum', keynumidx: 0, firstkey: 1, keystep: 1 },
      },
    ],
    keyGrammar: undefined,
  },
  {
    name: 'function',
    arity: -2,
    flags: 0,
    traits: {},
    categories: ['slow'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'function|delete',
    arity: 3,
    flags: CommandFlag.Noscript | CommandFlag.Write,
    traits: {},
    categories: ['write', 'slow', 'scripting'],
    tips: ['request_policy:all_shards', 'response_policy:all_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'function|dump',
    arity: 2,
    flags: CommandFlag.Noscript,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'function|flush',
    arity: -2,
    flags: CommandFlag.Noscript | CommandFlag.Write,
    traits: {},
    categories: ['write', 'slow', 'scripting'],
    tips: ['request_policy:all_shards', 'response_policy:all_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'function|help',
    arity: 2,
    flags: CommandFlag.Loading | CommandFlag.Stale,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'function|kill',
    arity: 2,
    flags: CommandFlag.Noscript | CommandFlag.AllowBusy,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: ['request_policy:all_shards', 'response_policy:one_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'function|list',
    arity: -2,
    flags: CommandFlag.Noscript,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: ['nondeterministic_output_order'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'function|load',
    arity: -3,
    flags: CommandFlag.Noscript | CommandFlag.Write | CommandFlag.Denyoom,
    traits: {},
    categories: ['write', 'slow', 'scripting'],
    tips: ['request_policy:all_shards', 'response_policy:all_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'function|restore',
    arity: -3,
    flags: CommandFlag.Noscript | CommandFlag.Write | CommandFlag.Denyoom,
    traits: {},
    categories: ['write', 'slow', 'scripting'],
    tips: ['request_policy:all_shards', 'response_policy:all_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'function|stats',
    arity: 2,
    flags: CommandFlag.Noscript | CommandFlag.AllowBusy,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: ['nondeterministic_output', 'request_policy:all_shards', 'response_policy:special'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'script',
    arity: -2,
    flags: 0,
    traits: {},
    categories: ['slow'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'script|debug',
    arity: 3,
    flags: CommandFlag.Noscript,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'script|exists',
    arity: -3,
    flags: CommandFlag.Noscript,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: ['request_policy:all_shards', 'response_policy:agg_logical_and'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'script|flush',
    arity: -2,
    flags: CommandFlag.Noscript,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: ['request_policy:all_nodes', 'response_policy:all_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'script|help',
    arity: 2,
    flags: CommandFlag.Loading | CommandFlag.Stale,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: [],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'script|kill',
    arity: 2,
    flags: CommandFlag.Noscript | CommandFlag.AllowBusy,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: ['request_policy:all_shards', 'response_policy:one_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
  {
    name: 'script|load',
    arity: 3,
    flags: CommandFlag.Noscript | CommandFlag.Stale,
    traits: {},
    categories: ['slow', 'scripting'],
    tips: ['request_policy:all_nodes', 'response_policy:all_succeeded'],
    keyRange: [0, 0, 0],
    keySpecs: [],
    keyGrammar: undefined,
  },
];
