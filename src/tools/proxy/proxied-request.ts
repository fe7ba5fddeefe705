import type { CommandTraits } from '../../../generated/traits.ts';
import type { Argv } from '../../core/bytes/bytes.ts';
import { freeze } from '../../core/resp/encoder.ts';
import { Replies, type Reply, ReplyError, Status } from '../../core/resp/reply.ts';
import { traitsOfRequest } from '../../features/recording/request-traits.ts';
import { startOf } from '../validator/wire-node.ts';

/** What a word of a request or a value of a reply costs beyond its bytes. */
export const VALUE_OVERHEAD = 64;
const LONGEST_NAME = 16;

export const REPLICATION = 'it has become a replication link';

/** Replies can no longer be paired with their requests. The message says why, and repeats nothing of the traffic. */
export class PairingError extends Error {}

/** A request, and as much of its answer as has come. */
export class ProxiedRequest {
  readonly request: Argv;
  /** Of the command, in lower case. */
  readonly name: string;
  readonly traits: CommandTraits;
  readonly heldBytes: number;
  readonly replies: Reply[] = [];

  constructor(request: Argv) {
    this.request = request;
    this.name = startOf(request[0], LONGEST_NAME).toLowerCase();
    this.traits = traitsOfRequest(request);
    this.heldBytes = request.reduce((sum, { length }) => sum + length + VALUE_OVERHEAD, 0);
  }

  get beginsReplication(): boolean {
    return this.traits.connection === 'replication';
  }

  /** What a well-formed CLIENT REPLY asks for. */
  get replyMode(): 'ON' | 'OFF' | 'SKIP' | undefined {
    const { traits, request } = this;
    if (traits.connection !== 'reply-mode' || request.length !== 3) return undefined;
    return (['ON', 'OFF', 'SKIP'] as const).find((mode) => request[2].isToken(mode));
  }

  /**
   * The answer for the recorder. It looks only into statuses and errors, so other replies are passed already encoded.
   */
  get answer(): Reply {
    const kept = this.replies.map(asSent);
    return kept.length === 1 ? kept[0] : new Replies(kept);
  }
}

/** RESP3 has a form for each type, so encoding in it keeps the type that the server chose, right or wrong. */
export function asSent(reply: Reply): Reply {
  return reply instanceof Status || reply instanceof ReplyError ? reply : freeze(reply, 3);
}
