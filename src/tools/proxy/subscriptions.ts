import type { CommandTraits } from '../../../generated/traits.ts';
import { traitsOfCommand } from '../../features/recording/request-traits.ts';
import { pushKind, subscriptionsLeft } from '../validator/pushes.ts';
import type { WireNode } from '../validator/wire-node.ts';

type Family = NonNullable<CommandTraits['subscription']>;

/** How many subscriptions a connection has, as the server's confirmations tell it. */
export class SubscriptionCounts {
  private readonly counts: Record<Family, number> = { channels: 0, patterns: 0, 'shard-channels': 0 };

  get hasAny(): boolean {
    return Object.values(this.counts).some((count) => count > 0);
  }

  /** Whether there are subscriptions of the kind that a command such as `punsubscribe` deals with. */
  hasAnyFor(command: string): boolean {
    const family = traitsOfCommand(command).subscription;
    return family !== undefined && this.counts[family] > 0;
  }

  /** Updates the counts from a confirmation. Any other push is ignored. */
  note(push: WireNode): void {
    const family = traitsOfCommand(pushKind(push) ?? '').subscription;
    if (family === undefined) return;
    const { counts } = this;
    // A confirmation counts channels and patterns together, and shard channels apart.
    const others = { channels: counts.patterns, patterns: counts.channels, 'shard-channels': 0 }[family];
    counts[family] = subscriptionsLeft(push) - others;
  }
}
