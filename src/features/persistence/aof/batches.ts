import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Word } from '../../../core/engine/keyspace/effects.ts';
import type { LongBytes } from '../../../core/store/frozen/long-bytes.ts';
import type { Pauses } from '../../../core/store/frozen/value-image.ts';
import type { Steps } from '../../../core/store/steps.ts';
import type { CommandWriter } from './command-writer.ts';

const ITEMS_PER_COMMAND = 64;

/** Gathers the items of one key into commands of a moderate size. */
export class Batches {
  private readonly writer: CommandWriter;
  private readonly head: readonly Word[];
  private readonly words: Word[] = [];
  private readonly followers: (readonly Word[])[] = [];
  private count = 0;

  constructor(writer: CommandWriter, name: string, key: Bytes) {
    this.writer = writer;
    this.head = [name, key];
  }

  add(...item: readonly Word[]): void {
    if (this.count === ITEMS_PER_COMMAND) this.flush();
    this.words.push(...item);
    this.count++;
  }

  /** A long item gets a command to itself. */
  addLong(...item: readonly (Word | LongBytes)[]): Steps {
    this.flush();
    return this.writer.commandInSteps([...this.head, ...item]);
  }

  /** For a command that needs the last item to be there. */
  addAfterwards(command: readonly Word[]): void {
    this.followers.push(command);
  }

  /** Runs a walk that adds items. They are views, so they are written before each pause. */
  *follow(walk: Pauses): Steps {
    for (const _ of walk) {
      this.flush();
      yield;
    }
    this.flush();
  }

  private flush(): void {
    if (this.count === 0) return;
    this.writer.command([...this.head, ...this.words.splice(0)]);
    for (const command of this.followers.splice(0)) this.writer.command(command);
    this.count = 0;
  }
}
