import type { CommandTraits } from '../../../generated/traits.ts';
import { isArrayReply, type Protocol, type Reply, ReplyError, Status } from '../../core/resp/reply.ts';
import { markedProtocol } from '../../features/recording/reqres.ts';
import { traitsOfCommand } from '../../features/recording/request-traits.ts';
import type { Contracts } from './contract.ts';
import type { Coverage } from './coverage.ts';
import { BrokenRule, Expectation, ReplyCursor } from './expectation.ts';
import { kindOf } from './explain.ts';
import type { LogRecord } from './log-reader.ts';
import { changesSubscriptions } from './pushes.ts';
import { counted, showRequest } from './show.ts';
import { endsTransaction, type QueuedRecord, TransactionTracker } from './transaction-tracker.ts';
import { withoutAttributes } from './wire-node.ts';

export interface RecordResult {
  /** `get`, `config|get`. */
  readonly command: string;
  readonly hasSpec: boolean;
  readonly brokenRule: string | undefined;
  /** It is an EXEC whose commands cannot be told from the log, so the replies inside it were not checked. */
  readonly isUnmatched: boolean;
}

/** Checks the records of one log in order, keeping track of the protocol and of transactions. */
export class RecordChecker {
  private readonly contracts: Contracts;
  private readonly defaultProtocol: Protocol;
  private readonly coverage: Coverage | undefined;
  private protocol: Protocol;
  private transactions = new TransactionTracker();

  constructor(contracts: Contracts, defaultProtocol: Protocol, coverage?: Coverage) {
    this.contracts = contracts;
    this.coverage = coverage;
    this.defaultProtocol = defaultProtocol;
    this.protocol = defaultProtocol;
  }

  /** Returns undefined for a marker. */
  check(record: LogRecord): RecordResult | undefined {
    const { request, replies } = record;
    const marked = markedProtocol(request, replies[0]);
    if (marked !== undefined) {
      this.protocol = marked;
      this.transactions = new TransactionTracker();
      return undefined;
    }
    const expectation = new Expectation(request, this.contracts, this.defaultProtocol, this.coverage);
    let brokenRule: string | undefined;
    let isUnmatched = false;
    try {
      isUnmatched = !this.follow(record, expectation);
    } catch (thrown) {
      if (!(thrown instanceof BrokenRule)) throw thrown;
      brokenRule = thrown.rule;
    }
    return { command: expectation.name, hasSpec: expectation.contract !== undefined, brokenRule, isUnmatched };
  }

  /** Returns whether all of the record could be checked. */
  private follow({ number, request, replies }: LogRecord, expectation: Expectation): boolean {
    const { name } = expectation;
    const traits = traitsOfCommand(name);
    const cursor = new ReplyCursor(replies, this.protocol);
    const reply = withoutAttributes(cursor.peek(name)?.reply ?? null);
    if (reply instanceof Status && reply.text === 'QUEUED' && traits.transaction === undefined) {
      this.transactions.enqueue({ expectation, record: number, request: showRequest(request) });
      cursor.advance();
    } else if (traits.transaction === 'execute' && isArrayReply(reply)) {
      const queue = this.transactions.end();
      this.take(expectation, cursor);
      const after = replies.slice(replies.findIndex((other) => withoutAttributes(other) === reply) + 1);
      // Redis leaves DEBUG and the subscription commands out of its logs, so surplus replies are not a fault.
      if (queue === undefined || reply.length > queue.length) return false;
      this.checkTransaction(name, queue, reply, after);
      return true;
    } else {
      this.track(traits, reply);
      this.take(expectation, cursor);
    }
    if (expectation.contract !== undefined) requireEnd(cursor, name);
    return true;
  }

  private track(traits: CommandTraits, reply: Reply): void {
    const { transactions } = this;
    if (reply instanceof ReplyError) {
      if (traits.transaction === 'execute' && reply.code === 'EXECABORT') transactions.end();
    } else if (traits.transaction === 'begin') transactions.begin();
    else if (endsTransaction(traits)) transactions.end();
    else transactions.interrupt();
  }

  private take(expectation: Expectation, cursor: ReplyCursor): void {
    try {
      expectation.take(cursor);
    } finally {
      this.protocol = cursor.protocol;
    }
  }

  /**
   * A queued SUBSCRIBE counts once in the array's length but may have several replies. The last replies then come
   * `after` the array.
   */
  private checkTransaction(
    execName: string,
    queue: readonly QueuedRecord[],
    items: readonly Reply[],
    after: readonly Reply[],
  ): void {
    if (items.length < queue.length) {
      throw new BrokenRule(`expected ${counted(queue.length, 'reply', 'replies')}, found ${items.length}`);
    }
    const cursor = new ReplyCursor([...items, ...after], this.protocol);
    let firstRule: string | undefined;
    // It goes on after a fault, because a later HELLO still changes the protocol.
    for (const [index, { expectation, record, request }] of queue.entries()) {
      cursor.reserved = queue.length - index - 1;
      try {
        this.take(expectation, cursor);
      } catch (thrown) {
        if (!(thrown instanceof BrokenRule)) throw thrown;
        firstRule ??= `reply [${index}], to ${request} of record ${record}: ${thrown.rule}`;
      }
    }
    if (firstRule !== undefined) throw new BrokenRule(firstRule);
    // After a transaction that subscribes, a RESP2 client may get messages too.
    requireEnd(cursor, queue.map(({ expectation }) => expectation.name).find(changesSubscriptions) ?? execName);
  }
}

function requireEnd(cursor: ReplyCursor, name: string): void {
  const surplus = cursor.peek(name);
  if (surplus !== undefined) throw new BrokenRule(`${kindOf(surplus.reply)} follows the last reply`);
}
