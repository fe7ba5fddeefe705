import type { ForgottenNode } from '../packets/packet.ts';
import type { Host } from './host.ts';

const BAN_SECONDS = 60;
/** A heartbeat names them all, and has room for no more than 65,535 extensions. */
const MOST_BANS = 16_384;

/** The nodes that were removed of late. Rumours must not bring one back before every node has heard of its removal. */
export class Forgotten {
  private readonly host: Host;
  private readonly bannedUntil = new Map<string, number>();

  constructor(host: Host) {
    this.host = host;
  }

  add(id: string, seconds: number = BAN_SECONDS): void {
    this.bannedUntil.set(id, this.host.now() + Math.min(seconds, BAN_SECONDS) * 1000);
    if (this.bannedUntil.size > MOST_BANS) this.bannedUntil.delete(this.list()[0].id);
  }

  has(id: string): boolean {
    return (this.bannedUntil.get(id) ?? 0) > this.host.now();
  }

  list(): ForgottenNode[] {
    const now = this.host.now();
    for (const [id, until] of this.bannedUntil) if (until < now) this.bannedUntil.delete(id);
    return [...this.bannedUntil].map(([id, until]) => ({ id, secondsLeft: Math.floor((until - now) / 1000) }));
  }

  clear(): void {
    this.bannedUntil.clear();
  }
}
