// Generated from commands/connection/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { SetReply, statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    auth: {
      summary: 'Logs the connection in as a user, or as the default user.',
      since: '1.0.0',
      group: 'connection',
      complexity: 'O(N) for N passwords of the user',
      history: new SetReply([['6.0.0', 'Takes a user name.']]),
      arguments: [
        { name: 'username', type: 'string', display_text: 'username', since: '6.0.0', flags: statusSet(['optional']) },
        { name: 'password', type: 'string', display_text: 'password' },
      ],
    },
    client: {
      summary: 'Looks at and controls connections.',
      since: '2.4.0',
      group: 'connection',
      complexity: 'Depends on the subcommand',
    },
    'client|caching': {
      summary: 'Says whether the keys of the next command are tracked, in OPTIN or OPTOUT mode.',
      since: '6.0.0',
      group: 'connection',
      complexity: 'O(1)',
      arguments: [
        {
          name: 'mode',
          type: 'oneof',
          arguments: [
            { name: 'yes', type: 'pure-token', display_text: 'yes', token: 'YES' },
            { name: 'no', type: 'pure-token', display_text: 'no', token: 'NO' },
          ],
        },
      ],
    },
    'client|getname': {
      summary: 'Gives the name of this connection.',
      since: '2.6.9',
      group: 'connection',
      complexity: 'O(1)',
    },
    'client|getredir': {
      summary: "Says where this connection's invalidation messages go.",
      since: '6.0.0',
      group: 'connection',
      complexity: 'O(1)',
    },
    'client|help': { summary: 'Lists the subcommands.', since: '5.0.0', group: 'connection', complexity: 'O(1)' },
    'client|id': {
      summary: 'Gives the number of this connection.',
      since: '5.0.0',
      group: 'connection',
      complexity: 'O(1)',
    },
    'client|info': { summary: 'Describes this connection.', since: '6.2.0', group: 'connection', complexity: 'O(1)' },
    'client|kill': {
      summary: 'Closes the connections that match all the filters.',
      since: '2.4.0',
      group: 'connection',
      complexity: 'O(N) for N clients',
      history: new SetReply([
        ['2.8.12', 'Takes filters.'],
        ['2.8.12', 'Takes `ID`.'],
        ['3.2.0', '`TYPE` may be `master`.'],
        ['5.0.0', '`TYPE` may be `replica`, which means the same as `slave`.'],
        ['6.2.0', 'Takes `LADDR`.'],
        ['7.4.0', 'Takes `MAXAGE`.'],
      ]),
      arguments: [
        {
          name: 'filter',
          type: 'oneof',
          arguments: [
            { name: 'old-format', type: 'string', display_text: 'ip:port', deprecated_since: '2.8.12' },
            {
              name: 'new-format',
              type: 'oneof',
              flags: statusSet(['multiple']),
              arguments: [
                {
                  name: 'client-id',
                  type: 'integer',
                  display_text: 'client-id',
                  token: 'ID',
                  since: '2.8.12',
                  flags: statusSet(['optional']),
                },
                {
                  name: 'client-type',
                  type: 'oneof',
                  token: 'TYPE',
                  since: '2.8.12',
                  flags: statusSet(['optional']),
                  arguments: [
                    { name: 'normal', type: 'pure-token', display_text: 'normal', token: 'NORMAL' },
                    { name: 'master', type: 'pure-token', display_text: 'master', token: 'MASTER', since: '3.2.0' },
                    { name: 'slave', type: 'pure-token', display_text: 'slave', token: 'SLAVE' },
                    { name: 'replica', type: 'pure-token', display_text: 'replica', token: 'REPLICA', since: '5.0.0' },
                    { name: 'pubsub', type: 'pure-token', display_text: 'pubsub', token: 'PUBSUB' },
                  ],
                },
                {
                  name: 'username',
                  type: 'string',
                  display_text: 'username',
                  token: 'USER',
                  flags: statusSet(['optional']),
                },
                {
                  name: 'addr',
                  type: 'string',
                  display_text: 'ip:port',
                  token: 'ADDR',
                  flags: statusSet(['optional']),
                },
                {
                  name: 'laddr',
                  type: 'string',
                  display_text: 'ip:port',
                  token: 'LADDR',
                  since: '6.2.0',
                  flags: statusSet(['optional']),
                },
                {
                  name: 'skipme',
                  type: 'oneof',
                  token: 'SKIPME',
                  flags: statusSet(['optional']),
                  arguments: [
                    { name: 'yes', type: 'pure-token', display_text: 'yes', token: 'YES' },
                    { name: 'no', type: 'pure-token', display_text: 'no', token: 'NO' },
                  ],
                },
                {
                  name: 'maxage',
                  type: 'integer',
                  display_text: 'maxage',
                  token: 'MAXAGE',
                  since: '7.4.0',
                  flags: statusSet(['optional']),
                },
              ],
            },
          ],
        },
      ],
    },
    'client|list': {
      summary: 'Describes the connections, all or some.',
      since: '2.4.0',
      group: 'connection',
      complexity: 'O(N) for N clients',
      history: new SetReply([
        ['2.8.12', 'Shows `id`.'],
        ['5.0.0', 'Takes `TYPE`.'],
        ['6.0.0', 'Shows `user`.'],
        ['6.2.0', 'Shows `argv-mem`, `tot-mem`, `laddr` and `redir`, and takes `ID`.'],
        ['7.0.0', 'Shows `resp`, `multi-mem`, `rbs` and `rbp`.'],
        ['7.0.3', 'Shows `ssub`.'],
      ]),
      arguments: [
        {
          name: 'client-type',
          type: 'oneof',
          token: 'TYPE',
          since: '5.0.0',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'normal', type: 'pure-token', display_text: 'normal', token: 'NORMAL' },
            { name: 'master', type: 'pure-token', display_text: 'master', token: 'MASTER' },
            { name: 'replica', type: 'pure-token', display_text: 'replica', token: 'REPLICA' },
            { name: 'pubsub', type: 'pure-token', display_text: 'pubsub', token: 'PUBSUB' },
          ],
        },
        {
          name: 'client-id',
          type: 'integer',
          display_text: 'client-id',
          token: 'ID',
          since: '6.2.0',
          flags: statusSet(['optional', 'multiple']),
        },
      ],
    },
    'client|no-evict': {
      summary: 'Exempts this connection from `maxmemory-clients`, or ends that.',
      since: '7.0.0',
      group: 'connection',
      complexity: 'O(1)',
      arguments: [
        {
          name: 'enabled',
          type: 'oneof',
          arguments: [
            { name: 'on', type: 'pure-token', display_text: 'on', token: 'ON' },
            { name: 'off', type: 'pure-token', display_text: 'off', token: 'OFF' },
          ],
        },
      ],
    },
    'client|no-touch': {
      summary: "Keeps this connection's commands from counting as uses of their keys, or ends that.",
      since: '7.2.0',
      group: 'connection',
      complexity: 'O(1)',
      arguments: [
        {
          name: 'enabled',
          type: 'oneof',
          arguments: [
            { name: 'on', type: 'pure-token', display_text: 'on', token: 'ON' },
            { name: 'off', type: 'pure-token', display_text: 'off', token: 'OFF' },
          ],
        },
      ],
    },
    'client|pause': {
      summary: 'Holds back all requests, or those that may write, for some milliseconds.',
      since: '3.0.0',
      group: 'connection',
      complexity: 'O(1)',
      history: new SetReply([['6.2.0', 'Takes `WRITE` and `ALL`.']]),
      arguments: [
        { name: 'timeout', type: 'integer', display_text: 'timeout' },
        {
          name: 'mode',
          type: 'oneof',
          since: '6.2.0',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'write', type: 'pure-token', display_text: 'write', token: 'WRITE' },
            { name: 'all', type: 'pure-token', display_text: 'all', token: 'ALL' },
          ],
        },
      ],
    },
    'client|reply': {
      summary: 'Turns the replies to this connection on or off, or skips the next one.',
      since: '3.2.0',
      group: 'connection',
      complexity: 'O(1)',
      arguments: [
        {
          name: 'action',
          type: 'oneof',
          arguments: [
            { name: 'on', type: 'pure-token', display_text: 'on', token: 'ON' },
            { name: 'off', type: 'pure-token', display_text: 'off', token: 'OFF' },
            { name: 'skip', type: 'pure-token', display_text: 'skip', token: 'SKIP' },
          ],
        },
      ],
    },
    'client|setinfo': {
      summary: 'Records the name or the version of the client library.',
      since: '7.2.0',
      group: 'connection',
      complexity: 'O(1)',
      arguments: [
        {
          name: 'attr',
          type: 'oneof',
          arguments: [
            { name: 'libname', type: 'string', display_text: 'libname', token: 'LIB-NAME' },
            { name: 'libver', type: 'string', display_text: 'libver', token: 'LIB-VER' },
          ],
        },
      ],
    },
    'client|setname': {
      summary: 'Names this connection. An empty name removes the name.',
      since: '2.6.9',
      group: 'connection',
      complexity: 'O(1)',
      arguments: [{ name: 'connection-name', type: 'string', display_text: 'connection-name' }],
    },
    'client|tracking': {
      summary: 'Turns the invalidation messages for a client-side cache on or off.',
      since: '6.0.0',
      group: 'connection',
      complexity: 'O(N*M) for N prefixes given and M in all',
      arguments: [
        {
          name: 'status',
          type: 'oneof',
          arguments: [
            { name: 'on', type: 'pure-token', display_text: 'on', token: 'ON' },
            { name: 'off', type: 'pure-token', display_text: 'off', token: 'OFF' },
          ],
        },
        {
          name: 'client-id',
          type: 'integer',
          display_text: 'client-id',
          token: 'REDIRECT',
          flags: statusSet(['optional']),
        },
        {
          name: 'prefix',
          type: 'string',
          display_text: 'prefix',
          token: 'PREFIX',
          flags: statusSet(['optional', 'multiple', 'multiple_token']),
        },
        { name: 'bcast', type: 'pure-token', display_text: 'bcast', token: 'BCAST', flags: statusSet(['optional']) },
        { name: 'optin', type: 'pure-token', display_text: 'optin', token: 'OPTIN', flags: statusSet(['optional']) },
        { name: 'optout', type: 'pure-token', display_text: 'optout', token: 'OPTOUT', flags: statusSet(['optional']) },
        { name: 'noloop', type: 'pure-token', display_text: 'noloop', token: 'NOLOOP', flags: statusSet(['optional']) },
      ],
    },
    'client|trackinginfo': {
      summary: "Describes this connection's tracking.",
      since: '6.2.0',
      group: 'connection',
      complexity: 'O(N log N) for N prefixes',
    },
    'client|unblock': {
      summary: 'Ends the wait of a blocked client, as a timeout or with an error.',
      since: '5.0.0',
      group: 'connection',
      complexity: 'O(1)',
      arguments: [
        { name: 'client-id', type: 'integer', display_text: 'client-id' },
        {
          name: 'unblock-type',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'timeout', type: 'pure-token', display_text: 'timeout', token: 'TIMEOUT' },
            { name: 'error', type: 'pure-token', display_text: 'error', token: 'ERROR' },
          ],
        },
      ],
    },
    'client|unpause': {
      summary: 'Ends a pause.',
      since: '6.2.0',
      group: 'connection',
      complexity: 'O(N) for N requests held back',
    },
    echo: {
      summary: 'Answers with the message.',
      since: '1.0.0',
      group: 'connection',
      complexity: 'O(1)',
      arguments: [{ name: 'message', type: 'string', display_text: 'message' }],
    },
    hello: {
      summary: 'Chooses the protocol version and describes the server.',
      since: '6.0.0',
      group: 'connection',
      complexity: 'O(1)',
      history: new SetReply([['6.2.0', 'Without arguments it only describes the connection.']]),
      arguments: [
        {
          name: 'arguments',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'protover', type: 'integer', display_text: 'protover' },
            {
              name: 'auth',
              type: 'block',
              token: 'AUTH',
              flags: statusSet(['optional']),
              arguments: [
                { name: 'username', type: 'string', display_text: 'username' },
                { name: 'password', type: 'string', display_text: 'password' },
              ],
            },
            {
              name: 'clientname',
              type: 'string',
              display_text: 'clientname',
              token: 'SETNAME',
              flags: statusSet(['optional']),
            },
          ],
        },
      ],
    },
    ping: {
      summary: 'Answers, to show that the connection works.',
      since: '1.0.0',
      group: 'connection',
      complexity: 'O(1)',
      arguments: [{ name: 'message', type: 'string', display_text: 'message', flags: statusSet(['optional']) }],
    },
    quit: {
      summary: 'Answers and closes the connection.',
      since: '1.0.0',
      group: 'connection',
      complexity: 'O(1)',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '7.2.0',
      replaced_by: 'closing the connection',
    },
    reset: {
      summary: 'Puts the connection back in the state it started in.',
      since: '6.2.0',
      group: 'connection',
      complexity: 'O(1)',
    },
    select: {
      summary: 'Switches the connection to another database.',
      since: '1.0.0',
      group: 'connection',
      complexity: 'O(1)',
      arguments: [{ name: 'index', type: 'integer', display_text: 'index' }],
    },
  };
}
