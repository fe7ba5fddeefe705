import type { Socket } from 'node:net';
import type { ClientSocketEvents } from '../../../core/platform/client-sockets.ts';
import { afterIo, monotonicNow } from '../real-time.ts';

/** The most that one read takes, as with Node's streams. */
export const READ_BYTES = 64 * 1024;
const LONGEST_TURN_MS = 1;

/**
 * Keeps one busy socket from starving the others. While the buffer comes back full, Node reads the same socket up to 32
 * times in a row, which can be 50 ms of commands. So a socket that has used its time is paused until the next turn.
 */
export class ReadTurn {
  private readonly events: ClientSocketEvents;
  private spentMs = 0;

  constructor(events: ClientSocketEvents) {
    this.events = events;
  }

  take(socket: Socket, chunk: Buffer, length: number): void {
    const began = length < READ_BYTES ? undefined : monotonicNow();
    this.events.onData(chunk, length);
    if (began === undefined) return;
    this.spentMs += monotonicNow() - began;
    if (this.spentMs < LONGEST_TURN_MS) return;
    this.spentMs = 0;
    socket.pause();
    afterIo(() => socket.resume());
  }
}
