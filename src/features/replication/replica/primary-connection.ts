import { Buffer } from '../../../core/bytes/buffer.ts';
import type { MasterAddress } from '../../../core/config/syntax/lists.ts';
import type { PeerSocket } from '../../../core/platform/peer-sockets.ts';
import type { ReplicationParts } from '../parts.ts';

/** Reading stops while this much is buffered, and the primary has to hold the rest. */
const MOST_BUFFERED_BYTES = 16 * 1024 * 1024;
const LONGEST_LINE = 64 * 1024;
const LF = 0x0a;

/** A generator that yields `event` to wait until it is woken, or `turn` to let the event loop run once. */
export type CoroutineSteps<Result = void> = Generator<'event' | 'turn', Result>;

/** The socket to a primary, with a buffer from which the replica takes bytes when it is ready for them. */
export class PrimaryConnection {
  readonly socket: PeerSocket;
  isReady = false;
  /** Why the connection has ended. Undefined while it is open. */
  failure: string | undefined = undefined;
  bufferedBytes = 0;
  private readonly parts: ReplicationParts;
  private readonly onEvent: () => void;
  private readonly chunks: Buffer[] = [];
  private receivedAt: number;

  /** `onEvent` is called when the socket has connected, received data or failed. */
  constructor(parts: ReplicationParts, address: MasterAddress, onEvent: () => void) {
    this.parts = parts;
    this.onEvent = onEvent;
    this.receivedAt = parts.timers.monotonicNow();
    this.socket = parts.dialer.dial(address, {
      opened: () => {
        this.isReady = true;
        this.onEvent();
      },
      received: (chunk) => this.receive(chunk),
      closed: (cause) => {
        this.failure ??= cause ?? 'connection lost';
        this.onEvent();
      },
    });
  }

  /** The monotonic time at which data last arrived. While reading is paused, the primary does not count as idle. */
  get lastIoAt(): number {
    return this.socket.isPaused ? this.parts.timers.monotonicNow() : this.receivedAt;
  }

  /** Call it after the primary has had to wait for this replica, so that the wait does not count as a timeout. */
  resetIdleTime(): void {
    this.receivedAt = this.parts.timers.monotonicNow();
  }

  /** Returns the next buffered chunk, which the caller may keep. */
  take(): Buffer | undefined {
    const chunk = this.chunks.shift();
    this.bufferedBytes -= chunk?.length ?? 0;
    if (this.bufferedBytes < MOST_BUFFERED_BYTES / 2 && this.socket.isPaused) {
      this.resetIdleTime();
      this.socket.resume();
    }
    return chunk;
  }

  putBack(rest: Buffer): void {
    if (rest.length === 0) return;
    this.chunks.unshift(rest);
    this.bufferedBytes += rest.length;
  }

  *untilReady(): CoroutineSteps {
    while (!this.isReady) yield* this.wait();
  }

  /** Reads the next non-empty line, as a binary string. A primary sends empty lines as keepalives. */
  *line(): CoroutineSteps<string> {
    for (let line = ''; line.length <= LONGEST_LINE; ) {
      const chunk = this.take();
      if (chunk === undefined) {
        yield* this.wait();
        continue;
      }
      const end = chunk.indexOf(LF);
      line += chunk.toString('latin1', 0, end < 0 ? chunk.length : end);
      if (end < 0) continue;
      this.putBack(chunk.subarray(end + 1));
      line = line.replace(/\r$/, '');
      if (line !== '') return line;
    }
    throw new Error(`a line is longer than ${LONGEST_LINE} bytes`);
  }

  /** Sends a command. The words are binary strings. */
  send(...words: readonly (string | number)[]): void {
    const bulks = words.map(String).map((word) => `$${word.length}\r\n${word}\r\n`);
    this.write(`*${words.length}\r\n${bulks.join('')}`);
  }

  /** Sends an empty line, which shows that this replica is alive while it has nothing to acknowledge. */
  keepAlive(): void {
    this.write('\n');
  }

  /** Also drops the buffered bytes, so that a running coroutine gets no further. */
  close(): void {
    this.failure ??= 'closed';
    this.chunks.length = this.bufferedBytes = 0;
    this.socket.close();
  }

  private *wait(): CoroutineSteps {
    if (this.failure !== undefined) throw new Error(this.failure);
    yield 'event';
  }

  private write(text: string): void {
    if (!this.socket.isWritable) return;
    this.parts.engine.statistics.outputBytes += text.length;
    this.socket.write([Buffer.from(text, 'latin1')]);
  }

  private receive(chunk: Buffer): void {
    const { engine, timers } = this.parts;
    engine.statistics.inputBytes += chunk.length;
    engine.statistics.replicationInputBytes += chunk.length;
    this.receivedAt = timers.monotonicNow();
    this.chunks.push(chunk);
    this.bufferedBytes += chunk.length;
    if (this.bufferedBytes >= MOST_BUFFERED_BYTES) this.socket.pause();
    this.onEvent();
  }
}
