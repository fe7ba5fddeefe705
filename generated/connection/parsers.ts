// Generated from commands/connection/ by `make generate`. Do not edit.

import { parseInt64, parseInteger, within } from '../../src/core/arguments/numbers.ts';
import { parseTimeoutMilliseconds } from '../../src/core/arguments/timeout.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import { badSubcommand, echoed, SYNTAX_ERROR, wrongArity } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  AuthArgs,
  ClientCachingArgs,
  ClientCachingRest,
  ClientGetnameArgs,
  ClientGetredirArgs,
  ClientIdArgs,
  ClientInfoArgs,
  ClientKillArgs,
  ClientListArgs,
  ClientNoEvictArgs,
  ClientNoTouchArgs,
  ClientPauseArgs,
  ClientReplyArgs,
  ClientSetinfoArgs,
  ClientSetnameArgs,
  ClientTrackingArgs,
  ClientTrackinginfoArgs,
  ClientUnblockArgs,
  ClientUnpauseArgs,
  EchoArgs,
  HelloArgs,
  PingArgs,
  QuitArgs,
  ResetArgs,
  SelectArgs,
} from './types.ts';

const CLIENT_ID_SHOULD_BE_GREATER_THAN = new ReplyError('ERR client-id should be greater than 0');
const MAXAGE_IS_NOT_AN_INTEGER_OR = new ReplyError('ERR maxage is not an integer or out of range');
const MAXAGE_SHOULD_BE_GREATER_THAN_0 = new ReplyError('ERR maxage should be greater than 0');
const INVALID_CLIENT_ID = new ReplyError('ERR Invalid client ID');
const CLIENT_PAUSE_MODE_MUST_BE_WRITE = new ReplyError('ERR CLIENT PAUSE mode must be WRITE or ALL');
const A_CLIENT_CAN_ONLY_REDIRECT_TO = new ReplyError('ERR A client can only redirect to a single other client');
const CLIENT_UNBLOCK_REASON_SHOULD_BE_TIMEOUT = new ReplyError('ERR CLIENT UNBLOCK reason should be TIMEOUT or ERROR');
const PROTOCOL_VERSION_IS_NOT_AN_INTEGER = new ReplyError('ERR Protocol version is not an integer or out of range');
const NOPROTO_UNSUPPORTED_PROTOCOL_VERSION = new ReplyError('NOPROTO unsupported protocol version');
const VALUE_IS_OUT_OF_RANGE_VALUE = new ReplyError(
  'ERR value is out of range, value must between -2147483648 and 2147483647',
);

/** AUTH, from commands/connection/auth.json. */
export function parseAuthArgs(argv: Argv): AuthArgs {
  if (argv.length > 3) throw SYNTAX_ERROR;
  let username: string | undefined;
  let at = 1;
  if (at + 1 < argv.length) {
    username = argv[at++].toString();
  }
  if (at + 1 > argv.length) throw SYNTAX_ERROR;
  const password = argv[at++].toString();
  return { username, password };
}

/** CLIENT CACHING, from commands/connection/client-caching.json. */
export function parseClientCachingArgs(argv: Argv): ClientCachingArgs {
  const rest = (): ClientCachingRest => {
    let at = 2;
    let mode: 'yes' | 'no';
    if (argv[at].isToken('YES')) {
      at++;
      mode = 'yes';
    } else if (argv[at].isToken('NO')) {
      at++;
      mode = 'no';
    } else {
      throw SYNTAX_ERROR;
    }
    return { mode };
  };
  return { rest };
}

/** CLIENT GETNAME, from commands/connection/client-getname.json. */
export function parseClientGetnameArgs(_argv: Argv): ClientGetnameArgs {
  return {};
}

/** CLIENT GETREDIR, from commands/connection/client-getredir.json. */
export function parseClientGetredirArgs(_argv: Argv): ClientGetredirArgs {
  return {};
}

/** CLIENT ID, from commands/connection/client-id.json. */
export function parseClientIdArgs(_argv: Argv): ClientIdArgs {
  return {};
}

/** CLIENT INFO, from commands/connection/client-info.json. */
export function parseClientInfoArgs(_argv: Argv): ClientInfoArgs {
  return {};
}

