import type { ClientInfo } from './context.ts';
import type { Binary } from './values.ts';

export interface CommandResult {
  /** The full name in lower case, such as `config|get`. */
  readonly command: string;
  /** The request from its first word on, with `(redacted)` for credentials. */
  readonly args: readonly Binary[];
  /** Without the time spent waiting for a key. Zero if it did not run. */
  readonly durationMicroseconds: number;
  /** How many changes it made. */
  readonly dirty: number;
  /** The connection that sent the request, even if a script or a module has called the command. */
  readonly clientId: number;
  readonly user: string;
  readonly db: number;
  /** Whether a module made the call. */
  readonly isFromModule: boolean;
}

export interface CommandFailure extends CommandResult {
  /** The error that was sent, starting with its code. */
  readonly error: string;
}

export interface CommandRejection extends Omit<CommandFailure, 'command'> {
  /** Undefined if the server has no such command. */
  readonly command: string | undefined;
}

export interface CommandDenial extends CommandFailure {
  readonly reason: 'auth' | 'command' | 'key' | 'channel';
  /** The name of the key or the channel, or else of the command. */
  readonly denied: Binary;
}

export interface KeyspaceEvent {
  readonly db: number;
  readonly key: Binary;
  /** Such as `set`, `lpush` or `expired`. */
  readonly event: string;
  readonly class:
    | 'generic'
    | 'string'
    | 'list'
    | 'set'
    | 'hash'
    | 'sorted-set'
    | 'stream'
    | 'module'
    | 'expired'
    | 'evicted'
    | 'key-miss'
    | 'new';
}

/** What can be listened to, with what the listener gets. */
export interface ServerEvents {
  /** A command has run, also inside a transaction, a script or a module. */
  commandSuccess: CommandResult;
  /** A command has run and answered with an error. */
  commandFailure: CommandFailure;
  /** A request was refused before it ran, for any cause but access. */
  commandRejected: CommandRejection;
  /** A request was refused because the client is not authenticated or lacks a permission. */
  commandAclRejected: CommandDenial;
  /** Every keyspace notification, whatever `notify-keyspace-events` says. */
  keyspace: KeyspaceEvent;
  /** All keys of a database were replaced, by a flush, a swap or a load. */
  flush: { readonly db: number };
  clientConnected: ClientInfo;
  clientDisconnected: ClientInfo;
  /** Loading data has started or ended. This happens at every start, even if there is no file. */
  loading: { readonly phase: 'started' | 'ended' };
  /** Saving the RDB file, or rewriting the AOF. */
  persistence: { readonly kind: 'rdb' | 'aof'; readonly phase: 'started' | 'ended' | 'failed' };
  roleChanged: { readonly role: 'primary' | 'replica' };
  /** The data is saved and the clients are gone. */
  shutdown: Readonly<Record<never, never>>;
}
