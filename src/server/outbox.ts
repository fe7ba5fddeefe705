/** A connection with replies to send or requests to go on with. */
export interface Pending {
  /** Serves the requests that were held back. It may give other connections something to do. */
  catchUp(): void;
  flush(): void;
}

/** Sends what a batch of requests has produced, for all the connections it concerns, with one write each. */
export class Outbox {
  private resuming: Pending[] = [];
  private readonly flushing: Pending[] = [];
  private isScheduled = false;

  resumeLater(connection: Pending): void {
    this.resuming.push(connection);
    this.schedule();
  }

  flushLater(connection: Pending): void {
    this.flushing.push(connection);
    this.schedule();
  }

  /** Announces that the caller will `drain`, which spares scheduling that. */
  hold(): void {
    this.isScheduled = true;
  }

  drain(): void {
    while (this.resuming.length > 0 || this.flushing.length > 0) {
      while (this.resuming.length > 0) {
        const { resuming } = this;
        this.resuming = [];
        for (const connection of resuming) connection.catchUp();
      }
      for (let next = this.flushing.pop(); next !== undefined; next = this.flushing.pop()) next.flush();
    }
    this.isScheduled = false;
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    void Promise.resolve().then(() => this.drain());
  }
}
