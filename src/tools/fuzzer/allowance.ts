import type { ReplyTree } from './reply-tree.ts';
import { type FuzzStep, isOlder, type RequestWords } from './requests/grammar.ts';

/** Two replies that do not agree. Either server may be on either side. */
export interface ReplyDifference extends FuzzStep {
  readonly left: ReplyTree;
  readonly right: ReplyTree;
  /** The last generated step. While the data is being compared, that is not the step whose replies differ. */
  readonly latest: FuzzStep | undefined;
  /** The usual comparison for this request. */
  readonly agree: (left: ReplyTree, right: ReplyTree) => boolean;
}

export interface Allowance {
  readonly name: string;
  readonly reason: string;
  /** Matches the full names of the commands that it applies to. By default it applies to all. */
  readonly commands?: RegExp;
  /** It applies only when one of the servers is older than this version. */
  readonly before?: string;
  /**
   * Requests that look at the data before the step. They cannot be sent in a transaction, so there the step is skipped.
   */
  readonly probe?: (step: FuzzStep) => readonly RequestWords[];
  /** Whether to skip the step. `probed` has one server's replies to the probe. */
  readonly forbids?: (step: FuzzStep, probed: readonly ReplyTree[]) => boolean;
  readonly accepts?: (difference: ReplyDifference) => boolean;
  /** The data is compared right after the step, before a difference can spread. */
  readonly inspectsAfter?: (step: FuzzStep) => boolean;
  /** The servers may hold different data after it, so the round ends. */
  readonly spoilsData?: boolean;
}

/** The allowances that apply, given the version of the oldest server. */
export class Allowances {
  private readonly inForce: readonly Allowance[];

  constructor(all: readonly Allowance[], oldestVersion: string) {
    this.inForce = all.filter(({ before }) => before === undefined || isOlder(oldestVersion, before));
  }

  covering({ grammar }: FuzzStep): Allowance[] {
    return this.inForce.filter(({ commands }) => commands?.test(grammar.name) ?? true);
  }

  accepting(difference: ReplyDifference): Allowance | undefined {
    return this.covering(difference).find(({ accepts }) => accepts?.(difference));
  }
}
