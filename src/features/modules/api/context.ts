import type { Commands } from '../../../../generated/client.ts';
import type { Reply } from '../../../core/typed-calls/types.ts';
import type { DataType } from './data-type.ts';
import type { Binary, Value } from './values.ts';

/** A module's access to the data. It can be kept, and used after an `await`. */
export interface Context {
  readonly redis: Redis;
  readonly db: Database;
  /** Unix time in milliseconds, by the server's clock. It stands still during a command. */
  readonly now: number;
  /** False where a write would be refused, as on a replica, during a pause or in a command without the WRITE flag. */
  readonly mayWrite: boolean;
}

/** The methods of the typed client, but synchronous. An error is thrown as a `CommandError`. */
export interface Redis<S = string> extends Commands<S, 'direct'> {
  /** The same, giving Buffers in place of strings. */
  readonly buffers: Redis<Binary>;
  /** Runs any command, word by word. */
  call(command: string, ...words: Value[]): Reply<S>;
}

/** The selected database, for keys of the module's own types. A key of another type is refused with WRONGTYPE. */
export interface Database {
  readonly id: number;
  /** Returns the stored value, not a copy. Change it only through `update`. */
  read<Data>(key: Value, type: DataType<Data>): Readonly<Data> | undefined;
  /**
   * Stores what `change` returns, which may be the value that it was given, or deletes the key for null. The key keeps
   * its expiry. `change` may not use the server, and may throw a `CommandError` before it has changed anything.
   */
  update<Data>(
    key: Value,
    type: DataType<Data>,
    change: (value: Data | undefined) => NoInfer<Data> | null,
    options?: UpdateOptions,
  ): void;
  /** Sends a keyspace notification of the module class, `d`. */
  notify(key: Value, event: string): void;
}

/** TypeScript has this built in from 5.4 on. */
type NoInfer<Type> = [Type][Type extends unknown ? 0 : never];

export interface UpdateOptions {
  /** The name of the keyspace notification. The default is `'update'`. */
  readonly event?: string;
  /** A command that makes this one change, for the AOF and replicas. By default they get the whole value. */
  readonly propagateAs?: readonly Value[];
}

export interface ClientInfo {
  readonly id: number;
  /** As `host:port`. */
  readonly address: string;
  /** From CLIENT SETNAME, or empty. */
  readonly name: string;
  readonly user: string;
}

/** What a handler gets. */
export interface CommandContext extends Context {
  /** The connection that sent the request, even if a script has called the command. */
  readonly client: ClientInfo;
  /** False inside a transaction, a script or another module's command. */
  readonly mayBlock: boolean;
  /** Aborted if the client stops waiting for the handler's promise. */
  readonly signal: AbortSignal;
  /** Return the result from a BLOCKING command. The handler then runs again whenever one of the keys has changed. */
  block<const Result>(options: BlockOptions<Result>): Blocked<Result>;
}

export interface BlockOptions<Result> {
  readonly keys: readonly Value[];
  /** Counted from the first wait. Zero, the default, waits for ever. */
  readonly timeoutMs?: number;
  /** The reply when the time is up. */
  readonly timedOut: Result;
}

export interface Blocked<Result> {
  readonly '~blocked': Result;
}
