import type { Socket } from 'node:net';
import { afterIo, monotonicNow } from '../real-time.ts';

/** The most that one read takes, as with Node's streams. */
export const READ_BYTES = 64 * 1024;
const LONGEST_TURN_MS = 1;

/** Takes the first `length` bytes of a chunk, which is reused after the call. */
export type Receiver = (chunk: Buffer, length: number) => void;

/**
 * Makes a socket with more to read let the others have their turn. Node reads one up to 32 times in a row while the
 * buffer comes back full, and that can be 50 ms of commands.
 */
export class ReadTurn {
  private readonly receive: Receiver;
  private spentMs = 0;

  constructor(receive: Receiver) {
    this.receive = receive;
  }

  take(socket: Socket, chunk: Buffer, length: number): void {
    const began = length < READ_BYTES ? undefined : monotonicNow();
    this.receive(chunk, length);
    if (began === undefined) return;
    this.spentMs += monotonicNow() - began;
    if (this.spentMs < LONGEST_TURN_MS) return;
    this.spentMs = 0;
    socket.pause();
    afterIo(() => socket.resume());
  }
}
