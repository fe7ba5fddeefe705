import type { Reply } from '../../core/resp/reply.ts';
import { ReplyDecoder } from '../../core/resp/reply-decoder.ts';
import { ProtocolError, RequestDecoder } from '../../core/resp/request-decoder.ts';
import { withoutAttributes } from '../validator/wire-node.ts';
import { PairingError, ProxiedRequest, REPLICATION, VALUE_OVERHEAD } from './proxied-request.ts';
import { ReplyMatcher, type ReplyMatcherOptions } from './reply-matcher.ts';

/** The most memory that one connection may hold. This also keeps each record within the limits of the log reader. */
const MAX_HELD_BYTES = 256 * 2 ** 20;

export interface ConnectionRecorderOptions extends ReplyMatcherOptions {
  readonly maxHeldBytes?: number;
}

/** Reads both directions of one connection into records. After it has thrown PairingError, it can only be ended. */
export class ConnectionRecorder {
  private readonly matcher: ReplyMatcher;
  private readonly maxHeldBytes: number;
  /** Undefined once the client has sent bytes that are not RESP. The requests before them are still recorded. */
  private requests: RequestDecoder | undefined = new RequestDecoder({ 'proto-max-bulk-len': Number.MAX_SAFE_INTEGER });
  private readonly replies = ReplyDecoder.keepingNulls();
  private receivedBytes = 0;
  /** The memory counted for the server's bytes up to the end of its last complete answer, which is no longer held. */
  private settledCost = 0;

  constructor(options: ConnectionRecorderOptions) {
    this.matcher = new ReplyMatcher(options);
    this.maxHeldBytes = options.maxHeldBytes ?? MAX_HELD_BYTES;
  }

  /** Chunks must not be reused. */
  fromClient(chunk: Buffer): void {
    const { requests, matcher } = this;
    try {
      requests?.feed(chunk, chunk.length);
      for (let argv = requests?.next(); argv !== undefined; argv = requests?.next()) {
        matcher.requests.push(new ProxiedRequest(argv));
      }
      requests?.release();
    } catch (thrown) {
      if (!(thrown instanceof ProtocolError)) throw thrown;
      this.requests = undefined;
    }
    this.checkState();
  }

  fromServer(chunk: Buffer): void {
    const { replies, matcher } = this;
    replies.feed(chunk);
    this.receivedBytes += chunk.length;
    for (let reply = this.nextReply(); reply !== undefined; reply = this.nextReply()) {
      this.checkState();
      matcher.receive(withoutAttributes(reply));
      if (!matcher.isMidAnswer) this.settledCost = replies.offset + replies.valueCount * VALUE_OVERHEAD;
    }
    this.checkState();
  }

  end(): void {
    this.matcher.end();
  }

  private get heldBytes(): number {
    const { requests, queuedBytes } = this.matcher;
    const replyBytes = this.receivedBytes + this.replies.valueCount * VALUE_OVERHEAD - this.settledCost;
    return (this.requests?.heldBytes ?? 0) + requests.heldBytes + queuedBytes + replyBytes;
  }

  private nextReply(): Reply | undefined {
    try {
      return this.replies.next();
    } catch (thrown) {
      if (!(thrown instanceof ProtocolError)) throw thrown;
      throw new PairingError(this.matcher.next?.beginsReplication ? REPLICATION : "the server's bytes are not RESP");
    }
  }

  private checkState(): void {
    const { matcher } = this;
    if (this.heldBytes > this.maxHeldBytes) matcher.requests.dropUnanswered(matcher.isInTransaction);
    if (this.requests === undefined && matcher.next === undefined) {
      throw new PairingError("the client's bytes are not RESP");
    }
    if (this.heldBytes > this.maxHeldBytes) {
      throw new PairingError(`its requests and replies in flight are over the limit of ${this.maxHeldBytes} bytes`);
    }
  }
}
