import type { RawOutput } from '../engine/clients/link.ts';
import type { ClientSocket } from '../platform/client-sockets.ts';

/** TLS never completes a write at once, so the socket is given more than one piece at a time. */
const MOST_QUEUED_BYTES = 512 * 1024;

/** Lets replication write to a client's socket directly, once that client has become a replica. */
export function rawOutputOf(socket: ClientSocket, enforceLimit: (unsentBytes: number) => void): RawOutput {
  return {
    get queuedBytes(): number {
      return socket.unsentBytes;
    },
    get isFull(): boolean {
      return socket.unsentBytes >= MOST_QUEUED_BYTES || !socket.isWritable;
    },
    write: (bytes) => socket.write(bytes, bytes.length),
    whenDrained: (callback) => socket.whenDrained(callback),
    enforceLimit: (waitingBytes) => enforceLimit(waitingBytes + socket.unsentBytes),
    allowDelay: () => socket.allowDelay(),
  };
}
