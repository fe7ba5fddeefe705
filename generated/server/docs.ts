// Generated from commands/server/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/engine/command-docs.ts';
import { SetReply, statusSet } from '../../src/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    acl: {
      summary: 'Manages users and what they may do.',
      since: '6.0.0',
      group: 'server',
      complexity: 'Depends on the subcommand',
    },
    'acl|cat': {
      summary: 'Names the categories, or the commands in one.',
      since: '6.0.0',
      group: 'server',
      complexity: 'O(N) for N commands',
      arguments: [{ name: 'category', type: 'string', display_text: 'category', flags: statusSet(['optional']) }],
    },
    'acl|deluser': {
      summary: 'Deletes users and closes their connections.',
      since: '6.0.0',
      group: 'server',
      complexity: 'O(N + M) for N users given and M connections',
      arguments: [{ name: 'username', type: 'string', display_text: 'username', flags: statusSet(['multiple']) }],
    },
    'acl|dryrun': {
      summary: 'Says whether a user may make a request, without running it.',
      since: '7.0.0',
      group: 'server',
      complexity: 'O(N * M) for N keys and M patterns',
      arguments: [
        { name: 'username', type: 'string', display_text: 'username' },
        { name: 'command', type: 'string', display_text: 'command' },
        { name: 'arg', type: 'string', display_text: 'arg', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    'acl|genpass': {
      summary: 'Makes up a password that cannot be guessed.',
      since: '6.0.0',
      group: 'server',
      complexity: 'O(1)',
      arguments: [{ name: 'bits', type: 'integer', display_text: 'bits', flags: statusSet(['optional']) }],
    },
    'acl|getuser': {
      summary: "Describes a user's passwords and permissions.",
      since: '6.0.0',
      group: 'server',
      complexity: 'O(N) for N rules',
      history: new SetReply([
        ['6.2.0', 'Gives the channels.'],
        ['7.0.0', 'Gives the selectors, and gives keys and channels as rules.'],
      ]),
      arguments: [{ name: 'username', type: 'string', display_text: 'username' }],
    },
    'acl|help': { summary: 'Lists the subcommands.', since: '6.0.0', group: 'server', complexity: 'O(1)' },
    'acl|list': {
      summary: 'Gives the rules that would rebuild each user.',
      since: '6.0.0',
      group: 'server',
      complexity: 'O(N) for N rules in all',
    },
    'acl|load': {
      summary: 'Replaces all users by those in the ACL file.',
      since: '6.0.0',
      group: 'server',
      complexity: 'O(N) for N rules in all',
    },
    'acl|log': {
      summary: 'Gives or forgets the latest denied requests and failed logins.',
      since: '6.0.0',
      group: 'server',
      complexity: 'O(N) for N entries returned',
      history: new SetReply([['7.2.0', 'An entry has an ID and two timestamps.']]),
      arguments: [
        {
          name: 'operation',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'count', type: 'integer', display_text: 'count' },
            { name: 'reset', type: 'pure-token', display_text: 'reset', token: 'RESET' },
          ],
        },
      ],
    },
    'acl|save': {
      summary: 'Writes all users to the ACL file.',
      since: '6.0.0',
      group: 'server',
      complexity: 'O(N) for N rules in all',
    },
    'acl|setuser': {
      summary: 'Applies rules to a user, creating it if it is missing.',
      since: '6.0.0',
      group: 'server',
      complexity: 'O(N) for N rules, given or in force',
      history: new SetReply([
        ['6.2.0', 'Takes rules for channels.'],
        ['7.0.0', 'Takes selectors, and key patterns that allow only reading or writing.'],
      ]),
      arguments: [
        { name: 'username', type: 'string', display_text: 'username' },
        { name: 'rule', type: 'string', display_text: 'rule', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    'acl|users': { summary: 'Names the users.', since: '6.0.0', group: 'server', complexity: 'O(N log N) for N users' },
    'acl|whoami': { summary: "Names the connection's user.", since: '6.0.0', group: 'server', complexity: 'O(1)' },
    command: {
      summary: 'Describes all commands.',
      since: '2.8.13',
      group: 'server',
      complexity: 'O(N) for N commands',
    },
    'command|count': {
      summary: 'Counts the commands, leaving out subcommands.',
      since: '2.8.13',
      group: 'server',
      complexity: 'O(1)',
    },
    'command|docs': {
      summary: 'Gives the documentation of the named commands, or of all of them.',
      since: '7.0.0',
      group: 'server',
      complexity: 'O(N) for N commands',
      arguments: [
        {
          name: 'command-name',
          type: 'string',
          display_text: 'command-name',
          flags: statusSet(['optional', 'multiple']),
        },
      ],
    },
    'command|getkeys': {
      summary: 'Picks the keys out of a request.',
      since: '2.8.13',
      group: 'server',
      complexity: 'O(N) for N arguments',
      arguments: [
        { name: 'command', type: 'string', display_text: 'command' },
        { name: 'arg', type: 'string', display_text: 'arg', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    'command|getkeysandflags': {
      summary: 'Picks the keys out of a request, and says how each is used.',
      since: '7.0.0',
      group: 'server',
      complexity: 'O(N) for N arguments',
      arguments: [
        { name: 'command', type: 'string', display_text: 'command' },
        { name: 'arg', type: 'string', display_text: 'arg', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    'command|help': { summary: 'Lists the subcommands.', since: '5.0.0', group: 'server', complexity: 'O(1)' },
    'command|info': {
      summary: 'Describes the named commands, or all of them.',
      since: '2.8.13',
      group: 'server',
      complexity: 'O(N) for N commands',
      history: new SetReply([['7.0.0', 'Without a name it describes all commands.']]),
      arguments: [
        {
          name: 'command-name',
          type: 'string',
          display_text: 'command-name',
          flags: statusSet(['optional', 'multiple']),
        },
      ],
    },
    'command|list': {
      summary: 'Names the commands and subcommands, all or some.',
      since: '7.0.0',
      group: 'server',
      complexity: 'O(N) for N commands',
      arguments: [
        {
          name: 'filterby',
          type: 'oneof',
          token: 'FILTERBY',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'module-name', type: 'string', display_text: 'module-name', token: 'MODULE' },
            { name: 'category', type: 'string', display_text: 'category', token: 'ACLCAT' },
            { name: 'pattern', type: 'pattern', display_text: 'pattern', token: 'PATTERN' },
          ],
        },
      ],
    },
    config: {
      summary: 'Reads and changes the configuration.',
      since: '2.0.0',
      group: 'server',
      complexity: 'Depends on the subcommand',
    },
    'config|get': {
      summary: 'Gives the directives whose names match any of the patterns.',
      since: '2.0.0',
      group: 'server',
      complexity: 'O(N) for N directives',
      history: new SetReply([['7.0.0', 'Takes more than one pattern.']]),
      arguments: [{ name: 'parameter', type: 'string', display_text: 'parameter', flags: statusSet(['multiple']) }],
    },
    'config|help': { summary: 'Lists the subcommands.', since: '5.0.0', group: 'server', complexity: 'O(1)' },
    'config|resetstat': {
      summary: 'Sets the counters of INFO back to zero.',
      since: '2.0.0',
      group: 'server',
      complexity: 'O(1)',
    },
    'config|rewrite': {
      summary: 'Writes the current directives and users into the configuration file, keeping its comments.',
      since: '2.8.0',
      group: 'server',
      complexity: 'O(N) for N lines',
    },
    'config|set': {
      summary: 'Changes directives: all of them, or none if one is refused.',
      since: '2.0.0',
      group: 'server',
      complexity: 'O(N) for N directives',
      history: new SetReply([['7.0.0', 'Takes more than one directive.']]),
      arguments: [
        {
          name: 'data',
          type: 'block',
          flags: statusSet(['multiple']),
          arguments: [
            { name: 'parameter', type: 'string', display_text: 'parameter' },
            { name: 'value', type: 'string', display_text: 'value' },
          ],
        },
      ],
    },
    dbsize: {
      summary: 'Counts the keys in the selected database.',
      since: '1.0.0',
      group: 'server',
      complexity: 'O(1)',
    },
    debug: {
      summary: 'Holds subcommands for testing the server and its clients.',
      since: '1.0.0',
      group: 'server',
      complexity: 'Depends on the subcommand',
      doc_flags: statusSet(['syscmd']),
    },
    flushall: {
      summary: 'Deletes all keys of all databases.',
      since: '1.0.0',
      group: 'server',
      complexity: 'O(N) for N keys',
      history: new SetReply([
        ['4.0.0', 'Takes `ASYNC`.'],
        ['6.2.0', 'Takes `SYNC`.'],
      ]),
      arguments: [
        {
          name: 'flush-type',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'async', type: 'pure-token', display_text: 'async', token: 'ASYNC', since: '4.0.0' },
            { name: 'sync', type: 'pure-token', display_text: 'sync', token: 'SYNC', since: '6.2.0' },
          ],
        },
      ],
    },
    flushdb: {
      summary: 'Deletes all keys of the selected database.',
      since: '1.0.0',
      group: 'server',
      complexity: 'O(N) for N keys',
      history: new SetReply([
        ['4.0.0', 'Takes `ASYNC`.'],
        ['6.2.0', 'Takes `SYNC`.'],
      ]),
      arguments: [
        {
          name: 'flush-type',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'async', type: 'pure-token', display_text: 'async', token: 'ASYNC', since: '4.0.0' },
            { name: 'sync', type: 'pure-token', display_text: 'sync', token: 'SYNC', since: '6.2.0' },
          ],
        },
      ],
    },
    info: {
      summary: 'Reports on the state of the server.',
      since: '1.0.0',
      group: 'server',
      complexity: 'O(1)',
      history: new SetReply([['7.0.0', 'Takes more than one section.']]),
      arguments: [
        { name: 'section', type: 'string', display_text: 'section', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    latency: {
      summary: 'Looks at delays and at how long commands take.',
      since: '2.8.13',
      group: 'server',
      complexity: 'Depends on the subcommand',
    },
    'latency|doctor': {
      summary: 'Sums up the recorded delays in words.',
      since: '2.8.13',
      group: 'server',
      complexity: 'O(1)',
    },
    'latency|graph': {
      summary: 'Draws the recorded delays of one event.',
      since: '2.8.13',
      group: 'server',
      complexity: 'O(1)',
      arguments: [{ name: 'event', type: 'string', display_text: 'event' }],
    },
    'latency|help': { summary: 'Lists the subcommands.', since: '2.8.13', group: 'server', complexity: 'O(1)' },
    'latency|histogram': {
      summary: 'Gives how the durations of the named commands, or of all, are spread.',
      since: '7.0.0',
      group: 'server',
      complexity: 'O(N) for N commands',
      arguments: [
        { name: 'command', type: 'string', display_text: 'command', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    'latency|history': {
      summary: 'Gives the recorded delays of one event, oldest first.',
      since: '2.8.13',
      group: 'server',
      complexity: 'O(1)',
      arguments: [{ name: 'event', type: 'string', display_text: 'event' }],
    },
    'latency|latest': {
      summary: 'Gives the latest and the longest delay of each event.',
      since: '2.8.13',
      group: 'server',
      complexity: 'O(1)',
    },
    'latency|reset': {
      summary: 'Forgets the delays of the given events, or of all.',
      since: '2.8.13',
      group: 'server',
      complexity: 'O(1)',
      arguments: [{ name: 'event', type: 'string', display_text: 'event', flags: statusSet(['optional', 'multiple']) }],
    },
    lolwut: {
      summary: 'Gives the version of Redis that the server follows, after a drawing for VERSION 5 or 6.',
      since: '5.0.0',
      group: 'server',
      complexity: 'O(N) for N characters drawn',
      arguments: [
        { name: 'version', type: 'integer', display_text: 'version', token: 'VERSION', flags: statusSet(['optional']) },
      ],
    },
    memory: {
      summary: 'Reports on the memory that the server uses.',
      since: '4.0.0',
      group: 'server',
      complexity: 'Depends on the subcommand',
    },
    'memory|doctor': {
      summary: 'Describes what looks wrong in the use of memory.',
      since: '4.0.0',
      group: 'server',
      complexity: 'O(1)',
    },
    'memory|help': { summary: 'Lists the subcommands.', since: '4.0.0', group: 'server', complexity: 'O(1)' },
    'memory|malloc-stats': {
      summary: "Describes the allocator's pages, by size class.",
      since: '4.0.0',
      group: 'server',
      complexity: 'O(N) for N pages',
    },
    'memory|purge': {
      summary: 'Starts to compact memory and give what is spare back to the system.',
      since: '4.0.0',
      group: 'server',
      complexity: 'O(1), and O(N) in the background for N keys and elements',
    },
    'memory|stats': {
      summary: 'Breaks the memory in use down by purpose.',
      since: '4.0.0',
      group: 'server',
      complexity: 'O(N) for N databases in use',
    },
    'memory|usage': {
      summary: 'Gives the memory that a key and its value take.',
      since: '4.0.0',
      group: 'server',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'count', type: 'integer', display_text: 'count', token: 'SAMPLES', flags: statusSet(['optional']) },
      ],
    },
    monitor: {
      summary: 'Shows every command that the server runs from now on.',
      since: '1.0.0',
      group: 'server',
      complexity: 'O(1)',
    },
    shutdown: {
      summary: 'Stops the server.',
      since: '1.0.0',
      group: 'server',
      complexity: 'O(N) for N keys to save',
      history: new SetReply([['7.0.0', 'Takes `NOW`, `FORCE` and `ABORT`.']]),
      arguments: [
        {
          name: 'save-selector',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'nosave', type: 'pure-token', display_text: 'nosave', token: 'NOSAVE' },
            { name: 'save', type: 'pure-token', display_text: 'save', token: 'SAVE' },
          ],
        },
        {
          name: 'now',
          type: 'pure-token',
          display_text: 'now',
          token: 'NOW',
          since: '7.0.0',
          flags: statusSet(['optional']),
        },
        {
          name: 'force',
          type: 'pure-token',
          display_text: 'force',
          token: 'FORCE',
          since: '7.0.0',
          flags: statusSet(['optional']),
        },
        {
          name: 'abort',
          type: 'pure-token',
          display_text: 'abort',
          token: 'ABORT',
          since: '7.0.0',
          flags: statusSet(['optional']),
        },
      ],
    },
    slowlog: {
      summary: 'Looks at the commands that took long.',
      since: '2.2.12',
      group: 'server',
      complexity: 'Depends on the subcommand',
    },
    'slowlog|get': {
      summary: 'Gives the latest slow commands, newest first: ten, as many as asked for, or all for -1.',
      since: '2.2.12',
      group: 'server',
      complexity: 'O(N) for N entries',
      history: new SetReply([['4.0.0', "An entry has the client's address and name."]]),
      arguments: [{ name: 'count', type: 'integer', display_text: 'count', flags: statusSet(['optional']) }],
    },
    'slowlog|help': { summary: 'Lists the subcommands.', since: '6.2.0', group: 'server', complexity: 'O(1)' },
    'slowlog|len': {
      summary: 'Counts the entries of the slow log.',
      since: '2.2.12',
      group: 'server',
      complexity: 'O(1)',
    },
    'slowlog|reset': { summary: 'Empties the slow log.', since: '2.2.12', group: 'server', complexity: 'O(1)' },
    swapdb: {
      summary: 'Exchanges the contents of two databases.',
      since: '4.0.0',
      group: 'server',
      complexity: 'O(N) for N keys that clients watch or wait for',
      arguments: [
        { name: 'index1', type: 'integer', display_text: 'index1' },
        { name: 'index2', type: 'integer', display_text: 'index2' },
      ],
    },
    time: { summary: "Gives the server's time.", since: '2.6.0', group: 'server', complexity: 'O(1)' },
  };
}
