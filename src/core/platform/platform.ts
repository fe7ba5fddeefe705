import type { Buffer } from '../bytes/buffer.ts';
import type { FileSystem } from '../files/file-system.ts';
import type { HeapProbe } from '../store/heap/heap-guard.ts';
import type { ModuleRunner } from './module-runner.ts';
import type { Network } from './network.ts';
import type { ProcessFacts } from './process-facts.ts';
import type { Timers } from './timers.ts';

export type HashAlgorithm = 'sha1' | 'sha256';

/**
 * Everything that a server needs from the world around it. The core, the data types and the features use only this and
 * the JavaScript language, so the same server runs wherever a host supplies a Platform. Each server gets its own.
 *
 * Its functions, and those of `timers`, do not use `this`, so they can be passed on alone.
 */
export interface Platform {
  readonly timers: Timers;
  readonly fileSystem: FileSystem;
  readonly network: Network;
  readonly heap: HeapProbe;
  readonly process: ProcessFacts;
  readonly modules: ModuleRunner;
  /** Bytes that nobody can predict, for IDs, passwords and seeds. Random replies come from `Store.random` instead. */
  readonly randomBytes: (length: number) => Buffer;
  readonly hash: (algorithm: HashAlgorithm, bytes: Uint8Array) => Buffer;
  /** The binary of a WebAssembly module that ships with the server. */
  readonly readWasm: (name: 'lua') => ArrayBuffer | Uint8Array;
}
