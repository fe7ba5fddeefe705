import type { ClusterEnvironment } from '../environment.ts';
import type { ForgottenNode } from '../packets/packet.ts';

const BAN_SECONDS = 60;
/** A heartbeat has one extension for each banned node, and room for only 65,535 extensions. */
const MOST_BANS = 16_384;

/** The ban list of CLUSTER FORGET. It keeps gossip from adding a node again before all have heard of its removal. */
export class ForgottenNodes {
  private readonly env: ClusterEnvironment;
  private readonly bannedUntil = new Map<string, number>();

  constructor(env: ClusterEnvironment) {
    this.env = env;
  }

  add(id: string, seconds: number = BAN_SECONDS): void {
    this.bannedUntil.set(id, this.env.now() + Math.min(seconds, BAN_SECONDS) * 1000);
    if (this.bannedUntil.size > MOST_BANS) this.bannedUntil.delete(this.list()[0].id);
  }

  has(id: string): boolean {
    return (this.bannedUntil.get(id) ?? 0) > this.env.now();
  }

  list(): ForgottenNode[] {
    const now = this.env.now();
    for (const [id, until] of this.bannedUntil) if (until < now) this.bannedUntil.delete(id);
    return [...this.bannedUntil].map(([id, until]) => ({ id, secondsLeft: Math.floor((until - now) / 1000) }));
  }

  clear(): void {
    this.bannedUntil.clear();
  }
}
