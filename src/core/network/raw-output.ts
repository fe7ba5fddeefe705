import type { Transport } from '../../hosts/node/network/transport.ts';
import { Buffer } from '../bytes/buffer.ts';
import type { RawOutput } from '../engine/clients/link.ts';

/** TLS completes no write at once, so the socket is given more than one piece at a time. */
const MOST_QUEUED_BYTES = 512 * 1024;
const NO_BYTES = Buffer.alloc(0);

export function rawOutputOf(transport: Transport, enforceLimit: (unsentBytes: number) => void): RawOutput {
  const { socket } = transport;
  return {
    get queuedBytes(): number {
      return socket.writableLength;
    },
    get isFull(): boolean {
      return socket.writableLength >= MOST_QUEUED_BYTES || !socket.writable;
    },
    write: (bytes) => transport.write(bytes, bytes.length),
    whenDrained(callback: () => void): void {
      // The socket emits 'drain' only if it held more than its high-water mark.
      if (socket.writable) socket.write(NO_BYTES, () => callback());
    },
    enforceLimit: (waitingBytes) => enforceLimit(waitingBytes + socket.writableLength),
    allowDelay: () => void socket.setNoDelay(false),
  };
}
