import type { ClientLink, LinkFigures } from '../../../core/engine/clients/link.ts';
import type { PeerSocket } from '../../../core/platform/peer-sockets.ts';
import { freeze } from '../../../core/resp/encoder.ts';

const NOTHING = freeze(null, 2);

export interface PrimaryClientEvents {
  /** Called when the client is to be disconnected, as by CLIENT KILL. */
  onKilled(): void;
  measure(): { readonly idleMs: number; readonly bufferedBytes: number };
}

/** The link of the client under which the primary's commands run. It discards all replies. */
export function primaryClientLink(
  { addresses: { address, localAddress }, descriptor }: PeerSocket,
  events: PrimaryClientEvents,
): ClientLink {
  return {
    address,
    localAddress,
    isLocal: false,
    send: () => undefined,
    keep: () => NOTHING,
    expect: () => undefined,
    close: events.onKilled,
    abort: events.onKilled,
    resume: () => undefined,
    measure(): LinkFigures {
      const { idleMs, bufferedBytes } = events.measure();
      return {
        descriptor,
        isUnixSocket: false,
        state: 'open',
        idleMs,
        input: { bufferedBytes, freeBytes: 0, argumentBytes: 0 },
        output: {
          bufferSize: 0,
          bufferPeak: 0,
          bufferedBytes: 0,
          overflowChunks: 0,
          overflowBytes: 0,
          isStalled: false,
        },
        totalBytes: bufferedBytes,
      };
    },
  };
}
