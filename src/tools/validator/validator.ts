import type { Protocol } from '../../core/resp/reply.ts';
import type { Contracts } from './contract.ts';
import type { Coverage } from './coverage.ts';
import { LogDamage, LogReader, type LogRecord } from './log-reader.ts';
import { RecordChecker } from './record-checker.ts';
import type { ReportBuilder } from './report.ts';
import { showReplies, showRequest } from './show.ts';

export interface ValidatorOptions {
  /** How faults name the log. */
  readonly log: string;
  readonly contracts: Contracts;
  /** The protocol at the start of the log, and after RESET. */
  readonly defaultProtocol: Protocol;
  readonly reportBuilder: ReportBuilder;
  readonly coverage?: Coverage;
}

/** Checks one log as its bytes arrive, and adds whatever is wrong with it to the report. */
export class LogValidator {
  /** Nothing after the damage can be read. */
  isDamaged = false;
  private readonly options: ValidatorOptions;
  private readonly checker: RecordChecker;
  private readonly reader = new LogReader((record) => this.check(record));

  constructor(options: ValidatorOptions) {
    this.options = options;
    this.checker = new RecordChecker(options.contracts, options.defaultProtocol, options.coverage);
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
      const { log, reportBuilder } = this.options;
      reportBuilder.addDamage({ log, record: thrown.record, offset: thrown.offset, cause: thrown.message });
    }
  }

  private check(record: LogRecord): void {
    const { log, reportBuilder } = this.options;
    const result = this.checker.check(record);
    if (result === undefined) return;
    reportBuilder.count(result);
    const { command, brokenRule: rule } = result;
    if (rule === undefined) return;
    const { number, offset, request, replies } = record;
    reportBuilder.addViolation(() => ({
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
