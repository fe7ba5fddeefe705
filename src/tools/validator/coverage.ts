import { type ContractBranch, fits, type ReplyContract } from './contract.ts';
import type { WireNode } from './wire-node.ts';

/** `set#2` for the second branch of SET's reply schema. */
export function branchId(command: string, index: number): string {
  return `${command}#${index + 1}`;
}

/** Collects the reply branches that valid records reach. */
export class Coverage {
  private readonly contracts: readonly ReplyContract[];
  private readonly reached = new Set<ContractBranch>();

  constructor(contracts: readonly ReplyContract[]) {
    this.contracts = contracts;
  }

  /** A reply reaches each allowed branch that it fits, since nothing tells which of them the server meant. */
  note(allowed: readonly ContractBranch[], node: WireNode): void {
    for (const branch of allowed) if (!this.reached.has(branch) && fits(branch, node)) this.reached.add(branch);
  }

  /** Returns what was reached, and starts again from nothing. */
  takeIds(): string[] {
    const ids = this.contracts.flatMap(({ name, branches }) =>
      branches.flatMap((branch, index) => (this.reached.has(branch) ? [branchId(name, index)] : [])),
    );
    this.reached.clear();
    return ids;
  }
}
