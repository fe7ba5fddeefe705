import type { Reply } from '../../core/resp/reply.ts';
import { ReplyDecoder } from '../../core/resp/reply-decoder.ts';
import { ProtocolError, RequestDecoder } from '../../core/resp/request-decoder.ts';
import { withoutAttributes } from '../validator/wire-node.ts';
import { Conversation, type ConversationOptions } from './conversation.ts';
import { Exchange, LostTrack, REPLICATION, VALUE_OVERHEAD } from './exchange.ts';

/** For one connection. It also keeps each record within what a log's reader takes. */
const MAX_HELD_BYTES = 256 * 2 ** 20;

export interface TapOptions extends ConversationOptions {
  readonly maxHeldBytes?: number;
}

/** Reads both directions of one connection into records. After it has thrown LostTrack, it can only be ended. */
export class Tap {
  private readonly conversation: Conversation;
  private readonly maxHeldBytes: number;
  /** Undefined once the client has sent something that is no request. Those before it are still answered. */
  private requests: RequestDecoder | undefined = new RequestDecoder({ 'proto-max-bulk-len': Number.MAX_SAFE_INTEGER });
  private readonly replies = ReplyDecoder.keepingNulls();
  private receivedBytes = 0;
  /** The cost of the server's bytes up to the end of its last whole answer. */
  private settledCost = 0;

  constructor(options: TapOptions) {
    this.conversation = new Conversation(options);
    this.maxHeldBytes = options.maxHeldBytes ?? MAX_HELD_BYTES;
  }

  /** Chunks must not be reused. */
  fromClient(chunk: Buffer): void {
    const { requests, conversation } = this;
    try {
      requests?.feed(chunk, chunk.length);
      for (let argv = requests?.next(); argv !== undefined; argv = requests?.next()) {
        conversation.requests.push(new Exchange(argv));
      }
      requests?.release();
    } catch (thrown) {
      if (!(thrown instanceof ProtocolError)) throw thrown;
      this.requests = undefined;
    }
    this.checkState();
  }

  fromServer(chunk: Buffer): void {
    const { replies, conversation } = this;
    replies.feed(chunk);
    this.receivedBytes += chunk.length;
    for (let reply = this.nextReply(); reply !== undefined; reply = this.nextReply()) {
      this.checkState();
      conversation.receive(withoutAttributes(reply));
      if (!conversation.isMidAnswer) this.settledCost = replies.offset + replies.valueCount * VALUE_OVERHEAD;
    }
    this.checkState();
  }

  end(): void {
    this.conversation.end();
  }

  private get heldBytes(): number {
    const { requests, queuedBytes } = this.conversation;
    const replyBytes = this.receivedBytes + this.replies.valueCount * VALUE_OVERHEAD - this.settledCost;
    return (this.requests?.heldBytes ?? 0) + requests.heldBytes + queuedBytes + replyBytes;
  }

  private nextReply(): Reply | undefined {
    try {
      return this.replies.next();
    } catch (thrown) {
      if (!(thrown instanceof ProtocolError)) throw thrown;
      throw new LostTrack(this.conversation.next?.beginsReplication ? REPLICATION : "the server's bytes are not RESP");
    }
  }

  private checkState(): void {
    const { conversation } = this;
    if (this.heldBytes > this.maxHeldBytes) conversation.requests.dropUnanswered(conversation.isInTransaction);
    if (this.requests === undefined && conversation.next === undefined) {
      throw new LostTrack("the client's bytes are not RESP");
    }
    if (this.heldBytes > this.maxHeldBytes) {
      throw new LostTrack(`its requests and replies in flight are over the limit of ${this.maxHeldBytes} bytes`);
    }
  }
}
