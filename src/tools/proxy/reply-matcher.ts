import { isArrayReply, type Protocol, Push, type Reply, ReplyError, Status } from '../../core/resp/reply.ts';
import type { RecordedClient, Recorder } from '../../features/recording/recorder.ts';
import { protocolSetBy } from '../../features/recording/reqres.ts';
import { changesSubscriptions, isSubscriberPush, pushKind } from '../validator/pushes.ts';
import { endsTransaction } from '../validator/transaction-tracker.ts';
import { WireNode } from '../validator/wire-node.ts';
import { PendingRequests } from './pending-requests.ts';
import { asSent, PairingError, type ProxiedRequest, REPLICATION } from './proxied-request.ts';
import { SubscriptionCounts } from './subscriptions.ts';

const MONITOR_LINE = /^\d+\.\d+ \[/;

export interface ReplyMatcherOptions {
  readonly recorder: Pick<Recorder, 'record' | 'abandon'>;
  /** The protocol that the server speaks before HELLO and after RESET. */
  readonly defaultProtocol: Protocol;
}

/**
 * An EXEC whose array has arrived. A queued SUBSCRIBE may have several replies, so the last replies may follow the
 * array.
 */
interface Execution {
  readonly exec: ProxiedRequest;
  answered: number;
}

/** Pairs the replies of one connection with its requests, and records them. Throws PairingError. */
export class ReplyMatcher implements RecordedClient {
  protocol: Protocol;
  isInTransaction = false;
  readonly requests = new PendingRequests((exchange) => this.assumeSuccess(exchange));
  /** The memory held for the open transaction. */
  queuedBytes = 0;
  private readonly options: ReplyMatcherOptions;
  private queued: ProxiedRequest[] = [];
  private subscriptions = new SubscriptionCounts();
  private isMonitoring = false;
  /** A subscription request that is still waiting for some of its confirmations. */
  private current: ProxiedRequest | undefined = undefined;
  private execution: Execution | undefined = undefined;

  constructor(options: ReplyMatcherOptions) {
    this.options = options;
    this.protocol = options.defaultProtocol;
  }

  get isMidAnswer(): boolean {
    return this.current !== undefined || this.execution !== undefined;
  }

  /** The request that the server's next reply is most likely for. */
  get next(): ProxiedRequest | undefined {
    return this.execution ? this.queued[this.execution.answered] : (this.current ?? this.requests.head);
  }

  receive(reply: Reply): void {
    if (this.isUnasked(reply)) return;
    if (this.execution !== undefined) this.receiveInExecution(reply, this.execution);
    else this.answer(this.current ?? this.takeRequest(reply), reply);
  }

  end(): void {
    this.options.recorder.abandon(this);
  }

  private isUnasked(reply: Reply): boolean {
    if (reply instanceof Status) return this.isMonitoring && MONITOR_LINE.test(reply.text);
    if (!(reply instanceof Push) && !this.mayBeResp2Push(reply)) return false;
    const node = new WireNode(reply, reply instanceof Push ? 3 : 2);
    const kind = pushKind(node) ?? '';
    if (changesSubscriptions(kind) && this.awaitsConfirmation(kind)) return false;
    if (!(reply instanceof Push) && !isSubscriberPush(kind)) return false;
    this.subscriptions.note(node);
    return true;
  }

  private awaitsConfirmation(kind: string): boolean {
    if (!this.isMidAnswer) this.requests.dropUnanswered(this.isInTransaction);
    return kind === this.next?.name;
  }

  /** To a RESP2 subscriber an array may be a message. Only inside EXEC can it be the reply of an ordinary command. */
  private mayBeResp2Push(reply: Reply): boolean {
    const mayBeData = this.execution !== undefined && !changesSubscriptions(this.next?.name ?? '');
    return this.protocol === 2 && isArrayReply(reply) && this.subscriptions.hasAny && !mayBeData;
  }

  private takeRequest(reply: Reply): ProxiedRequest {
    const exchange = this.requests.take(reply, this.isInTransaction);
    if (exchange.traits.connection === 'monitor' && this.isMonitoring)
      throw new PairingError('a second MONITOR may or may not be answered');
    if (exchange.beginsReplication && !(reply instanceof ReplyError)) throw new PairingError(REPLICATION);
    return exchange;
  }

  private answer(exchange: ProxiedRequest, reply: Reply): void {
    if (exchange.traits.transaction === 'execute' && isArrayReply(reply)) {
      this.execute(exchange, reply);
    } else if (this.isInTransaction && reply instanceof Status && reply.text === 'QUEUED') {
      this.queued.push(exchange);
      this.queuedBytes += exchange.heldBytes;
      this.record(exchange, reply);
    } else {
      this.current = this.collect(exchange, reply) ? undefined : exchange;
      if (this.current === undefined) this.record(exchange, exchange.answer);
    }
  }

  /** Adds a reply to the request's answer, and returns whether the answer is now complete. */
  private collect(exchange: ProxiedRequest, reply: Reply): boolean {
    const { name, traits, request, replies } = exchange;
    replies.push(reply);
    if (reply instanceof ReplyError) {
      if (traits.transaction === 'execute') this.endTransaction();
      return true;
    }
    this.applySuccess(exchange);
    if (!changesSubscriptions(name)) return true;
    const node = new WireNode(reply, reply instanceof Push ? 3 : 2);
    if (pushKind(node) !== name) return true;
    this.subscriptions.note(node);
    return request.length > 1 ? replies.length === request.length - 1 : !this.subscriptions.hasAnyFor(name);
  }

  private execute(exec: ProxiedRequest, items: readonly Reply[]): void {
    if (this.queued.some(({ replyMode }) => replyMode === 'OFF' || replyMode === 'SKIP')) {
      throw new PairingError('a transaction turned replies off');
    }
    if (items.length !== this.queued.length || items.length === 0) {
      // A wrong number of replies is recorded as it is, for the validator to report.
      this.endTransaction();
      this.record(exec, items.map(asSent));
      return;
    }
    this.execution = { exec, answered: 0 };
    for (const item of items) this.receive(item);
  }

  private receiveInExecution(reply: Reply, execution: Execution): void {
    const { queued } = this;
    if (!this.collect(queued[execution.answered], reply) || ++execution.answered < queued.length) return;
    this.execution = undefined;
    this.endTransaction();
    this.record(
      execution.exec,
      queued.map(({ answer }) => answer),
    );
  }

  private applySuccess({ traits, request }: ProxiedRequest): void {
    const { transaction, connection } = traits;
    this.protocol = protocolSetBy(request, this.options.defaultProtocol) ?? this.protocol;
    if (transaction === 'begin') this.isInTransaction = true;
    if (connection === 'monitor') this.isMonitoring = true;
    if (endsTransaction(traits)) this.endTransaction();
    if (connection !== 'reset') return;
    this.isMonitoring = false;
    this.subscriptions = new SubscriptionCounts();
  }

  private assumeSuccess(exchange: ProxiedRequest): void {
    const { name, traits, replyMode } = exchange;
    const changesReplies =
      traits.connection === 'protocol' || traits.connection === 'monitor' || changesSubscriptions(name);
    if (changesReplies || (this.isInTransaction && replyMode !== undefined)) {
      throw new PairingError(`${name.toUpperCase()} was sent while replies were off`);
    }
    this.applySuccess(exchange);
  }

  private endTransaction(): void {
    this.isInTransaction = false;
    this.queued = [];
    this.queuedBytes = 0;
  }

  private record({ request }: ProxiedRequest, reply: Reply): void {
    this.options.recorder.record(this, request, reply);
  }
}
