import { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import type { Platform } from '../platform/platform.ts';

const SHA1_BYTES = 20;

/** The fingerprint of data that Redis computes. It does not depend on encodings or on the times of expiries. */
export class Digest {
  private state: Buffer = Buffer.alloc(SHA1_BYTES);
  private readonly hash: Platform['hash'];

  constructor(hash: Platform['hash']) {
    this.hash = hash;
  }

  get bytes(): Bytes {
    return Bytes.of(this.state);
  }

  get hex(): string {
    return this.state.toString('hex');
  }

  /** A new, empty digest, for a part of a value. */
  nested(): Digest {
    return new Digest(this.hash);
  }

  /** The order of these calls does not matter. */
  add(bytes: Bytes): this {
    const hash = this.hash('sha1', bytes.toBuffer());
    for (let index = 0; index < SHA1_BYTES; index++) this.state[index] ^= hash[index];
    return this;
  }

  /** The order of these calls matters. */
  append(bytes: Bytes): this {
    this.state = this.hash('sha1', this.add(bytes).state);
    return this;
  }

  appendNumber(value: number): this {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(value);
    return this.append(Bytes.of(bytes));
  }
}
