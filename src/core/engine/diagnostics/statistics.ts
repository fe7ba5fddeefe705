import type { Log } from '../../config/log-level.ts';
import { Hook } from '../../events/hook.ts';
import type { ReplyError } from '../../resp/reply.ts';
import { ErrorCounts } from './error-counts.ts';

/** V8 stores -0 as a float. Starting from an integer, it would recompile every command once the counter passed 2^30. */
const LARGE_COUNT = -0;

/** One server's counters since it started or CONFIG RESETSTAT. */
export class Statistics {
  commands = 0;
  commandMilliseconds = 0;
  connections = 0;
  rejectedConnections = 0;
  inputBytes: number = LARGE_COUNT;
  outputBytes: number = LARGE_COUNT;
  reads = 0;
  writes = 0;
  replicationInputBytes = 0;
  replicationOutputBytes = 0;
  fullSyncs = 0;
  partialSyncs = 0;
  refusedPartialSyncs = 0;
  unexpectedErrors = 0;
  keyHits = 0;
  keyMisses = 0;
  expiredKeys = 0;
  activeExpiryMilliseconds = 0;
  expiredFields = 0;
  expiryTimeCapReached = 0;
  evictedKeys = 0;
  evictionExceededMs = 0;
  lazilyFreedObjects = 0;
  evictedScripts = 0;
  errors = 0;
  readonly errorCounts: ErrorCounts;
  queryLimitDisconnections = 0;
  outputLimitDisconnections = 0;
  /** CONFIG RESETSTAT has run. Features that keep their own counters listen to this. */
  readonly wasReset: Hook = new Hook();
  evictedClients = 0;
  replyBufferShrinks = 0;
  replyBufferExpansions = 0;
  private readonly log: Log;

  constructor(log: Log) {
    this.log = log;
    this.errorCounts = new ErrorCounts(log);
  }

  countError(error: ReplyError): void {
    this.errors++;
    this.errorCounts.add(error);
  }

  reset(): void {
    Object.assign(this, new Statistics(this.log), { wasReset: this.wasReset });
    this.wasReset.emit();
  }
}
