import { isOlder, type Request, type Step } from './requests/grammar.ts';
import type { Tree } from './tree.ts';

/** Two replies that do not agree. Either server may be on either side. */
export interface Difference extends Step {
  readonly left: Tree;
  readonly right: Tree;
  /** The last fuzzed step. It is this one unless the data is being compared. */
  readonly latest: Step | undefined;
  /** The usual comparison for this request. */
  readonly agree: (left: Tree, right: Tree) => boolean;
}

export interface Allowance {
  readonly name: string;
  readonly reason: string;
  /** By default, all. */
  readonly commands?: RegExp;
  /** It holds only against a server older than this. */
  readonly before?: string;
  /** Requests to send first. Inside a transaction that cannot be done, so the step is left out. */
  readonly probe?: (step: Step) => readonly Request[];
  /** The step is not sent. `probed` has one server's replies to the probe. */
  readonly forbids?: (step: Step, probed: readonly Tree[]) => boolean;
  readonly excuses?: (difference: Difference) => boolean;
  /** The data is compared right after the step, before a difference can spread. */
  readonly inspectsAfter?: (step: Step) => boolean;
  /** The servers may hold different data after it, so the round ends. */
  readonly spoilsData?: boolean;
}

/** Those that hold against one version. */
export class Allowances {
  private readonly inForce: readonly Allowance[];

  constructor(all: readonly Allowance[], oldestVersion: string) {
    this.inForce = all.filter(({ before }) => before === undefined || isOlder(oldestVersion, before));
  }

  covering({ grammar }: Step): Allowance[] {
    return this.inForce.filter(({ commands }) => commands?.test(grammar.name) ?? true);
  }

  excusing(difference: Difference): Allowance | undefined {
    return this.covering(difference).find(({ excuses }) => excuses?.(difference));
  }
}
