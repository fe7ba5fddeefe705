import type { CommandInfo } from './command-info.ts';
import type { Executor } from './context.ts';
import type { Histogram } from './diagnostics/histogram.ts';
import type { NameIndex } from './name-index.ts';

/** A command as one server has it: the generated facts, the code, and its statistics. */
export class Command {
  readonly info: CommandInfo;
  readonly name: string;
  readonly flags: number;
  readonly execute: Executor;
  subcommands: NameIndex<Command> | undefined = undefined;
  calls = 0;
  milliseconds = 0;
  rejectedCalls = 0;
  failedCalls = 0;
  histogram: Histogram | undefined = undefined;

  constructor(info: CommandInfo, execute: Executor) {
    this.info = info;
    this.name = info.name;
    this.flags = info.flags;
    this.execute = execute;
  }

  has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  takes(wordCount: number): boolean {
    const { arity } = this.info;
    return arity < 0 ? wordCount >= -arity : wordCount === arity;
  }

  resetStatistics(): void {
    this.calls = this.milliseconds = this.rejectedCalls = this.failedCalls = 0;
    this.histogram = undefined;
  }
}
