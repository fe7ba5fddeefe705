import { changesSubscriptions, pushKind, subscriptionsLeft } from '../validator/pushes.ts';
import type { WireNode } from '../validator/wire-node.ts';

type Family = 'channels' | 'patterns' | 'shardChannels';

/** How many subscriptions a connection has, as the server's confirmations tell it. */
export class Subscriptions {
  private readonly counts: Record<Family, number> = { channels: 0, patterns: 0, shardChannels: 0 };

  get hasAny(): boolean {
    return Object.values(this.counts).some((count) => count > 0);
  }

  /** Of the kind that a command such as `punsubscribe` deals with. */
  hasAnyFor(command: string): boolean {
    return this.counts[familyOf(command)] > 0;
  }

  /** Passes over a push that is no confirmation. */
  note(push: WireNode): void {
    const kind = pushKind(push) ?? '';
    if (!changesSubscriptions(kind)) return;
    const { counts } = this;
    const family = familyOf(kind);
    // A confirmation counts channels and patterns together, and shard channels apart.
    const others = { channels: counts.patterns, patterns: counts.channels, shardChannels: 0 }[family];
    counts[family] = subscriptionsLeft(push) - others;
  }
}

function familyOf(command: string): Family {
  if (/^s(un)?subscribe$/.test(command)) return 'shardChannels';
  return command.startsWith('p') ? 'patterns' : 'channels';
}
