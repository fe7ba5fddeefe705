import { MAX_UNREAD_BYTES, MAX_UNREAD_MESSAGES } from '../../core/typed-calls/limits.ts';
import { Queue } from './queue.ts';

export interface Message<S = string> {
  readonly channel: S;
  readonly message: S;
  /** From `psubscribe`: the pattern that matched. */
  readonly pattern?: S;
}

/** The messages of some channels, in order. Leaving a `for await` loop closes it. */
export interface Subscription<S = string> extends AsyncIterable<Message<S>>, AsyncDisposable {
  /** Waits for one message. */
  next(): Promise<IteratorResult<Message<S>, undefined>>;
  /** Unsubscribes. Messages that have already arrived can still be read. */
  close(): Promise<void>;
}

type Step<S> = IteratorResult<Message<S>, undefined>;

/** Holds a subscription's messages until they are read. */
export class MessageQueue<S> implements Subscription<S> {
  private readonly unsubscribe: () => Promise<void>;
  private readonly unread = new Queue<{ readonly message: Message<S>; readonly bytes: number }>();
  private unreadBytes = 0;
  private readonly readers = new Queue<(step: Promise<Step<S>> | Step<S>) => void>();
  private hasEnded = false;
  /** Thrown once, after the last message. */
  private error: Error | undefined;
  private closing: Promise<void> | undefined;

  constructor(unsubscribe: () => Promise<void>) {
    this.unsubscribe = unsubscribe;
  }

  deliver(message: Message<S>, bytes: number): void {
    const reader = this.readers.shift();
    if (reader !== undefined) {
      reader({ done: false, value: message });
    } else if (this.unread.length < MAX_UNREAD_MESSAGES && this.unreadBytes + bytes <= MAX_UNREAD_BYTES) {
      this.unread.push({ message, bytes });
      this.unreadBytes += bytes;
    } else {
      this.end(
        new RangeError(
          `A subscription holds at most ${MAX_UNREAD_MESSAGES} unread messages, of ${MAX_UNREAD_BYTES} bytes in all`,
        ),
      );
    }
  }

  /** Ends the subscription with an error. A failure to unsubscribe is ignored, because it would hide that error. */
  end(error: Error | undefined): void {
    if (this.hasEnded) return;
    this.error = error;
    this.closing = this.close().catch(() => undefined);
  }

  async next(): Promise<Step<S>> {
    const first = this.unread.shift();
    if (first !== undefined) {
      this.unreadBytes -= first.bytes;
      return { done: false, value: first.message };
    }
    if (!this.hasEnded) return new Promise((resolve) => this.readers.push(resolve));
    const { error } = this;
    this.error = undefined;
    if (error !== undefined) throw error;
    return { done: true, value: undefined };
  }

  close(): Promise<void> {
    this.hasEnded = true;
    for (const reader of this.readers.takeAll()) reader(this.next());
    this.closing ??= this.unsubscribe();
    return this.closing;
  }

  [Symbol.asyncIterator](): AsyncIterator<Message<S>, undefined> {
    return { next: () => this.next(), return: () => this.close().then(() => ({ done: true, value: undefined })) };
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
