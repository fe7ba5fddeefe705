import { Buffer } from '../../../core/bytes/buffer.ts';
import { ID_LENGTH, toCount } from '../history.ts';
import { loggable } from './handshake.ts';
import type { PrimaryConnection } from './primary-connection.ts';

const EOF_PREFIX = '$EOF:';

/** The RDB of a full sync, cut out of what the primary sends. It has a length, or ends with a random mark. */
export class IncomingRdb {
  /** Zero where there is a mark. */
  readonly totalBytes: number;
  readBytes = 0;
  private readonly connection: PrimaryConnection;
  private readonly mark: Buffer | undefined;
  /** The latest bytes, which may turn out to be the mark. */
  private held: Buffer = Buffer.alloc(0);

  /** Throws if the line announces no RDB. */
  constructor(connection: PrimaryConnection, header: string) {
    const hasEofMark = header.startsWith(EOF_PREFIX) && header.length === EOF_PREFIX.length + ID_LENGTH;
    const length = header.startsWith('$') ? toCount(header.slice(1)) : undefined;
    if (header.startsWith('-')) throw new Error(`The primary gave up the sync: ${loggable(header.slice(1))}`);
    if (!hasEofMark && length === undefined) {
      throw new Error(`The primary sent '${loggable(header)}' in place of a snapshot. Check its host and port.`);
    }
    this.connection = connection;
    this.mark = hasEofMark ? Buffer.from(header.slice(EOF_PREFIX.length), 'latin1') : undefined;
    this.totalBytes = length ?? 0;
  }

  get hasEofMark(): boolean {
    return this.mark !== undefined;
  }

  /** Whether all of it has been taken. */
  get isWhole(): boolean {
    return this.mark === undefined ? this.readBytes >= this.totalBytes : this.held.equals(this.mark);
  }

  get isCutShort(): boolean {
    return this.connection.failure !== undefined;
  }

  /** A `ChunkSource`. It throws if the connection ends first. */
  next(): Buffer | 'end' | 'starved' {
    const { mark, connection } = this;
    while (!this.isWhole) {
      const chunk = connection.take();
      if (chunk === undefined && connection.failure !== undefined) throw new Error(connection.failure);
      if (chunk === undefined) return 'starved';
      const content = mark === undefined ? this.upToLength(chunk) : this.withoutLatest(chunk);
      this.readBytes += content.length;
      if (content.length > 0) return content;
    }
    return 'end';
  }

  private upToLength(chunk: Buffer): Buffer {
    const length = Math.min(chunk.length, this.totalBytes - this.readBytes);
    this.connection.putBack(chunk.subarray(length));
    return chunk.subarray(0, length);
  }

  /** Nothing follows the mark until we acknowledge it, so it can only be the last bytes that have come. */
  private withoutLatest(chunk: Buffer): Buffer {
    const joined = Buffer.concat([this.held, chunk]);
    const length = Math.max(joined.length - ID_LENGTH, 0);
    this.held = joined.subarray(length);
    return joined.subarray(0, length);
  }
}
