import type { Config } from '../config/config.ts';
import type { Log } from '../config/log-level.ts';
import type { Clock } from '../engine/time.ts';
import type { Platform } from '../platform/platform.ts';
import type { Launch } from './info/launch.ts';

export interface CoreServerOptions {
  readonly platform: Platform;
  /** It must have been read with the platform's file system. */
  readonly config: Config;
  readonly log: Log;
  /** An embedded server has none. */
  readonly launch?: Launch;
  /** Whether port 0 means "any free port", and not "no TCP" as in redis.conf. */
  readonly picksPort?: boolean;
  /** Whether the RDB file is loaded at start, if there is one. */
  readonly readsRdb?: boolean;
  /** Whether a cluster node keeps its nodes.conf in memory and writes no file. */
  readonly keepsNodesInMemory?: boolean;
  /** The time that commands see. By default it is the platform's. */
  readonly clock?: Clock;
  /** Makes random choices repeatable, and the secret of the hash function guessable. */
  readonly seed?: number;
  /** For tests: overwrite freed memory, so that a stale view shows. */
  readonly poisonsMemory?: boolean;
  /** Collects V8's young generation. Only a server that has the process to itself may. */
  readonly collectYoung?: () => void;
  /** Makes an attempt to shut down that no command is waiting for. The executable lets a signal interrupt it. */
  readonly runShutdown?: (attempt: () => void) => void;
}
