// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { clientGetname, clientId, clientSetinfo, clientSetname } from '../../src/core/handlers/connection/identity.ts';
import { clientInfo, clientKill, clientList } from '../../src/core/handlers/connection/listing.ts';
import { clientNoEvict, clientNoTouch, clientReply } from '../../src/core/handlers/connection/modes.ts';
import { clientPause, clientUnpause } from '../../src/core/handlers/connection/pause.ts';
import { echo, hello, ping, quit, reset, select } from '../../src/core/handlers/connection/session.ts';
import { clientUnblock } from '../../src/core/handlers/connection/unblock.ts';
import {
  parseClientGetnameArgs,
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
  parseClientUnblockArgs,
  parseClientUnpauseArgs,
  parseEchoArgs,
  parseHelloArgs,
  parsePingArgs,
  parseQuitArgs,
  parseResetArgs,
  parseSelectArgs,
} from '../connection/parsers.ts';

export type Services = ServicesOf<
  | typeof clientGetname
  | typeof clientId
  | typeof clientInfo
  | typeof clientKill
  | typeof clientList
  | typeof clientNoEvict
  | typeof clientNoTouch
  | typeof clientPause
  | typeof clientReply
  | typeof clientSetinfo
  | typeof clientSetname
  | typeof clientUnblock
  | typeof clientUnpause
  | typeof echo
  | typeof hello
  | typeof ping
  | typeof quit
  | typeof reset
  | typeof select
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    'client|getname': (context, argv) => clientGetname(context, parseClientGetnameArgs(argv), services),
    'client|id': (context, argv) => clientId(context, parseClientIdArgs(argv), services),
    'client|info': (context, argv) => clientInfo(context, parseClientInfoArgs(argv), services),
    'client|kill': (context, argv) => clientKill(context, parseClientKillArgs(argv), services),
    'client|list': (context, argv) => clientList(context, parseClientListArgs(argv), services),
    'client|no-evict': (context, argv) => clientNoEvict(context, parseClientNoEvictArgs(argv), services),
    'client|no-touch': (context, argv) => clientNoTouch(context, parseClientNoTouchArgs(argv), services),
    'client|pause': (context, argv) => clientPause(context, parseClientPauseArgs(argv), services),
    'client|reply': (context, argv) => clientReply(context, parseClientReplyArgs(argv), services),
    'client|setinfo': (context, argv) => clientSetinfo(context, parseClientSetinfoArgs(argv), services),
    'client|setname': (context, argv) => clientSetname(context, parseClientSetnameArgs(argv), services),
    'client|unblock': (context, argv) => clientUnblock(context, parseClientUnblockArgs(argv), services),
    'client|unpause': (context, argv) => clientUnpause(context, parseClientUnpauseArgs(argv), services),
    echo: (context, argv) => echo(context, parseEchoArgs(argv), services),
    hello: (context, argv) => hello(context, parseHelloArgs(argv), services),
    ping: (context, argv) => ping(context, parsePingArgs(argv), services),
    quit: (context, argv) => quit(context, parseQuitArgs(argv), services),
    reset: (context, argv) => reset(context, parseResetArgs(argv), services),
    select: (context, argv) => select(context, parseSelectArgs(argv), services),
  };
}
