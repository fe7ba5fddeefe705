import { type ArgumentCondition, type ArgumentCounts, holds } from '../../core/arguments/conditions.ts';
import type { Argv } from '../../core/bytes/bytes.ts';
import { startOf, type WireNode } from './wire-node.ts';

/** What Ajv says of a keyword that does not hold. */
export interface ShapeError {
  /** The path to the value, as alternating properties of a WireNode and positions: `/array/2/bulk`. */
  readonly instancePath: string;
  readonly keyword: string;
  readonly params: Readonly<Record<string, unknown>>;
}

/** An Ajv validator. It leaves the errors of its last call on itself. */
export interface Shape {
  (node: WireNode): boolean;
  readonly errors?: readonly ShapeError[] | null;
}

export interface ContractBranch {
  /** What the reply is, in words. */
  readonly summary: string;
  /** All must hold. */
  readonly when?: readonly ArgumentCondition[];
  /** The validator of the branch. If there is none, any reply fits. */
  readonly shape?: Shape;
}

/** What one command may answer, besides an error. */
export interface ReplyContract {
  /** `get`, `config|get`. */
  readonly name: string;
  readonly arity: number;
  /** One request gets any number of these replies. */
  readonly repeated?: boolean;
  readonly branches: readonly ContractBranch[];
  /** Takes a request of the right arity, and throws where the parser refuses it. */
  readonly countArguments?: (argv: Argv) => ArgumentCounts;
}

const LONGEST_NAME = 64;

/** Finds the contract of a request. */
export class Contracts {
  private readonly byName: ReadonlyMap<string, ReplyContract>;
  private readonly containers: ReadonlySet<string>;

  constructor(contracts: readonly ReplyContract[]) {
    this.byName = new Map(contracts.map((contract) => [contract.name, contract]));
    this.containers = new Set(contracts.filter(({ name }) => name.includes('|')).map(({ name }) => name.split('|')[0]));
  }

  /** The name is in lower case, and includes the subcommand where the specs know that there is one. */
  find(request: Argv): { readonly name: string; readonly contract: ReplyContract | undefined } {
    const word = (index: number): string => lowerCase(startOf(request[index], LONGEST_NAME));
    const first = word(0);
    const name = request.length > 1 && this.containers.has(first) ? `${first}|${word(1)}` : first;
    return { name, contract: first.includes('|') ? undefined : this.byName.get(name) };
  }
}

/** The branches that a request's arguments allow. If our parser refuses the request, all of them are allowed. */
export function allowedBranches(
  { arity, branches, countArguments }: ReplyContract,
  request: Argv,
): readonly ContractBranch[] {
  if (countArguments === undefined || (arity < 0 ? request.length < -arity : request.length !== arity)) return branches;
  try {
    const counts = countArguments(request);
    return branches.filter(({ when = [] }) => when.every((condition) => holds(condition, counts)));
  } catch {
    return branches;
  }
}

export function fits({ shape }: ContractBranch, node: WireNode): boolean {
  return shape === undefined || shape(node);
}

export function findFitting(branches: readonly ContractBranch[], node: WireNode): ContractBranch | undefined {
  return branches.find((branch) => fits(branch, node));
}

/** Changes only ASCII letters, so that the other bytes of a binary string stay intact. */
function lowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
