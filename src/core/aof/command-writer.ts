import { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import { withWords } from '../bytes/word-buffer.ts';
import type { CommandWord } from '../engine/keyspace/effects.ts';
import { FRAME_BYTES, writeWord, writeWordCount } from '../resp/request-frames.ts';
import type { LongBytes } from '../store/frozen/long-bytes.ts';
import type { SlicedWork } from '../store/sliced-work.ts';

const CHUNK_BYTES = 64 * 1024;
const LINE_END = Bytes.from('\r\n');

/** Writes commands as an AOF holds them. The sink may keep the bytes that it gets. */
export class CommandWriter {
  private readonly sink: (chunk: Buffer) => void;
  private chunk: Buffer = Buffer.alloc(0);
  private start = 0;
  private end = 0;
  private db: number | undefined = undefined;
  private second: number | undefined = undefined;

  constructor(sink: (chunk: Buffer) => void) {
    this.sink = sink;
  }

  /** How many bytes are buffered and have not been passed to the sink. */
  get heldBytes(): number {
    return this.end - this.start;
  }

  /** Writes a timestamp annotation, at most once for each second. */
  stamp(now: number): void {
    const second = Math.floor(now / 1000);
    if (second === this.second) return;
    this.second = second;
    this.reserve(FRAME_BYTES);
    this.end += this.chunk.write(`#TS:${second}\r\n`, this.end, 'latin1');
  }

  select(db: number | undefined): void {
    if (db === undefined || db === this.db) return;
    this.db = db;
    this.command(['SELECT', db]);
  }

  command(words: readonly CommandWord[]): void {
    this.reserve(FRAME_BYTES);
    this.end = writeWordCount(this.chunk, this.end, words.length);
    for (const word of words) this.word(word);
  }

  /** Nothing else may be written until the last step. No word may be a view of the store. */
  *commandInSteps(words: readonly (CommandWord | LongBytes)[]): SlicedWork {
    this.reserve(FRAME_BYTES);
    this.end = writeWordCount(this.chunk, this.end, words.length);
    for (const word of words) {
      if (typeof word === 'object' && 'pieces' in word) yield* this.longWord(word);
      else this.word(word);
    }
  }

  flush(): void {
    const { chunk, start, end } = this;
    this.start = end;
    if (end > start) this.sink(chunk.subarray(start, end));
    if (chunk.length <= CHUNK_BYTES) return;
    this.chunk = Buffer.alloc(0);
    this.start = this.end = 0;
  }

  private word(word: CommandWord): void {
    const bytes = word instanceof Bytes ? word : Bytes.from(String(word));
    this.reserve(bytes.length + FRAME_BYTES);
    this.end = writeWord(this.chunk, this.end, bytes);
  }

  private *longWord(word: LongBytes): SlicedWork {
    this.raw(Bytes.from(`$${word.length}\r\n`));
    for (const piece of word.pieces()) {
      this.raw(piece);
      yield;
    }
    this.raw(LINE_END);
  }

  private raw(bytes: Bytes): void {
    this.reserve(bytes.length);
    this.end = bytes.copyTo(this.chunk, this.end);
  }

  private reserve(bytes: number): void {
    if (this.end + bytes <= this.chunk.length) return;
    this.flush();
    this.chunk = withWords(Buffer.allocUnsafeSlow(Math.max(bytes, CHUNK_BYTES)));
    this.start = this.end = 0;
  }
}
