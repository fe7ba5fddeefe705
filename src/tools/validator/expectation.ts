import type { Argv } from '../../core/bytes/bytes.ts';
import { type Protocol, type Reply, ReplyError } from '../../core/resp/reply.ts';
import { protocolSetBy } from '../../features/recording/reqres.ts';
import { allowedBranches, type ContractBranch, type Contracts, findFitting, type ReplyContract } from './contract.ts';
import type { Coverage } from './coverage.ts';
import { explain } from './explain.ts';
import { brokenPushRule, changesSubscriptions, isUnasked, pushKind, subscriptionsLeft } from './pushes.ts';
import { counted } from './show.ts';
import { WireNode, withoutAttributes } from './wire-node.ts';

/** The replies of a record, or of an EXEC, that are still to be accounted for. */
export class ReplyCursor {
  protocol: Protocol;
  /** How many of the last replies belong to later commands. */
  reserved = 0;
  private readonly replies: readonly Reply[];
  private position = 0;

  constructor(replies: readonly Reply[], protocol: Protocol) {
    this.replies = replies;
    this.protocol = protocol;
  }

  /** The next reply to the command `name`. Skips any pushes before it, and throws a BrokenRule if one is malformed. */
  peek(name: string): WireNode | undefined {
    for (; this.position < this.replies.length; this.position++) {
      const node = new WireNode(this.replies[this.position], this.protocol);
      if (!isUnasked(node, name)) return node;
      const rule = brokenPushRule(node);
      if (rule !== undefined) throw new BrokenRule(rule);
    }
    return undefined;
  }

  get hasSpare(): boolean {
    return this.position < this.replies.length - this.reserved;
  }

  advance(): void {
    this.position++;
  }
}

/** Thrown for an invalid reply. It is not an `Error`, because a log may have millions and none needs a stack trace. */
export class BrokenRule {
  readonly rule: string;

  constructor(rule: string) {
    this.rule = rule;
  }
}

/** The replies that one request may get. It keeps none of the request's bytes, so it can be held until an EXEC. */
export class Expectation {
  readonly name: string;
  readonly contract: ReplyContract | undefined;
  readonly newProtocol: Protocol | undefined;
  private readonly allowed: readonly ContractBranch[];
  private readonly argumentCount: number;
  private readonly coverage: Coverage | undefined;

  constructor(request: Argv, contracts: Contracts, defaultProtocol: Protocol, coverage?: Coverage) {
    const { name, contract } = contracts.find(request);
    this.name = name;
    this.contract = contract;
    this.newProtocol = protocolSetBy(request, defaultProtocol);
    this.allowed = contract === undefined ? [] : allowedBranches(contract, request);
    this.argumentCount = request.length - 1;
    this.coverage = coverage;
  }

  /** Takes this request's replies from the cursor, and updates the cursor's protocol. Throws a BrokenRule. */
  take(cursor: ReplyCursor): void {
    const first = cursor.peek(this.name);
    if (first === undefined) throw new BrokenRule('the request has no reply');
    cursor.advance();
    if (withoutAttributes(first.reply) instanceof ReplyError) return;
    cursor.protocol = this.newProtocol ?? cursor.protocol;
    this.check(cursor.protocol === first.protocol ? first : new WireNode(first.reply, cursor.protocol));
    if (changesSubscriptions(this.name)) this.takeConfirmations(first, cursor);
    else if (this.contract?.repeated) this.takeRepeats(cursor);
  }

  private check(node: WireNode): void {
    const { contract, allowed } = this;
    if (contract === undefined) return;
    if (findFitting(allowed, node) === undefined) throw new BrokenRule(explain(contract, allowed, node));
    this.coverage?.note(allowed, node);
  }

  private takeConfirmations(first: WireNode, cursor: ReplyCursor): void {
    const { name, argumentCount } = this;
    let count = Number(pushKind(first) === name);
    for (let last = first; argumentCount === 0 || count < argumentCount; count++) {
      const node = cursor.peek(name);
      if (node === undefined || pushKind(node) !== name) break;
      // When leaving all channels, the count falls by one each time. Inside EXEC, nothing else shows where those
      // replies end.
      if (argumentCount === 0 && subscriptionsLeft(node) !== subscriptionsLeft(last) - 1) break;
      this.check(node);
      cursor.advance();
      last = node;
    }
    const wanted = Math.max(argumentCount, 1);
    if (count < wanted) throw new BrokenRule(`expected ${counted(wanted, `"${name}" confirmation`)}, found ${count}`);
  }

  private takeRepeats(cursor: ReplyCursor): void {
    for (let node = cursor.peek(this.name); node && cursor.hasSpare; node = cursor.peek(this.name)) {
      if (findFitting(this.allowed, node) === undefined) return;
      this.coverage?.note(this.allowed, node);
      cursor.advance();
    }
  }
}
