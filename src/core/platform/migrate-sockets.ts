import type { Buffer } from '../bytes/buffer.ts';
import type { Address } from '../text/address.ts';

/** Some requests of MIGRATE, each of which is answered with one line. */
export interface MigrateBatch {
  /** A number by which the caller knows the connection. */
  readonly connection: number;
  /** Where to connect. It is given with the first batch of a connection only. */
  readonly target: Address | undefined;
  /** The encoded requests. The caller gives up their memory. */
  readonly request: Uint8Array<ArrayBuffer>;
  readonly replyCount: number;
  /** The longest time without progress. */
  readonly timeoutMs: number;
}

export interface MigrateReplies {
  /** The replies that came, a line each. */
  readonly lines: readonly string[];
  /** After a failure the connection is closed. */
  readonly failure?: { readonly stage: 'connecting' | 'writing' | 'reading'; readonly isTimeout: boolean };
}

/** MIGRATE is atomic, so the server does nothing else while it waits for these sockets. */
export interface BlockingSockets {
  /** True after `closeAll` or a breakdown. The caller must then open new ones. */
  readonly isClosed: boolean;
  exchange(batch: MigrateBatch): MigrateReplies;
  close(connection: number): void;
  closeAll(): void;
}

/** A connection to a server on the same thread, which could never answer a socket while MIGRATE blocks that thread. */
export interface LocalConnection {
  exchange(requests: readonly (readonly Buffer[])[]): MigrateReplies;
  end(): void;
}

/** Returns undefined unless a server on this thread listens at the address. */
export type LocalConnector = (host: string, port: number) => LocalConnection | undefined;
