import type { Settings } from '../config/settings.ts';
import type { Client } from '../engine/client.ts';
import type { Denial } from './permission.ts';

/** A denial counts towards a like entry among this many latest ones, if that is no older than this. */
const GROUPING = { entries: 10, milliseconds: 60_000 } as const;
const LONGEST_NAME = 16 * 1024;

export interface Incident {
  readonly reason: Denial['reason'] | 'auth';
  readonly context: 'toplevel' | 'multi' | 'lua';
  readonly object: string;
  readonly username: string;
}

export interface LogEntry extends Incident {
  readonly id: number;
  readonly count: number;
  readonly createdAt: number;
  readonly updatedAt: number;
  readonly clientInfo: string;
}

/** What ACL LOG shows, and the totals in INFO. */
export class DenialLog {
  totals: Record<Incident['reason'], number> = noTotals();
  private readonly settings: Readonly<Settings>;
  private readonly describeClient: (client: Client) => string;
  /** Oldest first. */
  private entries: LogEntry[] = [];
  private nextId = 0;

  constructor(settings: Readonly<Settings>, describeClient: (client: Client) => string) {
    this.settings = settings;
    this.describeClient = describeClient;
  }

  add(client: Client, { reason, context, object, username }: Incident): void {
    this.totals[reason]++;
    const limit = this.settings['acllog-max-len'];
    if (limit === 0) {
      this.clear();
      return;
    }
    const incident = { reason, context, object: shortened(object), username: shortened(username) };
    const latest = { updatedAt: client.now, clientInfo: this.describeClient(client) };
    const like = this.latest(GROUPING.entries).find((entry) => isRepeat(incident, entry, client.now));
    if (like !== undefined) {
      this.entries.splice(this.entries.lastIndexOf(like), 1);
      this.entries.push({ ...like, ...latest, count: like.count + 1 });
      return;
    }
    this.entries.push({ ...incident, ...latest, id: this.nextId++, count: 1, createdAt: client.now });
    this.entries.splice(0, Math.max(this.entries.length - limit, 0));
  }

  /** Newest first. */
  latest(count: number): LogEntry[] {
    return count > 0 ? this.entries.slice(-count).reverse() : [];
  }

  clear(): void {
    this.entries = [];
  }

  /** Returns to the state at start. */
  reset(): void {
    this.clear();
    this.nextId = 0;
    this.totals = noTotals();
  }
}

function noTotals(): Record<Incident['reason'], number> {
  return { auth: 0, command: 0, key: 0, channel: 0 };
}

/** A slice of a string would keep the whole of it alive. */
function shortened(name: string): string {
  return name.length > LONGEST_NAME ? Buffer.from(name.slice(0, LONGEST_NAME), 'latin1').toString('latin1') : name;
}

function isRepeat(incident: Incident, entry: LogEntry, now: number): boolean {
  const isRecent = Math.abs(now - entry.updatedAt) <= GROUPING.milliseconds;
  const fields = ['reason', 'context', 'object', 'username'] as const;
  return isRecent && fields.every((field) => incident[field] === entry[field]);
}
