import { Buffer } from '../../../core/bytes/buffer.ts';
import { ID_LENGTH, toCount } from '../history.ts';
import { loggable } from './handshake.ts';
import type { PrimaryConnection } from './primary-connection.ts';

const EOF_PREFIX = '$EOF:';

/** Extracts the RDB of a full sync from the primary's bytes. The RDB has either a length or a random EOF mark. */
export class IncomingRdb {
  /** Zero if the RDB ends with an EOF mark. */
  readonly totalBytes: number;
  readBytes = 0;
  private readonly connection: PrimaryConnection;
  private readonly mark: Buffer | undefined;
  /** The last bytes received. They are held back, because they may be the EOF mark. */
  private held: Buffer = Buffer.alloc(0);

  /** Throws if `header` does not announce an RDB. */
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

  /** Whether the whole RDB has been read. */
  get isWhole(): boolean {
    return this.mark === undefined ? this.readBytes >= this.totalBytes : this.held.equals(this.mark);
  }

  get isCutShort(): boolean {
    return this.connection.failure !== undefined;
  }

  /** Returns the next chunk, or `starved` if none has arrived. Throws if the connection ends before the RDB does. */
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

  /** The primary sends nothing after the mark until we acknowledge, so the mark can only be the last bytes received. */
  private withoutLatest(chunk: Buffer): Buffer {
    const joined = Buffer.concat([this.held, chunk]);
    const length = Math.max(joined.length - ID_LENGTH, 0);
    this.held = joined.subarray(length);
    return joined.subarray(0, length);
  }
}
