import type { CommandTraits } from '../../../generated/traits.ts';
import type { Expectation } from './expectation.ts';

const MAX_QUEUED_COMMANDS = 100_000;

export interface QueuedRecord {
  readonly expectation: Expectation;
  /** The number of the record that queued it, and its request as shown. */
  readonly record: number;
  readonly request: string;
}

/** Whether the command leaves its client outside any transaction, if it succeeds. */
export function endsTransaction({ transaction, connection }: CommandTraits): boolean {
  return transaction === 'execute' || transaction === 'discard' || connection === 'reset';
}

/**
 * Works out which commands an EXEC ran. A log does not say whose a record is and may be a selection, so that is
 * known only where MULTI, the queued commands and EXEC follow each other while no other transaction is open.
 */
export class TransactionTracker {
  private openCount = 0;
  private queue: QueuedRecord[] | undefined = undefined;

  begin(): void {
    this.queue = this.openCount++ === 0 ? [] : undefined;
  }

  enqueue(command: QueuedRecord): void {
    if (this.queue?.length === MAX_QUEUED_COMMANDS) this.queue = undefined;
    this.queue?.push(command);
  }

  /** Notes a record that a client inside a transaction cannot have caused. */
  interrupt(): void {
    this.queue = undefined;
  }

  /** Returns the transaction's commands, if they are known. */
  end(): readonly QueuedRecord[] | undefined {
    const { queue } = this;
    this.queue = undefined;
    this.openCount = Math.max(this.openCount - 1, 0);
    return queue;
  }
}
