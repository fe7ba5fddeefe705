import type { Bytes } from '../bytes/bytes.ts';
import type { CommandWord } from '../engine/keyspace/effects.ts';
import type { LongBytes } from '../store/frozen/long-bytes.ts';
import type { ImageWalk } from '../store/frozen/value-image.ts';
import type { SlicedWork } from '../store/sliced-work.ts';
import type { CommandWriter } from './command-writer.ts';

const ITEMS_PER_COMMAND = 64;

/** Gathers the items of one key into commands of a moderate size. */
export class CommandBatches {
  private readonly writer: CommandWriter;
  private readonly head: readonly CommandWord[];
  private readonly words: CommandWord[] = [];
  private readonly followers: (readonly CommandWord[])[] = [];
  private count = 0;

  constructor(writer: CommandWriter, name: string, key: Bytes) {
    this.writer = writer;
    this.head = [name, key];
  }

  add(...item: readonly CommandWord[]): void {
    if (this.count === ITEMS_PER_COMMAND) this.flush();
    this.words.push(...item);
    this.count++;
  }

  /** A long item gets a command to itself. */
  addLong(...item: readonly (CommandWord | LongBytes)[]): SlicedWork {
    this.flush();
    return this.writer.commandInSteps([...this.head, ...item]);
  }

  /** Queues a command that must come after the one that holds the last item. */
  addAfterwards(command: readonly CommandWord[]): void {
    this.followers.push(command);
  }

  /** Runs a walk that adds items. The items are views of the store, so they are written out before each pause. */
  *follow(walk: ImageWalk): SlicedWork {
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
