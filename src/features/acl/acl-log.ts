import { Buffer } from '../../core/bytes/buffer.ts';
import type { Settings } from '../../core/config/settings.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import type { HeapGuard } from '../../core/store/heap/heap-guard.ts';
import type { AclDenial } from './permission.ts';

/** A denial is merged into a matching entry if that is among the latest `entries`, and at most `milliseconds` old. */
const GROUPING = { entries: 10, milliseconds: 60_000 } as const;
const LONGEST_NAME = 16 * 1024;
/** The entries are on the JavaScript heap, so this limit applies whatever `acllog-max-len` says. */
const MAX_BYTES = 512 * 1024 * 1024;
const ENTRY_OVERHEAD = 1024;

export interface DeniedAttempt {
  readonly reason: AclDenial['reason'] | 'auth';
  readonly context: 'toplevel' | 'multi' | 'lua';
  readonly object: string;
  readonly username: string;
}

export interface AclLogEntry extends DeniedAttempt {
  readonly id: number;
  readonly count: number;
  readonly createdAt: number;
  readonly updatedAt: number;
  readonly clientInfo: string;
}

/** The entries of ACL LOG, and the `acl_access_denied_*` totals in INFO. */
export class AclLog {
  totals: Record<DeniedAttempt['reason'], number> = noTotals();
  private readonly settings: Readonly<Settings>;
  private readonly describeClient: (client: Client) => string;
  /** Oldest first. */
  private entries: AclLogEntry[] = [];
  private readonly maxBytes: number;
  private bytes = 0;
  private nextId = 0;

  constructor(settings: Readonly<Settings>, describeClient: (client: Client) => string, heap: HeapGuard) {
    this.maxBytes = heap.budgetFor(MAX_BYTES);
    this.settings = settings;
    this.describeClient = describeClient;
  }

  add(client: Client, { reason, context, object, username }: DeniedAttempt): void {
    this.totals[reason]++;
    const limit = this.settings['acllog-max-len'];
    if (limit === 0) {
      this.clear();
      return;
    }
    const attempt = { reason, context, object: shortened(object), username: shortened(username) };
    const latest = { updatedAt: client.now, clientInfo: this.describeClient(client) };
    const similar = this.latest(GROUPING.entries).find((entry) => isRepeat(attempt, entry, client.now));
    if (similar !== undefined) {
      this.entries.splice(this.entries.lastIndexOf(similar), 1);
      this.entries.push({ ...similar, ...latest, count: similar.count + 1 });
      return;
    }
    this.entries.push({ ...attempt, ...latest, id: this.nextId++, count: 1, createdAt: client.now });
    this.bytes += bytesOf(attempt);
    let dropped = 0;
    while (this.entries.length - dropped > limit || this.bytes > this.maxBytes)
      this.bytes -= bytesOf(this.entries[dropped++]);
    this.entries.splice(0, dropped);
  }

  /** Newest first. */
  latest(count: number): AclLogEntry[] {
    return count > 0 ? this.entries.slice(-count).reverse() : [];
  }

  clear(): void {
    this.entries = [];
    this.bytes = 0;
  }

  /** Clears the entries, and also resets the entry IDs and the totals. */
  reset(): void {
    this.clear();
    this.nextId = 0;
    this.totals = noTotals();
  }
}

function bytesOf({ object, username }: DeniedAttempt): number {
  return object.length + username.length + ENTRY_OVERHEAD;
}

function noTotals(): Record<DeniedAttempt['reason'], number> {
  return { auth: 0, command: 0, key: 0, channel: 0 };
}

/** Truncates a long name. It makes a copy, because a slice would keep the whole string in memory. */
function shortened(name: string): string {
  return name.length > LONGEST_NAME ? Buffer.from(name.slice(0, LONGEST_NAME), 'latin1').toString('latin1') : name;
}

function isRepeat(attempt: DeniedAttempt, entry: AclLogEntry, now: number): boolean {
  const isRecent = Math.abs(now - entry.updatedAt) <= GROUPING.milliseconds;
  const fields = ['reason', 'context', 'object', 'username'] as const;
  return isRecent && fields.every((field) => attempt[field] === entry[field]);
}
