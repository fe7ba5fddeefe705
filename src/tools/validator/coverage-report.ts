import { describeConditions } from '../../core/arguments/conditions.ts';
import { printable } from '../../core/text/printable.ts';
import type { ReplyContract } from './contract.ts';
import { branchId } from './coverage.ts';
import { counted } from './show.ts';

const LONGEST_LINE = 400;

export interface UnreachedBranch {
  /** `set#2`. */
  readonly id: string;
  readonly command: string;
  readonly reply: string;
  /** The arguments that allow it, in words. */
  readonly when?: string;
  readonly excuse?: string;
}

export interface StaleExcuse {
  readonly id: string;
  readonly cause: string;
}

interface Share {
  readonly reached: number;
  readonly total: number;
}

/** What `kvforge validate --coverage --json` adds to its report. */
export interface CoverageReport {
  readonly commands: Share;
  readonly branches: Share;
  /** The commands that got no valid reply other than errors. */
  readonly unreachedCommands: readonly string[];
  /** Includes the branches of the unreached commands. */
  readonly unreachedBranches: readonly UnreachedBranch[];
  readonly staleExcuses: readonly StaleExcuse[];
}

/** `excuses` holds reasons by branch. */
export function reportCoverage(
  contracts: readonly ReplyContract[],
  reached: ReadonlySet<string>,
  excuses: ReadonlyMap<string, string> = new Map(),
): CoverageReport {
  const commands = withoutContainers(contracts).sort((left, right) => (left.name < right.name ? -1 : 1));
  const all = commands.flatMap(({ name, branches }) =>
    branches.map(({ summary, when }, index): UnreachedBranch => {
      const id = branchId(name, index);
      return { id, command: name, reply: summary, when: when && describeConditions(when), excuse: excuses.get(id) };
    }),
  );
  const unreachedBranches = all.filter(({ id }) => !reached.has(id));
  const answered = new Set(all.filter(({ id }) => reached.has(id)).map(({ command }) => command));
  const needed = new Set(unreachedBranches.map(({ id }) => id));
  return {
    commands: { reached: answered.size, total: commands.length },
    branches: { reached: all.length - unreachedBranches.length, total: all.length },
    unreachedCommands: commands.map(({ name }) => name).filter((name) => !answered.has(name)),
    unreachedBranches,
    staleExcuses: [...excuses.keys()]
      .filter((id) => !needed.has(id))
      .map((id) => ({ id, cause: reached.has(id) ? 'the branch is reached' : 'no spec has this branch' })),
  };
}

/** A container that cannot be called alone has no reply of its own. */
function withoutContainers(contracts: readonly ReplyContract[]): ReplyContract[] {
  const containers = new Set(contracts.filter(({ name }) => name.includes('|')).map(({ name }) => name.split('|')[0]));
  return contracts.filter(({ name, arity }) => !containers.has(name) || Math.abs(arity) === 1);
}

/** Whether exactly the unreached branches are excused. */
export function isSettled({ unreachedBranches, staleExcuses }: CoverageReport): boolean {
  return staleExcuses.length === 0 && unreachedBranches.every(({ excuse }) => excuse !== undefined);
}

export function describeUnreached({ id, reply, when }: UnreachedBranch): string {
  return printable(`${id}${when === undefined ? '' : `, ${when}`}: ${reply}`, LONGEST_LINE);
}

export function summariseCoverage({ commands, branches, unreachedBranches }: CoverageReport): string {
  const excused = unreachedBranches.filter(({ excuse }) => excuse !== undefined).length;
  const ofCommands = `${commands.reached} of ${counted(commands.total, 'command')}`;
  const ofBranches = `${branches.reached} of ${counted(branches.total, 'reply branch', 'reply branches')}`;
  return `Reached ${ofCommands} and ${ofBranches}${excused > 0 ? `; ${excused} excused` : ''}`;
}

export function formatCoverage(report: CoverageReport): string {
  const { unreachedCommands, unreachedBranches, staleExcuses } = report;
  const open = unreachedBranches.filter(({ excuse }) => excuse === undefined);
  const commands = unreachedCommands.filter((name) => open.some(({ command }) => command === name));
  const branches = open.filter(({ command }) => !commands.includes(command));
  return [
    ...(commands.length > 0 ? [`Commands not reached: ${commands.join(', ')}`] : []),
    ...branches.map((branch) => `Not reached: ${describeUnreached(branch)}`),
    ...staleExcuses.map(({ id, cause }) => `Stale excuse: ${printable(id, LONGEST_LINE)}: ${cause}`),
    summariseCoverage(report),
  ].join('\n');
}
