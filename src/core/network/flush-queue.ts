import type { Timers } from '../platform/timers.ts';

/** The longest that replies wait for a burst of new connections to be let in. */
const LONGEST_HOLD_MS = 20;

/** A connection with replies to send or requests to go on with. */
export interface QueuedConnection {
  readonly isSubscriber: boolean;
  /** Serves the requests that were held back. It may give other connections something to do. */
  catchUp(): void;
  flush(): void;
}

/**
 * Sends replies once for each turn of the event loop, after all readable sockets have been served. Each connection
 * then takes one write, and a client with many connections is woken once and not for each of them.
 */
export class FlushQueue {
  private readonly timers: Timers;
  private resuming: Pick<QueuedConnection, 'catchUp'>[] = [];
  private flushing: QueuedConnection[] = [];
  private isScheduled = false;
  private hasNewConnection = false;
  private holdsUntil: number | undefined = undefined;
  private readonly onTurnEnd = (): void => {
    if (this.hasNewConnection && this.mayHold()) {
      this.resume();
      this.timers.afterIo(this.onTurnEnd);
    } else {
      this.holdsUntil = undefined;
      this.drain();
      this.isScheduled = false;
    }
    this.hasNewConnection = false;
  };

  constructor(timers: Timers) {
    this.timers = timers;
  }

  /**
   * Holds replies back while new connections keep coming. Node accepts one connection per turn, so on a busy server the
   * last of fifty would wait for fifty rounds of requests. Clients send nothing while they wait for their replies, so
   * holding those keeps the next turns short.
   */
  holdForNewConnection(): void {
    this.hasNewConnection = true;
    this.schedule();
  }

  resumeLater(connection: Pick<QueuedConnection, 'catchUp'>): void {
    this.resuming.push(connection);
    this.schedule();
  }

  flushLater(connection: QueuedConnection): void {
    this.flushing.push(connection);
    this.schedule();
  }

  drain(): void {
    while (this.resuming.length > 0 || this.flushing.length > 0) {
      this.resume();
      const { flushing } = this;
      this.flushing = [];
      const subscribers: QueuedConnection[] = [];
      // Subscribers go last. Publishers prepare their next messages meanwhile, so later writes carry more messages
      // each.
      for (const connection of flushing) {
        if (connection.isSubscriber) subscribers.push(connection);
        else connection.flush();
      }
      for (const subscriber of subscribers) subscriber.flush();
    }
  }

  private resume(): void {
    const { resuming } = this;
    this.resuming = [];
    for (const connection of resuming) connection.catchUp();
  }

  private mayHold(): boolean {
    const now = this.timers.monotonicNow();
    this.holdsUntil ??= now + LONGEST_HOLD_MS;
    return now < this.holdsUntil;
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    this.timers.afterIo(this.onTurnEnd);
  }
}
