// Generated from commands/connection/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type {
  AtMostOne,
  Given,
  Has,
  If,
  Known,
  Lacks,
  List,
  Mode,
  Numeric,
  Returns,
  Unless,
  Value,
} from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  auth: { words: ['AUTH'], parts: [{ option: 'username', optional: true }, 'password'] },
  clientCaching: { words: ['CLIENT', 'CACHING'], parts: [{ argument: 'mode', choices: ['YES', 'NO'] }] },
  clientGetname: { words: ['CLIENT', 'GETNAME'] },
  clientGetredir: { words: ['CLIENT', 'GETREDIR'] },
  clientHelp: { words: ['CLIENT', 'HELP'] },
  clientId: { words: ['CLIENT', 'ID'] },
  clientInfo: { words: ['CLIENT', 'INFO'] },
  clientKill: {
    words: ['CLIENT', 'KILL'],
    parts: [
      {
        oneOf: [
          [{ option: 'oldFormat' }],
          [
            { option: 'id', token: 'ID', optional: true },
            {
              option: 'type',
              token: 'TYPE',
              optional: true,
              choices: ['NORMAL', 'MASTER', 'SLAVE', 'REPLICA', 'PUBSUB'],
            },
            { option: 'user', token: 'USER', optional: true },
            { option: 'addr', token: 'ADDR', optional: true },
            { option: 'laddr', token: 'LADDR', optional: true },
            { option: 'skipme', token: 'SKIPME', optional: true, choices: ['YES', 'NO'] },
            { option: 'maxage', token: 'MAXAGE', optional: true },
          ],
        ],
      },
    ],
  },
  clientList: {
    words: ['CLIENT', 'LIST'],
    parts: [
      { option: 'type', token: 'TYPE', optional: true, choices: ['NORMAL', 'MASTER', 'REPLICA', 'PUBSUB'] },
      { option: 'id', token: 'ID', optional: true, list: 'plain' },
    ],
  },
  clientNoEvict: { words: ['CLIENT', 'NO-EVICT'], parts: [{ argument: 'enabled', choices: ['ON', 'OFF'] }] },
  clientNoTouch: { words: ['CLIENT', 'NO-TOUCH'], parts: [{ argument: 'enabled', choices: ['ON', 'OFF'] }] },
  clientPause: {
    words: ['CLIENT', 'PAUSE'],
    parts: [
      'timeout',
      {
        together: [
          { oneOf: [[{ option: 'write', token: 'WRITE', flag: true }], [{ option: 'all', token: 'ALL', flag: true }]] },
        ],
      },
    ],
  },
  clientSetinfo: {
    words: ['CLIENT', 'SETINFO'],
    parts: [{ oneOf: [[{ option: 'libName', token: 'LIB-NAME' }], [{ option: 'libVer', token: 'LIB-VER' }]] }],
  },
  clientSetname: { words: ['CLIENT', 'SETNAME'], parts: ['connectionName'] },
  clientTracking: {
    words: ['CLIENT', 'TRACKING'],
    parts: [
      { argument: 'status', choices: ['ON', 'OFF'] },
      { option: 'redirect', token: 'REDIRECT', optional: true },
      { option: 'prefix', token: 'PREFIX', optional: true, list: 'repeated' },
      { option: 'bcast', token: 'BCAST', optional: true, flag: true },
      { option: 'optin', token: 'OPTIN', optional: true, flag: true },
      { option: 'optout', token: 'OPTOUT', optional: true, flag: true },
      { option: 'noloop', token: 'NOLOOP', optional: true, flag: true },
    ],
  },
  clientTrackinginfo: { words: ['CLIENT', 'TRACKINGINFO'] },
  clientUnblock: {
    words: ['CLIENT', 'UNBLOCK'],
    parts: [
      'clientId',
      {
        together: [
          {
            oneOf: [
              [{ option: 'timeout', token: 'TIMEOUT', flag: true }],
              [{ option: 'error', token: 'ERROR', flag: true }],
            ],
          },
        ],
      },
    ],
  },
  clientUnpause: { words: ['CLIENT', 'UNPAUSE'] },
  echo: { words: ['ECHO'], parts: ['message'] },
  hello: {
    words: ['HELLO'],
    parts: [
      {
        together: [
          { option: 'protover' },
          { option: 'auth', token: 'AUTH', optional: true, tuple: ['username', 'password'] },
          { option: 'setname', token: 'SETNAME', optional: true },
        ],
      },
    ],
  },
  ping: { words: ['PING'], parts: [{ option: 'message', optional: true }] },
  quit: { words: ['QUIT'] },
  select: { words: ['SELECT'], parts: ['index'] },
};

export type AuthOptions = {
  /** @since 6.0.0 */
  readonly username?: Value | undefined;
};

