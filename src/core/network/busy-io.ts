import { Buffer } from '../bytes/buffer.ts';
import type { Clock } from '../engine/time.ts';
import { Hook } from '../events/hook.ts';
import type { Listeners } from '../platform/client-sockets.ts';
import type { Connections } from './connections.ts';

const READ_BUFFER_BYTES = 64 * 1024;
const LEAST_PAUSE_MS = 1;
/** After a poll, the script runs at least this many times as long as the poll took. */
const PAUSE_FACTOR = 4;

/** Accepts, reads and answers clients while a busy script blocks the event loop, as far as the platform can. */
export class BusyIo {
  /** Is emitted after each poll of the sockets. */
  readonly polled: Hook = new Hook();
  private readonly connections: Connections;
  private readonly listeners: Listeners;
  private readonly clock: Clock;
  /** Polls need a buffer of their own, because the usual one still holds the script's request. */
  private buffer: Buffer | undefined = undefined;
  private nextPollAt = 0;

  constructor(connections: Connections, listeners: Listeners, clock: Clock) {
    this.connections = connections;
    this.listeners = listeners;
    this.clock = clock;
  }

  /** Call it often. It skips the calls that come too soon after the last poll. */
  poll(): void {
    const startedAt = this.clock.monotonic();
    if (startedAt < this.nextPollAt) return;
    this.buffer ??= Buffer.allocUnsafeSlow(READ_BUFFER_BYTES);
    this.listeners.acceptWhileBusy();
    this.connections.poll(this.buffer);
    this.polled.emit();
    const endedAt = this.clock.monotonic();
    this.nextPollAt = endedAt + Math.max((endedAt - startedAt) * PAUSE_FACTOR, LEAST_PAUSE_MS);
  }

  /** Call it when the script has ended. */
  end(): void {
    this.listeners.endBusyAccepting();
    this.buffer = undefined;
    this.nextPollAt = 0;
  }
}
