import type { Settings } from '../../config/settings.ts';
import type { Argv, Bytes } from '../../resp/bytes.ts';
import type { Client } from '../client.ts';
import { redactRequest } from '../redaction.ts';

const MOST_WORDS = 32;
const LONGEST_WORD = 128;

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
  private nextId = 0;

  constructor(settings: Readonly<Settings>) {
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
    while (this.size > this.settings['slowlog-max-len']) this.entries.delete(this.nextId - this.size);
  }

  /** Newest first. */
  latest(count: number): SlowEntry[] {
    const ids = Array.from({ length: Math.min(count, this.size) }, (_, age) => this.nextId - 1 - age);
    return ids.map((id) => this.entries.get(id)).filter((entry) => entry !== undefined);
  }

  clear(): void {
    this.entries.clear();
  }

  /** Returns to the state at start. */
  reset(): void {
    this.clear();
    this.nextId = 0;
  }
}

function shortened(argv: Argv): string[] {
  if (argv.length <= MOST_WORDS) return argv.map(shortenedWord);
  return [...argv.slice(0, MOST_WORDS - 1).map(shortenedWord), `... (${argv.length - MOST_WORDS + 1} more arguments)`];
}

function shortenedWord(word: Bytes): string {
  if (word.length <= LONGEST_WORD) return word.toString();
  return `${word.slice(0, LONGEST_WORD)}... (${word.length - LONGEST_WORD} more bytes)`;
}
