import type { Buffer } from '../bytes/buffer.ts';
import { ByteRun } from '../bytes/byte-run.ts';
import type { OutputFigures } from '../engine/clients/link.ts';
import type { Statistics } from '../engine/diagnostics/statistics.ts';
import type { ClientSocket } from '../platform/client-sockets.ts';
import { encodeReply, freeze } from '../resp/encoder.ts';
import { type ChunkPool, type ChunkWriter, OutputBuffer, type OutputChunkSource } from '../resp/output-buffer.ts';
import { Encoded, type Protocol, type Reply, ReplyError } from '../resp/reply.ts';
import { LARGEST_REPLY_BUFFER, ReplyBuffer, type ReplyBufferPolicy } from '../resp/reply-buffer.ts';

/** Is thrown to stop encoding a reply that exceeds a limit, and then replaces that reply. */
const DROPPED = new ReplyError('ERR reply dropped, because its connection is closed');
const DISCARD: ChunkWriter = { write: () => undefined };
/** TLS never completes a write at once. If its socket got only one chunk per turn, it would fall behind a fast peer. */
const MOST_QUEUED_BYTES = 1024 * 1024;

export interface SenderParts {
  readonly chunks: ChunkPool;
  readonly replyBufferPolicy: ReplyBufferPolicy;
  readonly statistics: Statistics;
}

export interface SenderOwner {
  /** Whether this many more bytes are within the limits. If not, the owner has called `discard`. */
  admitsOutput(moreBytes: number): boolean;
  /** The peer has read what it was given. */
  onDrained(): void;
}

/**
 * Holds a connection's replies until its socket takes them: first in a small buffer of its own, then in chunks from
 * the server's pool. A socket that has stalled is given nothing more, since Node keeps several objects for each write.
 */
export class ReplySender implements OutputChunkSource, ChunkWriter {
  private readonly socket: ClientSocket;
  private readonly owner: SenderOwner;
  private readonly parts: SenderParts;
  private readonly own = new ReplyBuffer();
  private readonly output: OutputBuffer = new OutputBuffer(this);
  /**
   * Pub/sub messages that come after `output`. A whole turn's messages are copied at once, which makes fan-out cheap.
   */
  private readonly deferred = new ByteRun();
  /** What the socket has been given and the kernel has not taken. */
  private queuedBytes = 0;
  private keptBytes = 0;
  private isDiscarding = false;

  constructor(socket: ClientSocket, owner: SenderOwner, parts: SenderParts) {
    this.socket = socket;
    this.owner = owner;
    this.parts = parts;
  }

  get unsentBytes(): number {
    return this.output.length + this.deferred.length + this.queuedBytes + this.keptBytes;
  }

  get holdsReplies(): boolean {
    return this.output.length + this.deferred.length > 0;
  }

  get isStalled(): boolean {
    return this.queuedBytes > 0;
  }

  get isFull(): boolean {
    return this.queuedBytes >= MOST_QUEUED_BYTES;
  }

  get memoryBytes(): number {
    return this.own.bytes.length + this.overflowBytes;
  }

  get overflowBytes(): number {
    return this.unsentBytes - this.bufferedBytes;
  }

  private get bufferedBytes(): number {
    const length = this.output.length + this.deferred.length;
    return length <= this.own.bytes.length ? length : 0;
  }

  add(reply: Reply, protocol: Protocol): void {
    if (this.isDiscarding) return;
    this.keptBytes = 0;
    if (reply instanceof Encoded && this.defers(reply)) return;
    this.copyDeferred();
    try {
      encodeReply(this.output, reply, protocol);
    } catch (thrown) {
      if (thrown !== DROPPED) throw thrown;
    }
    this.admits(0);
  }

  /** As `Link.keep`. */
  keep(reply: Reply, protocol: Protocol): Encoded {
    const { chunks } = this.parts;
    this.copyDeferred();
    const source: OutputChunkSource = {
      take: (minimumBytes, heldBytes) => {
        if (!this.admits(heldBytes + minimumBytes)) throw DROPPED;
        return chunks.take(minimumBytes, heldBytes);
      },
      give: (chunk) => chunks.give(chunk),
    };
    try {
      const encoded = freeze(reply, protocol, source);
      this.keptBytes += encoded.bytes.length;
      return encoded;
    } catch (thrown) {
      if (thrown !== DROPPED) throw thrown;
      return freeze(DROPPED, protocol);
    }
  }

  /** Whether this many more bytes are within the limits. Output that fits a reply buffer always is. */
  admits(moreBytes: number): boolean {
    if (this.isDiscarding) return false;
    return this.unsentBytes + moreBytes <= LARGEST_REPLY_BUFFER || this.owner.admitsOutput(moreBytes);
  }

  /** Sends as much as the socket takes. Returns whether that was anything. */
  flush(): boolean {
    this.copyDeferred();
    const { length } = this.output;
    this.own.noteUse(length);
    if (length === 0 || this.isStalled) return false;
    this.output.drain(this);
    if (this.isStalled) this.socket.whenDrained(() => this.onDrained());
    return true;
  }

  /** Drops what is unsent, and all that follows. */
  discard(): void {
    this.isDiscarding = true;
    this.deferred.take();
    this.output.drain(DISCARD);
    this.queuedBytes = this.keptBytes = 0;
  }

  shrink(now: number): void {
    if (this.own.shrink(now, this.parts.replyBufferPolicy)) this.parts.statistics.replyBufferShrinks++;
  }

  measure(): OutputFigures {
    this.copyDeferred();
    const { own, bufferedBytes, overflowBytes, isStalled } = this;
    return {
      bufferSize: own.bytes.length,
      bufferPeak: own.peak,
      bufferedBytes,
      overflowChunks: (bufferedBytes > 0 ? 0 : this.output.chunkCount) + Number(isStalled),
      overflowBytes,
      isStalled,
    };
  }

  take(minimumBytes: number, heldBytes: number): Buffer {
    const { own } = this;
    if (heldBytes === 0 && minimumBytes <= own.bytes.length) return own.bytes;
    if (!this.admits(minimumBytes)) throw DROPPED;
    const neededBytes = heldBytes + minimumBytes;
    const hadBuffer = own.bytes.length > 0;
    const hasGrown = own.grow(neededBytes, this.parts.replyBufferPolicy);
    if (hasGrown && hadBuffer) this.parts.statistics.replyBufferExpansions++;
    return hasGrown && neededBytes <= own.bytes.length ? own.bytes : this.parts.chunks.take(minimumBytes, heldBytes);
  }

  give(chunk: Buffer): void {
    this.parts.chunks.give(chunk);
  }

  write(chunk: Buffer, length: number): void {
    this.parts.statistics.outputBytes += length;
    this.parts.statistics.writes++;
    this.socket.write(chunk, length);
    this.queuedBytes = this.socket.unsentBytes;
  }

  /** A message is deferred only if the output stays so small that no limit could refuse it. */
  private defers({ bytes }: Encoded): boolean {
    return this.unsentBytes + bytes.length <= LARGEST_REPLY_BUFFER && this.deferred.extend(bytes);
  }

  private copyDeferred(): void {
    if (this.deferred.length > 0) this.output.raw(this.deferred.take());
  }

  private onDrained(): void {
    this.queuedBytes = 0;
    this.owner.onDrained();
  }
}
