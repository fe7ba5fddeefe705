// Generated from commands/server/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import { parseAclCatArgs, parseAclLogArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'acl', arity: -2, branches: [{ summary: 'any reply' }] },
  {
    name: 'acl|cat',
    arity: -2,
    branches: [
      { summary: 'array. The categories.', when: [{ none: ['category'] }], shape: shapes.isAclCatArray },
      {
        summary: 'array. The commands and subcommands in the category.',
        when: [{ all: ['category'] }],
        shape: shapes.isAclCatArray,
      },
    ],
    countArguments: (argv) => {
      const args = parseAclCatArgs(argv);
      return { category: Number(args.category !== undefined) };
    },
  },
  {
    name: 'acl|deluser',
    arity: -3,
    branches: [{ summary: 'integer from 0. How many of the users existed.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'acl|dryrun',
    arity: -4,
    branches: [
      { summary: 'status "OK". It is allowed.', shape: shapes.isStatusEqualToOk },
      { summary: 'bulk string. Why it is not allowed.', shape: shapes.isBulk },
    ],
  },
  {
    name: 'acl|genpass',
    arity: -2,
    branches: [
      { summary: 'bulk string. One hexadecimal digit for every four bits, of 256 by default.', shape: shapes.isBulk },
    ],
  },
  {
    name: 'acl|getuser',
    arity: 3,
    branches: [
      { summary: 'map. The user.', shape: shapes.isAclGetuserMap2 },
      { summary: 'null. There is no such user.', shape: shapes.isNull },
    ],
  },
  { name: 'acl|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isAclHelpArray }] },
  {
    name: 'acl|list',
    arity: 2,
    branches: [{ summary: 'array. One line of an ACL file for each user.', shape: shapes.isAclListArray }],
  },
  { name: 'acl|load', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'acl|log',
    arity: -2,
    branches: [
      {
        summary: 'array. The entries, newest first: ten by default.',
        when: [{ none: ['reset'] }],
        shape: shapes.isAclLogArray,
      },
      { summary: 'status "OK". The log is now empty.', when: [{ all: ['reset'] }], shape: shapes.isStatusEqualToOk },
    ],
    countArguments: (argv) => {
      const args = parseAclLogArgs(argv);
      return { reset: Number(args.operation?.kind === 'reset') };
    },
  },
  { name: 'acl|save', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'acl|setuser', arity: -3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'acl|users', arity: 2, branches: [{ summary: 'array. In order of name.', shape: shapes.isAclListArray }] },
  { name: 'acl|whoami', arity: 2, branches: [{ summary: 'bulk string', shape: shapes.isBulk }] },
  {
    name: 'bgrewriteaof',
    arity: 1,
    branches: [
      {
        summary: 'status "Background append only file rewriting started". It has begun.',
        shape: shapes.isStatusEqualToBackgroundAppendOnlyFileRewritingStarted,
      },
      {
        summary:
          'status "Background append only file rewriting scheduled". It begins after the running save or transaction.',
        shape: shapes.isStatusEqualToBackgroundAppendOnlyFileRewritingScheduled,
      },
    ],
  },
  {
    name: 'bgsave',
    arity: -1,
    branches: [
      {
        summary: 'status "Background saving started". The save has begun.',
        shape: shapes.isStatusEqualToBackgroundSavingStarted,
      },
      {
        summary: 'status "Background saving scheduled". It begins after the running rewrite or transaction.',
        shape: shapes.isStatusEqualToBackgroundSavingScheduled,
      },
    ],
  },
  { name: 'command', arity: -1, branches: [{ summary: 'array', shape: shapes.isCommandArray3 }] },
  { name: 'command|count', arity: 2, branches: [{ summary: 'integer from 0', shape: shapes.isIntegerFrom0 }] },
  { name: 'command|docs', arity: -2, branches: [{ summary: 'map', shape: shapes.isCommandDocsMap3 }] },
  { name: 'command|getkeys', arity: -3, branches: [{ summary: 'array. The keys.', shape: shapes.isAclCatArray }] },
  {
    name: 'command|getkeysandflags',
    arity: -3,
    branches: [{ summary: 'array', shape: shapes.isCommandGetkeysandflagsArray2 }],
  },
  { name: 'command|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isAclHelpArray }] },
  { name: 'command|info', arity: -2, branches: [{ summary: 'array', shape: shapes.isCommandInfoArray }] },
  { name: 'command|list', arity: -2, branches: [{ summary: 'array', shape: shapes.isAclCatArray }] },
  { name: 'config', arity: -2, branches: [{ summary: 'any reply' }] },
  {
    name: 'config|get',
    arity: -3,
    branches: [{ summary: 'map. Names with their values.', shape: shapes.isConfigGetMap }],
  },
  { name: 'config|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isAclHelpArray }] },
  { name: 'config|resetstat', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'config|rewrite', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'config|set', arity: -4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'dbsize', arity: 1, branches: [{ summary: 'integer from 0', shape: shapes.isIntegerFrom0 }] },
  { name: 'debug', arity: -2, branches: [{ summary: 'any reply' }] },
  {
    name: 'failover',
    arity: -1,
    branches: [{ summary: 'status "OK". It has begun, or was called off.', shape: shapes.isStatusEqualToOk }],
  },
  { name: 'flushall', arity: -1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'flushdb', arity: -1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'info',
    arity: -1,
    branches: [{ summary: 'verbatim string. Sections of `name:value` lines.', shape: shapes.isVerbatim }],
  },
  {
    name: 'lastsave',
    arity: 1,
    branches: [
      {
        summary: 'integer from 0. In Unix seconds. Before any save, when the server started.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
  { name: 'latency', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'latency|doctor', arity: 2, branches: [{ summary: 'verbatim string', shape: shapes.isVerbatim }] },
  { name: 'latency|graph', arity: 3, branches: [{ summary: 'verbatim string', shape: shapes.isVerbatim }] },
  { name: 'latency|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isAclHelpArray }] },
  { name: 'latency|histogram', arity: -2, branches: [{ summary: 'map', shape: shapes.isLatencyHistogramMap3 }] },
  { name: 'latency|history', arity: 3, branches: [{ summary: 'array', shape: shapes.isLatencyHistoryArray2 }] },
  { name: 'latency|latest', arity: 2, branches: [{ summary: 'array', shape: shapes.isLatencyLatestArray2 }] },
  {
    name: 'latency|reset',
    arity: -2,
    branches: [{ summary: 'integer from 0. How many events had any.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'lolwut',
    arity: -1,
    branches: [{ summary: 'verbatim string. Text whose last line ends with the version.', shape: shapes.isVerbatim }],
  },
  { name: 'memory', arity: -2, branches: [{ summary: 'any reply' }] },
  {
    name: 'memory|doctor',
    arity: 2,
    branches: [{ summary: 'verbatim string. The findings.', shape: shapes.isVerbatim }],
  },
  { name: 'memory|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isAclHelpArray }] },
  {
    name: 'memory|malloc-stats',
    arity: 2,
    branches: [{ summary: 'verbatim string. The report.', shape: shapes.isVerbatim }],
  },
  { name: 'memory|purge', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'memory|stats',
    arity: 2,
    branches: [
      { summary: 'map. Figures by name, in bytes unless the name says otherwise.', shape: shapes.isMemoryStatsMap2 },
    ],
  },
  {
    name: 'memory|usage',
    arity: -3,
    branches: [
      { summary: 'integer from 0. The number of bytes.', shape: shapes.isIntegerFrom0 },
      { summary: 'null. The key does not exist.', shape: shapes.isNull },
    ],
  },
  { name: 'module', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'module|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isAclHelpArray }] },
  { name: 'module|list', arity: 2, branches: [{ summary: 'array', shape: shapes.isModuleListArray }] },
  { name: 'module|load', arity: -3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'module|loadex', arity: -3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'module|unload', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'monitor',
    arity: 1,
    repeated: true,
    branches: [{ summary: 'status "OK". Then a line for each command.', shape: shapes.isStatusEqualToOk }],
  },
  {
    name: 'psync',
    arity: -3,
    repeated: true,
    branches: [
      {
        summary:
          'bulk string. There is no reply in RESP: a line with `CONTINUE` or `FULLRESYNC` follows, and then the stream.',
        shape: shapes.isBulk,
      },
    ],
  },
  {
    name: 'replconf',
    arity: -1,
    repeated: true,
    branches: [
      {
        summary: 'status "OK". An acknowledgement, and a request for one, get no reply.',
        shape: shapes.isStatusEqualToOk,
      },
    ],
  },
  {
    name: 'replicaof',
    arity: 3,
    branches: [
      {
        summary: 'status "OK". The role has changed. A sync goes on in the background.',
        shape: shapes.isStatusEqualToOk,
      },
      {
        summary: 'status "OK Already connected to specified master". It is a replica of that server already.',
        shape: shapes.isStatusEqualToOkAlreadyConnectedToSpecifiedMaster,
      },
    ],
  },
  { name: 'restore-asking', arity: -4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'role',
    arity: 1,
    branches: [
      { summary: 'array. A primary.', shape: shapes.isRoleArray3 },
      { summary: 'array. A replica.', shape: shapes.isRoleArray4 },
    ],
  },
  { name: 'save', arity: 1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'shutdown', arity: -1, branches: [{ summary: 'any reply' }] },
  {
    name: 'slaveof',
    arity: 3,
    branches: [
      {
        summary: 'status "OK". The role has changed. A sync goes on in the background.',
        shape: shapes.isStatusEqualToOk,
      },
      {
        summary: 'status "OK Already connected to specified master". It is a replica of that server already.',
        shape: shapes.isStatusEqualToOkAlreadyConnectedToSpecifiedMaster,
      },
    ],
  },
  { name: 'slowlog', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'slowlog|get', arity: -2, branches: [{ summary: 'array', shape: shapes.isSlowlogGetArray2 }] },
  { name: 'slowlog|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isAclHelpArray }] },
  { name: 'slowlog|len', arity: 2, branches: [{ summary: 'integer from 0', shape: shapes.isIntegerFrom0 }] },
  { name: 'slowlog|reset', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'swapdb', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'sync',
    arity: 1,
    repeated: true,
    branches: [
      {
        summary: 'bulk string. There is no reply in RESP: an RDB follows, and then the stream of writes.',
        shape: shapes.isBulk,
      },
    ],
  },
  { name: 'time', arity: 1, branches: [{ summary: 'array', shape: shapes.isTimeArray }] },
];
