import { afterIo } from './real-time.ts';

/** A connection with replies to send or requests to go on with. */
export interface Pending {
  /** Serves the requests that were held back. It may give other connections something to do. */
  catchUp(): void;
  flush(): void;
}

/**
 * Sends replies once for each turn of the event loop, after all readable sockets have been served. Each connection
 * then takes one write, and a client with many connections is woken once and not for each of them.
 */
export class Outbox {
  private resuming: Pick<Pending, 'catchUp'>[] = [];
  private flushing: Pending[] = [];
  private isScheduled = false;
  private readonly onTurnEnd = (): void => {
    this.drain();
    this.isScheduled = false;
  };

  resumeLater(connection: Pick<Pending, 'catchUp'>): void {
    this.resuming.push(connection);
    this.schedule();
  }

  flushLater(connection: Pending): void {
    this.flushing.push(connection);
    this.schedule();
  }

  drain(): void {
    while (this.resuming.length > 0 || this.flushing.length > 0) {
      const { resuming } = this;
      this.resuming = [];
      for (const connection of resuming) connection.catchUp();
      const { flushing } = this;
      this.flushing = [];
      for (const connection of flushing) connection.flush();
    }
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    afterIo(this.onTurnEnd);
  }
}