/** CLIENT KILL, from commands/connection/client-kill.json. */
export function parseClientKillArgs(argv: Argv): ClientKillArgs {
  let at = 2;
  let filter:
    | { readonly kind: 'address'; readonly value: string }
    | {
        readonly kind: 'filters';
        readonly clientId: number | undefined;
        readonly clientType: ('normal' | 'master' | 'slave' | 'replica' | 'pubsub') | undefined;
        readonly username: string | undefined;
        readonly addr: string | undefined;
        readonly laddr: string | undefined;
        readonly skipme: ('yes' | 'no') | undefined;
        readonly maxage: number | undefined;
      };
  if (at + 1 === argv.length) {
    filter = { kind: 'address', value: argv[at++].toString() };
  } else {
    let clientId: number | undefined;
    let clientType: ('normal' | 'master' | 'slave' | 'replica' | 'pubsub') | undefined;
    let username: string | undefined;
    let addr: string | undefined;
    let laddr: string | undefined;
    let skipme: ('yes' | 'no') | undefined;
    let maxage: number | undefined;
    while (at < argv.length) {
      if (argv[at].isToken('ID') && at + 1 < argv.length) {
        at++;
        clientId = Number(
          within(
            parseInt64(argv[at++], CLIENT_ID_SHOULD_BE_GREATER_THAN),
            1,
            Infinity,
            CLIENT_ID_SHOULD_BE_GREATER_THAN,
          ),
        );
      } else if (argv[at].isToken('TYPE') && at + 1 < argv.length) {
        at++;
        let chosen: 'normal' | 'master' | 'slave' | 'replica' | 'pubsub';
        if (argv[at].isToken('NORMAL')) {
          at++;
          chosen = 'normal';
        } else if (argv[at].isToken('MASTER')) {
          at++;
          chosen = 'master';
        } else if (argv[at].isToken('SLAVE')) {
          at++;
          chosen = 'slave';
        } else if (argv[at].isToken('REPLICA')) {
          at++;
          chosen = 'replica';
        } else if (argv[at].isToken('PUBSUB')) {
          at++;
          chosen = 'pubsub';
        } else {
          throw new ReplyError(`ERR Unknown client type '${echoed(argv[at])}'`);
        }
        clientType = chosen;
      } else if (argv[at].isToken('USER') && at + 1 < argv.length) {
        at++;
        username = argv[at++].toString();
      } else if (argv[at].isToken('ADDR') && at + 1 < argv.length) {
        at++;
        addr = argv[at++].toString();
      } else if (argv[at].isToken('LADDR') && at + 1 < argv.length) {
        at++;
        laddr = argv[at++].toString();
      } else if (argv[at].isToken('SKIPME') && at + 1 < argv.length) {
        at++;
        let chosen2: 'yes' | 'no';
        if (argv[at].isToken('YES')) {
          at++;
          chosen2 = 'yes';
        } else if (argv[at].isToken('NO')) {
          at++;
          chosen2 = 'no';
        } else {
          throw SYNTAX_ERROR;
        }
        skipme = chosen2;
      } else if (argv[at].isToken('MAXAGE') && at + 1 < argv.length) {
        at++;
        maxage = Number(
          within(parseInt64(argv[at++], MAXAGE_IS_NOT_AN_INTEGER_OR), 1, Infinity, MAXAGE_SHOULD_BE_GREATER_THAN_0),
        );
      } else {
        break;
      }
    }
    filter = { kind: 'filters', clientId, clientType, username, addr, laddr, skipme, maxage };
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { filter };
}

/** CLIENT LIST, from commands/connection/client-list.json. */
export function parseClientListArgs(argv: Argv): ClientListArgs {
  let filter:
    | (
        | { readonly kind: 'clientType'; readonly value: 'normal' | 'master' | 'slave' | 'replica' | 'pubsub' }
        | { readonly kind: 'clientIds'; readonly value: readonly number[] }
      )
    | undefined;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('TYPE') && at + 1 < argv.length && filter === undefined) {
      at++;
      let chosen: 'normal' | 'master' | 'slave' | 'replica' | 'pubsub';
      if (argv[at].isToken('NORMAL')) {
        at++;
        chosen = 'normal';
      } else if (argv[at].isToken('MASTER')) {
        at++;
        chosen = 'master';
      } else if (argv[at].isToken('SLAVE')) {
        at++;
        chosen = 'slave';
      } else if (argv[at].isToken('REPLICA')) {
        at++;
        chosen = 'replica';
      } else if (argv[at].isToken('PUBSUB')) {
        at++;
        chosen = 'pubsub';
      } else {
        throw new ReplyError(`ERR Unknown client type '${echoed(argv[at])}'`);
      }
      filter = { kind: 'clientType', value: chosen };
    } else if (argv[at].isToken('ID') && at + 1 < argv.length && filter === undefined) {
      at++;
      const elements = new Array<number>(argv.length - at);
      for (let index = 0; at < argv.length; index++) {
        elements[index] = parseInteger(argv[at++], INVALID_CLIENT_ID);
      }
      filter = { kind: 'clientIds', value: elements };
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { filter };
}

/** CLIENT NO-EVICT, from commands/connection/client-no-evict.json. */
export function parseClientNoEvictArgs(argv: Argv): ClientNoEvictArgs {
  let at = 2;
  let enabled: 'on' | 'off';
  if (argv[at].isToken('ON')) {
    at++;
    enabled = 'on';
  } else if (argv[at].isToken('OFF')) {
    at++;
    enabled = 'off';
  } else {
    throw SYNTAX_ERROR;
  }
  return { enabled };
}

/** CLIENT NO-TOUCH, from commands/connection/client-no-touch.json. */
export function parseClientNoTouchArgs(argv: Argv): ClientNoTouchArgs {
  let at = 2;
  let enabled: 'on' | 'off';
  if (argv[at].isToken('ON')) {
    at++;
    enabled = 'on';
  } else if (argv[at].isToken('OFF')) {
    at++;
    enabled = 'off';
  } else {
    throw SYNTAX_ERROR;
  }
  return { enabled };
}

/** CLIENT PAUSE, from commands/connection/client-pause.json. */
export function parseClientPauseArgs(argv: Argv): ClientPauseArgs {
  if (argv.length > 4) throw badSubcommand(argv);
  let mode: ('write' | 'all') | undefined;
  let at = 3;
  if (at < argv.length) {
    let chosen: 'write' | 'all';
    if (argv[at].isToken('WRITE')) {
      at++;
      chosen = 'write';
    } else if (argv[at].isToken('ALL')) {
      at++;
      chosen = 'all';
    } else {
      throw CLIENT_PAUSE_MODE_MUST_BE_WRITE;
    }
    mode = chosen;
  }
  at = 2;
  const timeout = parseTimeoutMilliseconds(argv[at++]);
  return { timeout, mode };
}

/** CLIENT REPLY, from commands/connection/client-reply.json. */
export function parseClientReplyArgs(argv: Argv): ClientReplyArgs {
  let at = 2;
  let action: 'on' | 'off' | 'skip';
  if (argv[at].isToken('ON')) {
    at++;
    action = 'on';
  } else if (argv[at].isToken('OFF')) {
    at++;
    action = 'off';
  } else if (argv[at].isToken('SKIP')) {
    at++;
    action = 'skip';
  } else {
    throw SYNTAX_ERROR;
  }
  return { action };
}

/** CLIENT SETINFO, from commands/connection/client-setinfo.json. */
export function parseClientSetinfoArgs(argv: Argv): ClientSetinfoArgs {
  let at = 2;
  let attr: { readonly kind: 'libname'; readonly value: string } | { readonly kind: 'libver'; readonly value: string };
  if (argv[at].isToken('LIB-NAME')) {
    at++;
    attr = { kind: 'libname', value: argv[at++].toString() };
  } else if (argv[at].isToken('LIB-VER')) {
    at++;
    attr = { kind: 'libver', value: argv[at++].toString() };
  } else {
    throw new ReplyError(`ERR Unrecognized option '${echoed(argv[at])}'`);
  }
  return { attr };
}

/** CLIENT SETNAME, from commands/connection/client-setname.json. */
export function parseClientSetnameArgs(argv: Argv): ClientSetnameArgs {
  const connectionName = argv[2].toString();
  return { connectionName };
}

/** CLIENT TRACKING, from commands/connection/client-tracking.json. */
export function parseClientTrackingArgs(argv: Argv): ClientTrackingArgs {
  let at = 2;
  let status: 'on' | 'off';
  if (argv[at].isToken('ON')) {
    at++;
    status = 'on';
  } else if (argv[at].isToken('OFF')) {
    at++;
    status = 'off';
  } else {
    throw SYNTAX_ERROR;
  }
  let redirect: number | undefined;
  const prefixes: string[] = [];
  let bcast = false;
  let optin = false;
  let optout = false;
  let noloop = false;
  while (at < argv.length) {
    if (argv[at].isToken('REDIRECT') && at + 1 < argv.length) {
      if (!(redirect === undefined)) throw A_CLIENT_CAN_ONLY_REDIRECT_TO;
      at++;
      redirect = parseInteger(argv[at++]);
    } else if (argv[at].isToken('PREFIX') && at + 1 < argv.length) {
      at++;
      prefixes.push(argv[at++].toString());
    } else if (argv[at].isToken('BCAST')) {
      at++;
      bcast = true;
    } else if (argv[at].isToken('OPTIN')) {
      at++;
      optin = true;
    } else if (argv[at].isToken('OPTOUT')) {
      at++;
      optout = true;
    } else if (argv[at].isToken('NOLOOP')) {
      at++;
      noloop = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { status, redirect, prefixes, bcast, optin, optout, noloop };
}

/** CLIENT TRACKINGINFO, from commands/connection/client-trackinginfo.json. */
export function parseClientTrackinginfoArgs(_argv: Argv): ClientTrackinginfoArgs {
  return {};
}

/** CLIENT UNBLOCK, from commands/connection/client-unblock.json. */
export function parseClientUnblockArgs(argv: Argv): ClientUnblockArgs {
  if (argv.length > 4) throw badSubcommand(argv);
  let unblockType: ('timeout' | 'error') | undefined;
  let at = 3;
  if (at < argv.length) {
    let chosen: 'timeout' | 'error';
    if (argv[at].isToken('TIMEOUT')) {
      at++;
      chosen = 'timeout';
    } else if (argv[at].isToken('ERROR')) {
      at++;
      chosen = 'error';
    } else {
      throw CLIENT_UNBLOCK_REASON_SHOULD_BE_TIMEOUT;
    }
    unblockType = chosen;
  }
  at = 2;
  const clientId = parseInteger(argv[at++]);
  return { clientId, unblockType };
}

/** CLIENT UNPAUSE, from commands/connection/client-unpause.json. */
export function parseClientUnpauseArgs(_argv: Argv): ClientUnpauseArgs {
  return {};
}

/** ECHO, from commands/connection/echo.json. */
export function parseEchoArgs(argv: Argv): EchoArgs {
  const message = argv[1];
  return { message };
}

/** HELLO, from commands/connection/hello.json. */
export function parseHelloArgs(argv: Argv): HelloArgs {
  let handshake:
    | {
        readonly protover: number;
        readonly auth: { readonly username: string; readonly password: string } | undefined;
        readonly clientname: string | undefined;
      }
    | undefined;
  let at = 1;
  if (at < argv.length) {
    const protover = Number(
      within(parseInt64(argv[at++], PROTOCOL_VERSION_IS_NOT_AN_INTEGER), 2, 3, NOPROTO_UNSUPPORTED_PROTOCOL_VERSION),
    );
    let auth: { readonly username: string; readonly password: string } | undefined;
    let clientname: string | undefined;
    while (at < argv.length) {
      if (argv[at].isToken('AUTH') && at + 2 < argv.length) {
        at++;
        const username = argv[at++].toString();
        const password = argv[at++].toString();
        auth = { username, password };
      } else if (argv[at].isToken('SETNAME') && at + 1 < argv.length) {
        at++;
        clientname = argv[at++].toString();
      } else {
        break;
      }
    }
    handshake = { protover, auth, clientname };
  }
  if (at < argv.length) throw new ReplyError(`ERR Syntax error in HELLO option '${echoed(argv[at])}'`);
  return { handshake };
}

/** PING, from commands/connection/ping.json. */
export function parsePingArgs(argv: Argv): PingArgs {
  if (argv.length > 2) throw wrongArity('ping');
  let message: Bytes | undefined;
  let at = 1;
  if (at < argv.length) {
    message = argv[at++];
  }
  return { message };
}

/** QUIT, from commands/connection/quit.json. */
export function parseQuitArgs(argv: Argv): QuitArgs {
  const ignored = wordsBetween(argv, 1);
  return { ignored };
}

/** RESET, from commands/connection/reset.json. */
export function parseResetArgs(_argv: Argv): ResetArgs {
  return {};
}

/** SELECT, from commands/connection/select.json. */
export function parseSelectArgs(argv: Argv): SelectArgs {
  const index = Number(within(parseInt64(argv[1]), -2147483648, 2147483647, VALUE_IS_OUT_OF_RANGE_VALUE));
  return { index };
}
