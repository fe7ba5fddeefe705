// The public types. What is released here is kept for good.

import type { ConfigOptions } from '../../core/config/settings.ts';
import type { Module, ServerEvents } from '../../features/modules/api/index.ts';
import type { Client } from '../../tools/client/client.ts';

/** The path or file URL of what `kvforge build` made, or the default export of a module's index.ts. */
export type ModuleSource = string | { readonly href: string } | Module;

/** The directives of modules, as `module.name`. */
type ModuleOptions = { readonly [name: `${string}.${string}`]: string | number | boolean | undefined };

export interface ServerOptions {
  /** By default, any free port. */
  readonly port?: number | undefined;
  /** Directives of redis.conf. */
  readonly config?: (ConfigOptions & ModuleOptions) | undefined;
  /** Loaded in this order, before the data. A relative path starts from the working directory. */
  readonly modules?:
    | readonly (ModuleSource | { readonly module: ModuleSource; readonly args?: readonly string[] | undefined })[]
    | undefined;
  /** A manual clock starts at `Date.now()` and moves only by `server.clock.advance`. The default is `'system'`. */
  readonly clock?: 'system' | 'manual' | undefined;
  /** An integer that makes random commands, and the order of unordered replies, the same in every run. */
  readonly seed?: number | undefined;
}

export interface ServerClock {
  /** The server's Unix time in milliseconds. */
  now(): number;
  /** Moves a manual clock. Whatever falls due on the way or at the end happens, in time order. */
  advance(ms: number): Promise<void>;
}

interface FaultOptions {
  /** One name or several, such as `'get'`, `'config get'`, or `'config'` for all its subcommands. By default, all. */
  readonly command?: string | readonly string[] | undefined;
  /** How many requests it hits. By default, all until it is ended. */
  readonly times?: number | undefined;
}

export interface FailOptions extends FaultOptions {
  /** The error reply, starting with its code. The default is `'ERR injected failure'`. */
  readonly error?: string | undefined;
}

export interface DelayOptions extends FaultOptions {
  /** How long each request waits before it runs, by the server's clock. */
  readonly ms: number;
}

export interface EmbeddedServer {
  readonly port: number;
  /** A `redis://` URL for any client. */
  readonly url: string;
  readonly clock: ServerClock;
  /** Opens a new connection of the typed client, with no socket. By default it logs in with `requirepass`, if set. */
  client(credentials?: { readonly username?: string | undefined; readonly password?: string | undefined }): Client;
  /** Listens until the returned function is called. The listener runs after the command that caused the event. */
  on<Name extends keyof ServerEvents>(event: Name, listener: (event: ServerEvents[Name]) => unknown): () => void;
  /** Answers requests with an error instead of running them. Returns a function that ends the fault. */
  fail(options: FailOptions): () => void;
  /** Holds requests back before they run. Returns a function that ends the fault and lets them run. */
  delay(options: DelayOptions): () => void;
  /** Disconnects all clients. They can connect again at once. */
  dropConnections(): Promise<void>;
  /**
   * Stops, awaits `whileDown`, and starts again on the same port. Data and functions are kept; connections, cached
   * scripts, statistics and changes by CONFIG SET and ACL SETUSER are lost.
   */
  restart(whileDown?: () => unknown): Promise<void>;
  /** Returns data, scripts, functions, configuration, users, modules, statistics, faults, seed and clock to the start. */
  reset(): Promise<void>;
  /**
   * Disconnects all clients and frees the port. With `save` rules it saves first, and rejects if that fails. Calling it
   * again does no harm.
   */
  close(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}
