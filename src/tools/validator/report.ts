import { Bytes } from '../../core/bytes/bytes.ts';
import { printable } from '../../core/text/printable.ts';
import type { RecordResult } from './record-checker.ts';
import { counted, showRequest } from './show.ts';

const MAX_LISTED_VIOLATIONS = 100;
const MAX_NAMED_COMMANDS = 1000;
const LONGEST_LINE = 4096;

interface Place {
  readonly log: string;
  /** The record's number. Counting starts at 1 and includes markers. */
  readonly record: number;
  /** The offset of the record's first byte. */
  readonly offset: number;
}

export interface Violation extends Place {
  readonly command: string;
  readonly request: string;
  readonly reply: string;
  readonly rule: string;
}

export interface Damage extends Place {
  readonly cause: string;
}

/** What `kvforge validate --json` prints. */
export interface ValidationReport {
  readonly records: number;
  readonly invalid: number;
  /** The EXECs whose inner replies could not be checked. */
  readonly unmatchedTransactions: number;
  /** The records of commands without a spec: how many in all, and for each name up to a limit. */
  readonly withoutSpec: { readonly records: number; readonly commands: Readonly<Record<string, number>> };
  /** The first of the invalid records. */
  readonly violations: readonly Violation[];
  /** One for each log that could not be read to its end. */
  readonly damage: readonly Damage[];
}

/** Sums up any number of logs in bounded memory. */
export class ReportBuilder {
  records = 0;
  private invalid = 0;
  private unmatchedTransactions = 0;
  private recordsWithoutSpec = 0;
  private readonly commandsWithoutSpec = new Map<string, number>();
  private readonly violations: Violation[] = [];
  private readonly damage: Damage[] = [];

  count({ command, hasSpec, isUnmatched }: RecordResult): void {
    this.records++;
    if (isUnmatched) this.unmatchedTransactions++;
    if (hasSpec) return;
    this.recordsWithoutSpec++;
    const before = this.commandsWithoutSpec.get(command) ?? 0;
    if (before > 0 || this.commandsWithoutSpec.size < MAX_NAMED_COMMANDS) {
      this.commandsWithoutSpec.set(command, before + 1);
    }
  }

  /** `describe` is called only for a violation that will be listed. */
  addViolation(describe: () => Violation): void {
    if (++this.invalid <= MAX_LISTED_VIOLATIONS) this.violations.push(describe());
  }

  addDamage(damage: Damage): void {
    this.damage.push(damage);
  }

  /** Returns the sums, and starts again from nothing. */
  takeReport(): ValidationReport {
    const { records, invalid, unmatchedTransactions, recordsWithoutSpec, commandsWithoutSpec } = this;
    const names = [...commandsWithoutSpec.keys()].sort();
    const commands = Object.fromEntries(
      names.map((name) => [showRequest([Bytes.from(name)]), commandsWithoutSpec.get(name) ?? 0]),
    );
    this.records = this.invalid = this.unmatchedTransactions = this.recordsWithoutSpec = 0;
    commandsWithoutSpec.clear();
    return {
      records,
      invalid,
      unmatchedTransactions,
      withoutSpec: { records: recordsWithoutSpec, commands },
      violations: this.violations.splice(0),
      damage: this.damage.splice(0),
    };
  }
}

export function hasFaults({ invalid, damage }: ValidationReport): boolean {
  return invalid > 0 || damage.length > 0;
}

export function formatReport(report: ValidationReport): string {
  const { records, invalid, unmatchedTransactions, withoutSpec, violations, damage } = report;
  const heading = ({ log, record, offset }: Place): string => `${log}: record ${record} at offset ${offset}`;
  const faults = [
    ...violations.flatMap((violation) => [
      heading(violation),
      `  request: ${violation.request}`,
      `  reply:   ${violation.reply}`,
      `  rule:    ${violation.rule}`,
    ]),
    ...(invalid > violations.length ? [`... and ${counted(invalid - violations.length, 'more invalid record')}`] : []),
    ...damage.map((each) => `${heading(each)}: ${each.cause}`),
  ];
  const names = Object.entries(withoutSpec.commands).map(([name, count]) => `${name} (${count})`);
  const totals = [
    counted(records, 'record'),
    `${invalid} invalid`,
    `${withoutSpec.records} without a spec`,
    ...(unmatchedTransactions > 0 ? [`${counted(unmatchedTransactions, 'EXEC')} not matched to a queue`] : []),
    ...(damage.length > 0 ? [`${counted(damage.length, 'log')} not read to the end`] : []),
  ];
  return [
    ...faults.map((line) => printable(line, LONGEST_LINE)),
    ...(names.length > 0 ? [`Without a spec: ${names.join(', ')}`] : []),
    totals.join(', '),
  ].join('\n');
}
