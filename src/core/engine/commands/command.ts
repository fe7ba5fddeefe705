import type { CommandTraits } from '../../../../generated/traits.ts';
import type { Reply } from '../../resp/reply.ts';
import type { Histogram } from '../diagnostics/histogram.ts';
import type { CommandDocs } from './command-docs.ts';
import type { CommandInfo } from './command-info.ts';
import type { Executor } from './context.ts';
import type { NameIndex } from './name-index.ts';

/** The module that has added a command. */
export interface OwningModule {
  readonly name: string;
  /** What COMMAND DOCS says of the command. */
  docs(): CommandDocs & { readonly reply_schema?: Reply };
}

/** A command as one server has it: the generated facts, the code, and its statistics. */
export class Command {
  readonly info: CommandInfo;
  readonly name: string;
  readonly flags: number;
  readonly traits: CommandTraits;
  /** Until its group has been loaded, this is a stand-in that loads it and then replaces itself. */
  execute: Executor;
  /** Undefined for the server's own commands. */
  module: OwningModule | undefined = undefined;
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
    this.traits = info.traits;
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
