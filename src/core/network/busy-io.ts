import type { Listeners } from '../../hosts/node/network/listeners.ts';
import { Buffer } from '../bytes/buffer.ts';
import type { Clock } from '../engine/time.ts';
import { Hook } from '../events/hook.ts';
import type { Connections } from './connections.ts';

const READ_BUFFER_BYTES = 64 * 1024;
const LEAST_PAUSE_MS = 1;
/** The script runs at least this many times as long as looking at the sockets took. */
const PAUSE_FACTOR = 4;

/** Does the event loop's work on sockets while a busy script keeps it from turning. */
export class BusyIo {
  /** More work for each look at the sockets. */
  readonly polled: Hook = new Hook();
  private readonly connections: Connections;
  private readonly listeners: Listeners;
  private readonly clock: Clock;
  /** The connections' shared buffer still holds the script's request. */
  private buffer: Buffer | undefined = undefined;
  private nextPollAt = 0;

  constructor(connections: Connections, listeners: Listeners, clock: Clock) {
    this.connections = connections;
    this.listeners = listeners;
    this.clock = clock;
  }

  /** Call it often. It decides itself how often to look. */
  poll(): void {
    const startedAt = this.clock.monotonic();
    if (startedAt < this.nextPollAt) return;
    this.buffer ??= Buffer.allocUnsafeSlow(READ_BUFFER_BYTES);
    this.listeners.acceptThread.poll();
    this.connections.poll(this.buffer);
    this.polled.emit();
    const endedAt = this.clock.monotonic();
    this.nextPollAt = endedAt + Math.max((endedAt - startedAt) * PAUSE_FACTOR, LEAST_PAUSE_MS);
  }

  /** The event loop is about to turn again. */
  end(): void {
    this.listeners.acceptThread.rest();
    this.buffer = undefined;
    this.nextPollAt = 0;
  }
}