export type ClientKillOptions = {
  /** @deprecated Since 2.8.12. */
  readonly oldFormat?: Value | undefined;
  /**
   * `ID <client-id>`
   * @since 2.8.12
   */
  readonly id?: Numeric | undefined;
  /** @since 2.8.12 */
  readonly type?: 'normal' | 'master' | 'slave' | 'replica' | 'pubsub' | undefined;
  /** `USER <username>` */
  readonly user?: Value | undefined;
  readonly addr?: Value | undefined;
  /** @since 6.2.0 */
  readonly laddr?: Value | undefined;
  readonly skipme?: 'yes' | 'no' | undefined;
  /** @since 7.4.0 */
  readonly maxage?: Numeric | undefined;
} & ((Has<'oldFormat'> & Lacks<'id' | 'type' | 'user' | 'addr' | 'laddr' | 'skipme' | 'maxage'>) | Lacks<'oldFormat'>);

export type ClientListOptions = {
  /** @since 5.0.0 */
  readonly type?: 'normal' | 'master' | 'replica' | 'pubsub' | undefined;
  /**
   * `ID <client-id> [<client-id> ...]`
   * @since 6.2.0
   */
  readonly id?: List<Numeric> | undefined;
};

export type ClientPauseOptions = {
  readonly write?: boolean | undefined;
  readonly all?: boolean | undefined;
} & AtMostOne<'write' | 'all'>;

export type ClientSetinfoOptions = {
  /** `LIB-NAME <libname>` */
  readonly libName?: Value | undefined;
  /** `LIB-VER <libver>` */
  readonly libVer?: Value | undefined;
} & ((Has<'libName'> & Lacks<'libVer'>) | (Has<'libVer'> & Lacks<'libName'>));

export type ClientTrackingOptions = {
  /** `REDIRECT <client-id>` */
  readonly redirect?: Numeric | undefined;
  readonly prefix?: List<Value> | undefined;
  readonly bcast?: boolean | undefined;
  readonly optin?: boolean | undefined;
  readonly optout?: boolean | undefined;
  readonly noloop?: boolean | undefined;
};

export type ClientUnblockOptions = {
  readonly timeout?: boolean | undefined;
  readonly error?: boolean | undefined;
} & AtMostOne<'timeout' | 'error'>;

export type HelloOptions = {
  readonly protover?: Numeric | undefined;
  readonly auth?: readonly [username: Value, password: Value] | undefined;
  /** `SETNAME <clientname>` */
  readonly setname?: Value | undefined;
} & (Lacks<'protover' | 'auth' | 'setname'> | Has<'protover'>);

export type PingOptions = {
  readonly message?: Value | undefined;
};

export interface ConnectionCommands<S, M extends Mode> {
  /**
   * Logs the connection in as a user, or as the default user.
   *
   * `AUTH [<username>] <password>` Time: O(N) for N passwords of the user
   * @since 1.0.0
   */
  auth(password: Value, options?: AuthOptions): Returns<M, 'OK'>;

  /**
   * Says whether the keys of the next command are tracked, in OPTIN or OPTOUT mode.
   *
   * `CLIENT CACHING (YES|NO)` Time: O(1)
   * @since 6.0.0
   */
  clientCaching(mode: 'yes' | 'no'): Returns<M, 'OK'>;

  /**
   * Gives the name of this connection.
   *
   * `CLIENT GETNAME` Time: O(1)
   * @since 2.6.9
   */
  clientGetname(): Returns<M, S | null>;

  /**
   * Says where this connection's invalidation messages go.
   *
   * `CLIENT GETREDIR` Time: O(1)
   * @since 6.0.0
   */
  clientGetredir(): Returns<M, -1 | 0 | number>;

  /**
   * Lists the subcommands.
   *
   * `CLIENT HELP` Time: O(1)
   * @since 5.0.0
   */
  clientHelp(): Returns<M, string[]>;

  /**
   * Gives the number of this connection.
   *
   * `CLIENT ID` Time: O(1)
   * @since 5.0.0
   */
  clientId(): Returns<M, number>;

  /**
   * Describes this connection.
   *
   * `CLIENT INFO` Time: O(1)
   * @since 6.2.0
   */
  clientInfo(): Returns<M, string>;

  /**
   * Closes the connections that match all the filters.
   *
   * `CLIENT KILL (<ip:port>|([ID <client-id>]|[TYPE (NORMAL|MASTER|SLAVE|REPLICA|PUBSUB)]|[USER <username>]|[ADDR <ip:port>]|[LADDR <ip:port>]|[SKIPME (YES|NO)]|[MAXAGE <maxage>]) [([ID <client-id>]|[TYPE (NORMAL|MASTER|SLAVE|REPLICA|PUBSUB)]|[USER <username>]|[ADDR <ip:port>]|[LADDR <ip:port>]|[SKIPME (YES|NO)]|[MAXAGE <maxage>]) ...])` Time: O(N) for N clients
   * @since 2.4.0
   */
  clientKill(options: ClientKillOptions): Returns<M, 'OK' | number>;

