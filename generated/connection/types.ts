// Generated from commands/connection/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Bulk, Replies, SetReply, Status, Verbatim } from '../../src/core/resp/reply.ts';

/** AUTH, from commands/connection/auth.json. */
export type AuthArgs = {
  readonly username: string | undefined;
  readonly password: string;
};

export type AuthResult = Status<'OK'>;

/** CLIENT CACHING, from commands/connection/client-caching.json. */
export type ClientCachingArgs = {
  readonly rest: () => ClientCachingRest;
};

export type ClientCachingRest = {
  readonly mode: 'yes' | 'no';
};

export type ClientCachingResult = Status<'OK'>;

/** CLIENT GETNAME, from commands/connection/client-getname.json. */
export type ClientGetnameArgs = Record<string, never>;

export type ClientGetnameResult = Bulk | null;

/** CLIENT GETREDIR, from commands/connection/client-getredir.json. */
export type ClientGetredirArgs = Record<string, never>;

export type ClientGetredirResult = -1 | 0 | number;

/** CLIENT ID, from commands/connection/client-id.json. */
export type ClientIdArgs = Record<string, never>;

export type ClientIdResult = number;

/** CLIENT INFO, from commands/connection/client-info.json. */
export type ClientInfoArgs = Record<string, never>;

export type ClientInfoResult = Verbatim;

/** CLIENT KILL, from commands/connection/client-kill.json. */
export type ClientKillArgs = {
  readonly filter:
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
};

export type ClientKillResult = Status<'OK'> | number;

/** CLIENT LIST, from commands/connection/client-list.json. */
export type ClientListArgs = {
  readonly filter:
    | (
        | { readonly kind: 'clientType'; readonly value: 'normal' | 'master' | 'slave' | 'replica' | 'pubsub' }
        | { readonly kind: 'clientIds'; readonly value: readonly number[] }
      )
    | undefined;
};

export type ClientListResult = Verbatim;

/** CLIENT NO-EVICT, from commands/connection/client-no-evict.json. */
export type ClientNoEvictArgs = {
  readonly enabled: 'on' | 'off';
};

export type ClientNoEvictResult = Status<'OK'>;

/** CLIENT NO-TOUCH, from commands/connection/client-no-touch.json. */
export type ClientNoTouchArgs = {
  readonly enabled: 'on' | 'off';
};

export type ClientNoTouchResult = Status<'OK'>;

/** CLIENT PAUSE, from commands/connection/client-pause.json. */
export type ClientPauseArgs = {
  readonly timeout: number;
  readonly mode: ('write' | 'all') | undefined;
};

export type ClientPauseResult = Status<'OK'>;

/** CLIENT REPLY, from commands/connection/client-reply.json. */
export type ClientReplyArgs = {
  readonly action: 'on' | 'off' | 'skip';
};

export type ClientReplyResult = Replies<Status<'OK'>>;

/** CLIENT SETINFO, from commands/connection/client-setinfo.json. */
export type ClientSetinfoArgs = {
  readonly attr:
    | { readonly kind: 'libname'; readonly value: string }
    | { readonly kind: 'libver'; readonly value: string };
};

export type ClientSetinfoResult = Status<'OK'>;

/** CLIENT SETNAME, from commands/connection/client-setname.json. */
export type ClientSetnameArgs = {
  readonly connectionName: string;
};

export type ClientSetnameResult = Status<'OK'>;

/** CLIENT TRACKING, from commands/connection/client-tracking.json. */
export type ClientTrackingArgs = {
  readonly status: 'on' | 'off';
  readonly redirect: number | undefined;
  readonly prefixes: readonly string[];
  readonly bcast: boolean;
  readonly optin: boolean;
  readonly optout: boolean;
  readonly noloop: boolean;
};

export type ClientTrackingResult = Status<'OK'>;

/** CLIENT TRACKINGINFO, from commands/connection/client-trackinginfo.json. */
export type ClientTrackinginfoArgs = Record<string, never>;

