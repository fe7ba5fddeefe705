// Generated from commands/connection/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import * as handlers from '../../src/handlers/connection/index.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import { Status } from '../../src/resp/reply.ts';
import {
  parseAuthArgs,
  parseClientCachingArgs,
  parseClientGetnameArgs,
  parseClientGetredirArgs,
  parseClientIdArgs,
  parseClientInfoArgs,
  parseClientKillArgs,
  parseClientListArgs,
  parseClientNoEvictArgs,
  parseClientNoTouchArgs,
  parseClientPauseArgs,
  parseClientReplyArgs,
  parseClientSetinfoArgs,
  parseClientSetnameArgs,
  parseClientTrackingArgs,
  parseClientTrackinginfoArgs,
  parseClientUnblockArgs,
  parseClientUnpauseArgs,
  parseEchoArgs,
  parseHelloArgs,
  parsePingArgs,
  parseQuitArgs,
  parseResetArgs,
  parseSelectArgs,
} from './parsers.ts';

const clientHelp = (): Status[] =>
  [
    'CLIENT <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'CACHING (YES|NO)',
    '    Says whether the keys of the next command are tracked, in OPTIN or OPTOUT mode.',
    'GETNAME',
    '    Gives the name of this connection.',
    'GETREDIR',
    "    Says where this connection's invalidation messages go.",
    'ID',
    '    Gives the number of this connection.',
    'INFO',
    '    Describes this connection.',
    'KILL (<ip:port>|([ID <client-id>]|[TYPE (NORMAL|MASTER|SLAVE|REPLICA|PUBSUB)]|[USER <username>]|[ADDR <ip:port>]|[LADDR <ip:port>]|[SKIPME (YES|NO)]|[MAXAGE <maxage>]) [([ID <client-id>]|[TYPE (NORMAL|MASTER|SLAVE|REPLICA|PUBSUB)]|[USER <username>]|[ADDR <ip:port>]|[LADDR <ip:port>]|[SKIPME (YES|NO)]|[MAXAGE <maxage>]) ...])',
    '    Closes the connections that match all the filters.',
    'LIST [TYPE (NORMAL|MASTER|REPLICA|PUBSUB)] [ID <client-id> [<client-id> ...]]',
    '    Describes the connections, all or some.',
    'NO-EVICT (ON|OFF)',
    '    Exempts this connection from `maxmemory-clients`, or ends that.',
    'NO-TOUCH (ON|OFF)',
    "    Keeps this connection's commands from counting as uses of their keys, or ends that.",
    'PAUSE <timeout> [WRITE|ALL]',
    '    Holds back all requests, or those that may write, for some milliseconds.',
    'REPLY (ON|OFF|SKIP)',
    '    Turns the replies to this connection on or off, or skips the next one.',
    'SETINFO (LIB-NAME <libname>|LIB-VER <libver>)',
    '    Records the name or the version of the client library.',
    'SETNAME <connection-name>',
    '    Names this connection. An empty name removes the name.',
    'TRACKING (ON|OFF) [REDIRECT <client-id>] [PREFIX <prefix> [PREFIX <prefix> ...]] [BCAST] [OPTIN] [OPTOUT] [NOLOOP]',
    '    Turns the invalidation messages for a client-side cache on or off.',
    'TRACKINGINFO',
    "    Describes this connection's tracking.",
    'UNBLOCK <client-id> [TIMEOUT|ERROR]',
    '    Ends the wait of a blocked client, as a timeout or with an error.',
    'UNPAUSE',
    '    Ends a pause.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    auth: (context, argv) => (handlers.auth satisfies Handler<'auth'>)(context, parseAuthArgs(argv), services),
    'client|caching': (context, argv) =>
      (handlers.clientCaching satisfies Handler<'client|caching'>)(context, parseClientCachingArgs(argv), services),
    'client|getname': (context, argv) =>
      (handlers.clientGetname satisfies Handler<'client|getname'>)(context, parseClientGetnameArgs(argv), services),
    'client|getredir': (context, argv) =>
      (handlers.clientGetredir satisfies Handler<'client|getredir'>)(context, parseClientGetredirArgs(argv), services),
    'client|id': (context, argv) =>
      (handlers.clientId satisfies Handler<'client|id'>)(context, parseClientIdArgs(argv), services),
    'client|info': (context, argv) =>
      (handlers.clientInfo satisfies Handler<'client|info'>)(context, parseClientInfoArgs(argv), services),
    'client|kill': (context, argv) =>
      (handlers.clientKill satisfies Handler<'client|kill'>)(context, parseClientKillArgs(argv), services),
    'client|list': (context, argv) =>
      (handlers.clientList satisfies Handler<'client|list'>)(context, parseClientListArgs(argv), services),
    'client|no-evict': (context, argv) =>
      (handlers.clientNoEvict satisfies Handler<'client|no-evict'>)(context, parseClientNoEvictArgs(argv), services),
    'client|no-touch': (context, argv) =>
      (handlers.clientNoTouch satisfies Handler<'client|no-touch'>)(context, parseClientNoTouchArgs(argv), services),
    'client|pause': (context, argv) =>
      (handlers.clientPause satisfies Handler<'client|pause'>)(context, parseClientPauseArgs(argv), services),
    'client|reply': (context, argv) =>
      (handlers.clientReply satisfies Handler<'client|reply'>)(context, parseClientReplyArgs(argv), services),
    'client|setinfo': (context, argv) =>
      (handlers.clientSetinfo satisfies Handler<'client|setinfo'>)(context, parseClientSetinfoArgs(argv), services),
    'client|setname': (context, argv) =>
      (handlers.clientSetname satisfies Handler<'client|setname'>)(context, parseClientSetnameArgs(argv), services),
    'client|tracking': (context, argv) =>
      (handlers.clientTracking satisfies Handler<'client|tracking'>)(context, parseClientTrackingArgs(argv), services),
    'client|trackinginfo': (context, argv) =>
      (handlers.clientTrackinginfo satisfies Handler<'client|trackinginfo'>)(
        context,
        parseClientTrackinginfoArgs(argv),
        services,
      ),
    'client|unblock': (context, argv) =>
      (handlers.clientUnblock satisfies Handler<'client|unblock'>)(context, parseClientUnblockArgs(argv), services),
    'client|unpause': (context, argv) =>
      (handlers.clientUnpause satisfies Handler<'client|unpause'>)(context, parseClientUnpauseArgs(argv), services),
    echo: (context, argv) => (handlers.echo satisfies Handler<'echo'>)(context, parseEchoArgs(argv), services),
    hello: (context, argv) => (handlers.hello satisfies Handler<'hello'>)(context, parseHelloArgs(argv), services),
    ping: (context, argv) => (handlers.ping satisfies Handler<'ping'>)(context, parsePingArgs(argv), services),
    quit: (context, argv) => (handlers.quit satisfies Handler<'quit'>)(context, parseQuitArgs(argv), services),
    reset: (context, argv) => (handlers.reset satisfies Handler<'reset'>)(context, parseResetArgs(argv), services),
    select: (context, argv) => (handlers.select satisfies Handler<'select'>)(context, parseSelectArgs(argv), services),
    'client|help': clientHelp,
  };
}
