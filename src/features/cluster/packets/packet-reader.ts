import { Buffer } from '../../../core/bytes/buffer.ts';
import { HEADER, SIGNATURE } from './layout.ts';
import { MalformedPacket } from './packet.ts';

const PREFIX_BYTES = 8;

/** Cuts the bytes of one link into packets. It holds only what has arrived, whatever length a packet claims. */
export class PacketReader {
  bufferedBytes = 0;
  private chunks: Buffer[] = [];

  /** The chunk becomes the reader's. */
  feed(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.bufferedBytes += chunk.length;
  }

  /** The next packet, once all of it is here. Throws `MalformedPacket` as soon as its first bytes show a fault. */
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

  /** The first chunk, made to hold at least so many bytes. */
  private front(length: number): Buffer {
    if (this.chunks[0].length < length) this.chunks = [Buffer.concat(this.chunks)];
    return this.chunks[0];
  }
}
