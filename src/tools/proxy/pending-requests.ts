import { replyRedactor } from '../../core/engine/commands/redaction.ts';
import { type Reply, ReplyError } from '../../core/resp/reply.ts';
import { PairingError, type ProxiedRequest } from './proxied-request.ts';

/** Matches the errors with which servers refuse CLIENT REPLY. Any other error might answer a later request instead. */
const REFUSAL = /^(NOAUTH|BUSY)\b|client\|reply|unknown (sub)?command ['`"](client|reply)\b/i;
const COMPACTED_AFTER = 1024;

/** The requests of a connection that have no reply yet. Some never get one, because of CLIENT REPLY. */
export class PendingRequests {
  heldBytes = 0;
  private waiting: (ProxiedRequest | undefined)[] = [];
  private first = 0;
  private isOff = false;
  private skipsNext = false;
  /** CLIENT REPLY SKIP was assumed to be accepted, although the error that followed might have been its refusal. */
  private isGuessing = false;
  private readonly onUnanswered: (exchange: ProxiedRequest) => void;

  constructor(onUnanswered: (exchange: ProxiedRequest) => void) {
    this.onUnanswered = onUnanswered;
  }

  get head(): ProxiedRequest | undefined {
    return this.waiting[this.first];
  }

  push(exchange: ProxiedRequest): void {
    this.waiting.push(exchange);
    this.heldBytes += exchange.heldBytes;
  }

  /** Removes the request that `reply` begins to answer, and the unanswered ones before it. */
  take(reply: Reply, isInTransaction: boolean): ProxiedRequest {
    for (let head = this.head; head !== undefined; head = this.head) {
      if (this.isAnswered(head, isInTransaction) || this.isRefused(head, reply)) return this.takeAnswered(head, reply);
      this.isGuessing ||= reply instanceof ReplyError && head.replyMode === 'SKIP';
      this.passOver(head);
    }
    throw new PairingError('the server sent a reply that no request asked for');
  }

  /** Drops the first requests if they will get no reply, assuming that any CLIENT REPLY among them is accepted. */
  dropUnanswered(isInTransaction: boolean): void {
    for (let head = this.head; head !== undefined && !this.isAnswered(head, isInTransaction); head = this.head) {
      this.passOver(head);
    }
  }

  private isAnswered({ traits, request, replyMode }: ProxiedRequest, isInTransaction: boolean): boolean {
    if (replyMode === 'ON' && !isInTransaction) return true;
    if (this.skipsNext) return false;
    if (this.isOff) return traits.connection === 'reset' && request.length === 1;
    if (isInTransaction) return true;
    const { unansweredWith } = traits;
    return replyMode === undefined && !(unansweredWith !== undefined && request.at(1)?.isToken(unansweredWith));
  }

  private isRefused({ replyMode }: ProxiedRequest, reply: Reply): boolean {
    if (!(reply instanceof ReplyError) || replyMode === undefined || this.isOff || this.skipsNext) return false;
    const hasLaterAnswer = replyMode === 'SKIP' && this.waiting.length > this.first + 2;
    return !hasLaterAnswer || REFUSAL.test(reply.text);
  }

  private takeAnswered(exchange: ProxiedRequest, reply: Reply): ProxiedRequest {
    this.shift(exchange);
    this.skipsNext = false;
    if (!(reply instanceof ReplyError)) this.isOff = false;
    return this.withoutRisk(exchange);
  }

  private passOver(exchange: ProxiedRequest): void {
    const { traits, replyMode } = this.withoutRisk(exchange);
    this.shift(exchange);
    this.isOff = replyMode === 'OFF' || (this.isOff && traits.connection !== 'reset');
    this.skipsNext = replyMode === 'SKIP' && !this.isOff;
    this.onUnanswered(exchange);
  }

  /** A reply that is paired with the wrong request would not be redacted. */
  private withoutRisk(exchange: ProxiedRequest): ProxiedRequest {
    if (!this.isGuessing || replyRedactor(exchange.request) === undefined) return exchange;
    throw new PairingError('an error after CLIENT REPLY SKIP leaves it unsure which reply may hold a secret');
  }

  private shift({ heldBytes }: ProxiedRequest): void {
    this.heldBytes -= heldBytes;
    this.waiting[this.first++] = undefined;
    if (this.first < COMPACTED_AFTER || this.first * 2 < this.waiting.length) return;
    this.waiting = this.waiting.slice(this.first);
    this.first = 0;
  }
}
