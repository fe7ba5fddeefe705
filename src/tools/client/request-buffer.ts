import type { RequestWord } from '../../core/typed-calls/request.ts';

/** Text up to this length is gathered in a string, which is cheaper than a Buffer for each word. */
const TEXT_RUN = 64 * 1024;

/** Collects requests as RESP. Bytes are copied in, so the caller may reuse them at once. */
export class RequestBuffer {
  private chunks: Buffer[] = [];
  private text = '';

  get isEmpty(): boolean {
    return this.text === '' && this.chunks.length === 0;
  }

  add(words: readonly RequestWord[]): void {
    this.text += `*${words.length}\r\n`;
    for (const word of words) {
      this.text += `$${Buffer.byteLength(word)}\r\n`;
      if (typeof word === 'string' && this.text.length + word.length < TEXT_RUN) {
        this.text += word;
      } else {
        this.chunks.push(Buffer.from(this.text), Buffer.from(word));
        this.text = '';
      }
      this.text += '\r\n';
    }
  }

  take(): Buffer {
    const { chunks } = this;
    const last = Buffer.from(this.text);
    this.chunks = [];
    this.text = '';
    return chunks.length === 0 ? last : Buffer.concat([...chunks, last]);
  }
}
