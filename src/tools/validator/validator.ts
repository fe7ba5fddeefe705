import type { Protocol } from '../../core/resp/reply.ts';
import type { Contracts } from './contract.ts';
import type { Coverage } from './coverage.ts';
import { LogDamage, LogReader, type LogRecord } from './log-reader.ts';
import { Session } from './session.ts';
import { showReplies, showRequest } from './show.ts';
import type { Tally } from './tally.ts';

export interface ValidatorOptions {
  /** How faults name the log. */
  readonly log: string;
  readonly contracts: Contracts;
  /** The protocol at the start of the log, and after RESET. */
  readonly defaultProtocol: Protocol;
  readonly tally: Tally;
  readonly coverage?: Coverage;
}

/** Checks one log as its bytes arrive. Whatever is wrong with it goes to the tally. */
export class LogValidator {
  /** Nothing after the damage can be read. */
  isDamaged = false;
  private readonly options: ValidatorOptions;
  private readonly session: Session;
  private readonly reader = new LogReader((record) => this.check(record));

  constructor(options: ValidatorOptions) {
    this.options = options;
    this.session = new Session(options.contracts, options.defaultProtocol, options.coverage);
  }

  /** The chunk must not be reused. */
  feed(chunk: Buffer): void {
    this.read(() => this.reader.feed(chunk));
  }

  end(): void {
    this.read(() => this.reader.end());
  }

  private read(step: () => void): void {
    if (this.isDamaged) return;
    try {
      step();
    } catch (thrown) {
      if (!(thrown instanceof LogDamage)) throw thrown;
      this.isDamaged = true;
      const { log, tally } = this.options;
      tally.addDamage({ log, record: thrown.record, offset: thrown.offset, cause: thrown.message });
    }
  }

  private check(record: LogRecord): void {
    const { log, tally } = this.options;
    const verdict = this.session.judge(record);
    if (verdict === undefined) return;
    tally.count(verdict);
    const { command, brokenRule: rule } = verdict;
    if (rule === undefined) return;
    const { number, offset, request, replies } = record;
    tally.addViolation(() => ({
      log,
      record: number,
      offset,
      command,
      request: showRequest(request),
      reply: showReplies(replies),
      rule,
    }));
  }
}
