// Generated from commands/connection/ by `make generate`. Do not edit.

import { parseInt64, parseInteger, within } from '../../src/arguments/numbers.ts';
import type { Argv, Bytes } from '../../src/resp/bytes.ts';
import { badSubcommand, echoed, SYNTAX_ERROR, wrongArity } from '../../src/resp/errors.ts';
import { ReplyError } from '../../src/resp/reply.ts';
import type {
  AuthArgs,
  ClientGetnameArgs,
  ClientIdArgs,
  ClientSetinfoArgs,
  ClientSetnameArgs,
  ClientUnblockArgs,
  EchoArgs,
  HelloArgs,
  PingArgs,
  QuitArgs,
  ResetArgs,
  SelectArgs,
} from './types.ts';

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

/** CLIENT GETNAME, from commands/connection/client-getname.json. */
export function parseClientGetnameArgs(_argv: Argv): ClientGetnameArgs {
  return {};
}

/** CLIENT ID, from commands/connection/client-id.json. */
export function parseClientIdArgs(_argv: Argv): ClientIdArgs {
  return {};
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
  const ignored = argv.slice(1);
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
