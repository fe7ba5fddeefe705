import { Buffer } from '../../../core/bytes/buffer.ts';
import { HEADER, SIGNATURE } from './layout.ts';
import { MalformedPacket } from './packet.ts';

const PREFIX_BYTES = 8;

/**
 * Splits the bytes of one link into packets. It allocates only for bytes that have arrived, not for a claimed length.
 */
export class PacketReader {
  bufferedBytes = 0;
  private chunks: Buffer[] = [];

  /** Keeps the chunk, so the caller must not reuse it. */
  feed(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.bufferedBytes += chunk.length;
  }

  /** Returns the next packet once it is complete. Throws `MalformedPacket` as soon as its first bytes are wrong. */
  next(longest: number): Buffer | undefined {
    if (this.bufferedBytes < PREFIX_BYTES) return undefined;
    const prefix = this.front(PREFIX_BYTES);
    const length = prefix.readUInt32BE(HEADER.length);
    if (prefix.toString('latin1', 0, SIGNATURE.length) !== SIGNATURE || length < HEADER.size) {
      throw new MalformedPacket('A packet has a wrong signature or an impossible length');
    }
    if (length > longest) throw new MalformedPacket(`a packet of ${length} bytes is over the limit of ${longest}`);
    if (this.bufferedBytes < length) return undefined;
    const bytes = this.front(length);
    if (bytes.length === length) this.chunks.shift();
    else this.chunks[0] = bytes.subarray(length);
    this.bufferedBytes -= length;
    return bytes.subarray(0, length);
  }

  /** Returns the first chunk, after joining the chunks if it is shorter than `length`. */
  private front(length: number): Buffer {
    if (this.chunks[0].length < length) this.chunks = [Buffer.concat(this.chunks)];
    return this.chunks[0];
  }
}
