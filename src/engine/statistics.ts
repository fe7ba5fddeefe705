import type { ReplyError } from '../resp/reply.ts';

/** Scripts can invent error codes without end, so only this many are counted by name. */
const MAX_ERROR_CODES = 128;
const LONGEST_CODE = 30;

/** One server's counters since it started or CONFIG RESETSTAT. */
export class Statistics {
  commands = 0;
  commandMilliseconds = 0;
  connections = 0;
  rejectedConnections = 0;
  inputBytes = 0;
  outputBytes = 0;
  replicationInputBytes = 0;
  replicationOutputBytes = 0;
  fullSyncs = 0;
  partialSyncs = 0;
  refusedPartialSyncs = 0;
  unexpectedErrors = 0;
  keyHits = 0;
  keyMisses = 0;
  expiredKeys = 0;
  upkeepMilliseconds = 0;
  expiredFields = 0;
  expiryTimeCapReached = 0;
  evictedKeys = 0;
  evictionExceededMs = 0;
  lazilyFreedObjects = 0;
  evictedScripts = 0;
  errors = 0;
  errorsByCode: Map<string, number> = new Map();
  queryLimitDisconnections = 0;
  outputLimitDisconnections = 0;
  /** For those who keep figures of their own. */
  readonly onReset: (() => void)[] = [];
  evictedClients = 0;
  replyBufferShrinks = 0;
  replyBufferExpansions = 0;

  countError({ text }: ReplyError): void {
    // A script's error need not start with a code.
    const space = text.indexOf(' ');
    const code = space < 0 || space > LONGEST_CODE ? 'ERR' : text.slice(0, space);
    this.errors++;
    const count = this.errorsByCode.get(code) ?? 0;
    if (count > 0 || this.errorsByCode.size < MAX_ERROR_CODES) this.errorsByCode.set(code, count + 1);
  }

  reset(): void {
    Object.assign(this, new Statistics(), { onReset: this.onReset });
    for (const listener of this.onReset) listener();
  }
}
