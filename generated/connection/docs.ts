// Generated from commands/connection/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/engine/command-docs.ts';
import { SetReply, statusSet } from '../../src/resp/reply.ts';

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
    'client|getname': {
      summary: 'Gives the name of this connection.',
      since: '2.6.9',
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