  /**
   * Describes the connections, all or some.
   *
   * `CLIENT LIST [TYPE (NORMAL|MASTER|REPLICA|PUBSUB)] [ID <client-id> [<client-id> ...]]` Time: O(N) for N clients
   * @since 2.4.0
   */
  clientList(options?: ClientListOptions): Returns<M, string>;

  /**
   * Exempts this connection from `maxmemory-clients`, or ends that.
   *
   * `CLIENT NO-EVICT (ON|OFF)` Time: O(1)
   * @since 7.0.0
   */
  clientNoEvict(enabled: 'on' | 'off'): Returns<M, 'OK'>;

  /**
   * Keeps this connection's commands from counting as uses of their keys, or ends that.
   *
   * `CLIENT NO-TOUCH (ON|OFF)` Time: O(1)
   * @since 7.2.0
   */
  clientNoTouch(enabled: 'on' | 'off'): Returns<M, 'OK'>;

  /**
   * Holds back all requests, or those that may write, for some milliseconds.
   *
   * `CLIENT PAUSE <timeout> [WRITE|ALL]` Time: O(1)
   * @since 3.0.0
   */
  clientPause(timeout: Numeric, options?: ClientPauseOptions): Returns<M, 'OK'>;

  /**
   * Records the name or the version of the client library.
   *
   * `CLIENT SETINFO (LIB-NAME <libname>|LIB-VER <libver>)` Time: O(1)
   * @since 7.2.0
   */
  clientSetinfo(options: ClientSetinfoOptions): Returns<M, 'OK'>;

  /**
   * Names this connection. An empty name removes the name.
   *
   * `CLIENT SETNAME <connection-name>` Time: O(1)
   * @since 2.6.9
   */
  clientSetname(connectionName: Value): Returns<M, 'OK'>;

  /**
   * Turns the invalidation messages for a client-side cache on or off.
   *
   * `CLIENT TRACKING (ON|OFF) [REDIRECT <client-id>] [PREFIX <prefix> [PREFIX <prefix> ...]] [BCAST] [OPTIN] [OPTOUT] [NOLOOP]` Time: O(N*M) for N prefixes given and M in all
   * @since 6.0.0
   */
  clientTracking(status: 'on' | 'off', options?: ClientTrackingOptions): Returns<M, 'OK'>;

  /**
   * Describes this connection's tracking.
   *
   * `CLIENT TRACKINGINFO` Time: O(N log N) for N prefixes
   * @since 6.2.0
   */
  clientTrackinginfo(): Returns<
    M,
    {
      flags: Known<
        S,
        'on' | 'off' | 'bcast' | 'optin' | 'optout' | 'caching-yes' | 'caching-no' | 'noloop' | 'broken_redirect'
      >[];
      redirect: -1 | 0 | number;
      prefixes: S[];
    }
  >;

  /**
   * Ends the wait of a blocked client, as a timeout or with an error.
   *
   * `CLIENT UNBLOCK <client-id> [TIMEOUT|ERROR]` Time: O(1)
   * @since 5.0.0
   */
  clientUnblock(clientId: Numeric, options?: ClientUnblockOptions): Returns<M, 1 | 0>;

  /**
   * Ends a pause.
   *
   * `CLIENT UNPAUSE` Time: O(N) for N requests held back
   * @since 6.2.0
   */
  clientUnpause(): Returns<M, 'OK'>;

  /**
   * Answers with the message.
   *
   * `ECHO <message>` Time: O(1)
   * @since 1.0.0
   */
  echo(message: Value): Returns<M, S>;

  /**
   * Chooses the protocol version and describes the server.
   *
   * `HELLO [<protover> [AUTH <username> <password>] [SETNAME <clientname>]]` Time: O(1)
   * @since 6.0.0
   */
  hello(options?: HelloOptions): Returns<
    M,
    {
      server: S;
      version: S;
      proto: 2 | 3;
      id: number;
      mode: S;
      role: S;
      modules: {
        name: S;
        ver: number;
        path: S;
        args: S[];
      }[];
    }
  >;

  /**
   * Answers, to show that the connection works.
   *
   * `PING [<message>]` Time: O(1)
   * @since 1.0.0
   */
  ping<const O extends Given<O, PingOptions>>(
    ...options: O
  ): Returns<M, Unless<O, 'message', 'PONG'> | If<O, 'message', S> | [Known<S, 'pong'>, S]>;

  /**
   * Answers and closes the connection.
   *
   * `QUIT` Time: O(1)
   * @since 1.0.0
   * @deprecated Since 7.2.0. Use closing the connection.
   */
  quit(): Returns<M, 'OK'>;

  /**
   * Switches the connection to another database.
   *
   * `SELECT <index>` Time: O(1)
   * @since 1.0.0
   */
  select(index: Numeric): Returns<M, 'OK'>;
}