export type ClientTrackinginfoResult = {
  readonly flags: SetReply<
    'on' | 'off' | 'bcast' | 'optin' | 'optout' | 'caching-yes' | 'caching-no' | 'noloop' | 'broken_redirect'
  >;
  readonly redirect: -1 | 0 | number;
  readonly prefixes: Items<Bulk>;
};

/** CLIENT UNBLOCK, from commands/connection/client-unblock.json. */
export type ClientUnblockArgs = {
  readonly clientId: number;
  readonly unblockType: ('timeout' | 'error') | undefined;
};

export type ClientUnblockResult = 1 | 0;

/** CLIENT UNPAUSE, from commands/connection/client-unpause.json. */
export type ClientUnpauseArgs = Record<string, never>;

export type ClientUnpauseResult = Status<'OK'>;

/** ECHO, from commands/connection/echo.json. */
export type EchoArgs = {
  readonly message: Bytes;
};

export type EchoResult = Bulk;

/** HELLO, from commands/connection/hello.json. */
export type HelloArgs = {
  readonly handshake:
    | {
        readonly protover: number;
        readonly auth: { readonly username: string; readonly password: string } | undefined;
        readonly clientname: string | undefined;
      }
    | undefined;
};

export type HelloResult = {
  readonly server: Bulk;
  readonly version: Bulk;
  readonly proto: 2 | 3;
  readonly id: number;
  readonly mode: Bulk;
  readonly role: Bulk;
  readonly modules: Items<{
    readonly name: Bulk;
    readonly ver: number;
    readonly path: Bulk;
    readonly args: Items<Bulk>;
  }>;
};

/** PING, from commands/connection/ping.json. */
export type PingArgs = {
  readonly message: Bytes | undefined;
};

export type PingResult = Status<'PONG'> | Bulk | readonly ['pong', Bulk];

/** QUIT, from commands/connection/quit.json. */
export type QuitArgs = {
  readonly ignored: readonly Bytes[];
};

export type QuitResult = Status<'OK'>;

/** RESET, from commands/connection/reset.json. */
export type ResetArgs = Record<string, never>;

export type ResetResult = Status<'RESET'>;

/** SELECT, from commands/connection/select.json. */
export type SelectArgs = {
  readonly index: number;
};

export type SelectResult = Status<'OK'>;

export interface ConnectionSignatures {
  auth: { args: AuthArgs; reply: AuthResult };
  'client|caching': { args: ClientCachingArgs; reply: ClientCachingResult };
  'client|getname': { args: ClientGetnameArgs; reply: ClientGetnameResult };
  'client|getredir': { args: ClientGetredirArgs; reply: ClientGetredirResult };
  'client|id': { args: ClientIdArgs; reply: ClientIdResult };
  'client|info': { args: ClientInfoArgs; reply: ClientInfoResult };
  'client|kill': { args: ClientKillArgs; reply: ClientKillResult };
  'client|list': { args: ClientListArgs; reply: ClientListResult };
  'client|no-evict': { args: ClientNoEvictArgs; reply: ClientNoEvictResult };
  'client|no-touch': { args: ClientNoTouchArgs; reply: ClientNoTouchResult };
  'client|pause': { args: ClientPauseArgs; reply: ClientPauseResult };
  'client|reply': { args: ClientReplyArgs; reply: ClientReplyResult };
  'client|setinfo': { args: ClientSetinfoArgs; reply: ClientSetinfoResult };
  'client|setname': { args: ClientSetnameArgs; reply: ClientSetnameResult };
  'client|tracking': { args: ClientTrackingArgs; reply: ClientTrackingResult };
  'client|trackinginfo': { args: ClientTrackinginfoArgs; reply: ClientTrackinginfoResult };
  'client|unblock': { args: ClientUnblockArgs; reply: ClientUnblockResult };
  'client|unpause': { args: ClientUnpauseArgs; reply: ClientUnpauseResult };
  echo: { args: EchoArgs; reply: EchoResult };
  hello: { args: HelloArgs; reply: HelloResult };
  ping: { args: PingArgs; reply: PingResult };
  quit: { args: QuitArgs; reply: QuitResult };
  reset: { args: ResetArgs; reply: ResetResult };
  select: { args: SelectArgs; reply: SelectResult };
}
