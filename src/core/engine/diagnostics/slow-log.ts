import type { Argv, Bytes } from '../../bytes/bytes.ts';
import type { Settings } from '../../config/settings.ts';
import type { HeapGuard } from '../../store/heap/heap-guard.ts';
import type { Client } from '../clients/client.ts';
import { redactRequest } from '../commands/redaction.ts';

const MOST_WORDS = 32;
const LONGEST_WORD = 128;
/** Whatever `slowlog-max-len` says, because the entries are on the heap. */
const MAX_BYTES = 512 * 1024 * 1024;
const ENTRY_OVERHEAD = 256;
const WORD_OVERHEAD = 32;

export type SlowEntry = readonly [
  id: number,
  second: number,
  microseconds: number,
  words: readonly string[],
  address: string,
  name: string,
];

/** The latest `slowlog-max-len` commands that took at least `slowlog-log-slower-than`. */
export class SlowLog {
  private readonly settings: Readonly<Settings>;
  /** By id, so that dropping the oldest does not move the others. */
  private readonly entries = new Map<number, SlowEntry>();
  private readonly maxBytes: number;
  private bytes = 0;
  private nextId = 0;

  constructor(settings: Readonly<Settings>, heap: HeapGuard) {
    this.maxBytes = heap.budgetFor(MAX_BYTES);
    this.settings = settings;
  }

  get size(): number {
    return this.entries.size;
  }

  isSlow(milliseconds: number): boolean {
    const threshold = this.settings['slowlog-log-slower-than'];
    return milliseconds * 1000 >= threshold && threshold >= 0 && this.settings['slowlog-max-len'] > 0;
  }

  add({ now, link, name }: Client, argv: Argv, milliseconds: number): void {
    const id = this.nextId++;
    const words = shortened(redactRequest(argv));
    this.entries.set(id, [id, Math.floor(now / 1000), Math.floor(milliseconds * 1000), words, link.address, name]);
    this.bytes += bytesOf(words);
    while (this.size > this.settings['slowlog-max-len'] || this.bytes > this.maxBytes) this.dropOldest();
  }

  /** Newest first. */
  latest(count: number): SlowEntry[] {
    const ids = Array.from({ length: Math.min(count, this.size) }, (_, age) => this.nextId - 1 - age);
    return ids.map((id) => this.entries.get(id)).filter((entry) => entry !== undefined);
  }

  clear(): void {
    this.entries.clear();
    this.bytes = 0;
  }

  /** Returns to the state at start. */
  reset(): void {
    this.clear();
    this.nextId = 0;
  }

  private dropOldest(): void {
    const id = this.nextId - this.size;
    this.bytes -= bytesOf(this.entries.get(id)?.[3] ?? []);
    this.entries.delete(id);
  }
}

function bytesOf(words: readonly string[]): number {
  return words.reduce((sum, { length }) => sum + length + WORD_OVERHEAD, ENTRY_OVERHEAD);
}

function shortened(argv: Argv): string[] {
  if (argv.length <= MOST_WORDS) return argv.map(shortenedWord);
  return [...argv.slice(0, MOST_WORDS - 1).map(shortenedWord), `... (${argv.length - MOST_WORDS + 1} more arguments)`];
}

function shortenedWord(word: Bytes): string {
  if (word.length <= LONGEST_WORD) return word.toString();
  return `${word.slice(0, LONGEST_WORD)}... (${word.length - LONGEST_WORD} more bytes)`;
}
