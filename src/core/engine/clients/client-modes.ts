import { Push, Replies, type Reply } from '../../resp/reply.ts';
import type { CommandSummary } from '../commands/command-info.ts';

/** What CLIENT TRACKING has asked for. */
export interface TrackingOptions {
  /** Which keys the client hears of: those it reads, only or except after CLIENT CACHING, or all with a prefix. */
  readonly mode: 'default' | 'optin' | 'optout' | 'bcast';
  /** The ID of the client that gets the messages, or 0 for this one. */
  readonly redirect: number;
  /** Whether its own writes go unreported. */
  readonly isNoLoop: boolean;
}

/** What CLIENT and its like have changed about a connection. Most connections have no such object. */
export class ClientModes {
  /** `skip-next` becomes `skip` when the request that set it ends. */
  reply: 'on' | 'off' | 'skip-next' | 'skip' = 'on';
  isNoEvict = false;
  isNoTouch = false;
  tracking: TrackingOptions | undefined = undefined;
  hasBrokenRedirect = false;
  /** CLIENT CACHING has reversed the tracking mode for the next command or transaction. */
  isCachingException = false;
  /** ASKING lets the next command or transaction use a slot that is being imported. */
  isAsking = false;
  /** READONLY lets a replica in a cluster serve its reads. */
  readsReplicas = false;

  /** The confirmations of SUBSCRIBE and its relatives are pushes, which are never silenced. */
  silences(reply: Reply): boolean {
    if (this.reply === 'on' || this.reply === 'skip-next') return false;
    return !((reply instanceof Replies ? reply.items[0] : reply) instanceof Push);
  }

  /** Ends the modes that last for one request. */
  endRequest(command: CommandSummary | undefined, isInTransaction: boolean): void {
    if (this.reply === 'skip') this.reply = 'on';
    else if (this.reply === 'skip-next') this.reply = 'skip';
    if (this.isAsking && !isInTransaction && command?.traits.keepsMode !== 'asking') this.isAsking = false;
    if (this.isCachingException && !isInTransaction && command?.traits.keepsMode !== 'caching') {
      this.isCachingException = false;
    }
  }

  /** For RESET. If CLIENT REPLY SKIP came just before, the reply to RESET is still skipped. */
  reset(): void {
    if (this.reply !== 'skip') this.reply = 'on';
    this.isNoEvict = this.isNoTouch = this.isAsking = this.readsReplicas = false;
  }
}
