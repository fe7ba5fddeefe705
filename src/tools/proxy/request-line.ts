import { replyRedactor } from '../../core/engine/commands/redaction.ts';
import { type Reply, ReplyError } from '../../core/resp/reply.ts';
import { type Exchange, LostTrack } from './exchange.ts';

/** How servers refuse CLIENT REPLY itself. Any other error may as well answer a later request. */
const REFUSAL = /^(NOAUTH|BUSY)\b|client\|reply|unknown (sub)?command ['`"](client|reply)\b/i;
const COMPACTED_AFTER = 1024;

/** The requests of a connection that wait for the server, some of which it will pass over in silence. */
export class RequestLine {
  heldBytes = 0;
  private waiting: (Exchange | undefined)[] = [];
  private first = 0;
  private isOff = false;
  private skipsNext = false;
  /** A silence was taken to mean that CLIENT REPLY was accepted, where it did not prove that. */
  private isGuessing = false;
  private readonly onUnanswered: (exchange: Exchange) => void;

  constructor(onUnanswered: (exchange: Exchange) => void) {
    this.onUnanswered = onUnanswered;
  }

  get head(): Exchange | undefined {
    return this.waiting[this.first];
  }

  push(exchange: Exchange): void {
    this.waiting.push(exchange);
    this.heldBytes += exchange.heldBytes;
  }

  /** Removes the request that `reply` begins to answer, and the unanswered ones before it. */
  take(reply: Reply, isInTransaction: boolean): Exchange {
    for (let head = this.head; head !== undefined; head = this.head) {
      if (this.isAnswered(head, isInTransaction) || this.isRefused(head, reply)) return this.takeAnswered(head, reply);
      this.isGuessing ||= reply instanceof ReplyError && head.replyMode === 'SKIP';
      this.passOver(head);
    }
    throw new LostTrack('the server sent a reply that no request asked for');
  }

  /** Passes over the unanswered requests at the head, without waiting to see whether a CLIENT REPLY is refused. */
  dropUnanswered(isInTransaction: boolean): void {
    for (let head = this.head; head !== undefined && !this.isAnswered(head, isInTransaction); head = this.head) {
      this.passOver(head);
    }
  }

  private isAnswered({ traits, request, replyMode }: Exchange, isInTransaction: boolean): boolean {
    if (replyMode === 'ON' && !isInTransaction) return true;
    if (this.skipsNext) return false;
    if (this.isOff) return traits.connection === 'reset' && request.length === 1;
    if (isInTransaction) return true;
    const { unansweredWith } = traits;
    return replyMode === undefined && !(unansweredWith !== undefined && request.at(1)?.isToken(unansweredWith));
  }

  private isRefused({ replyMode }: Exchange, reply: Reply): boolean {
    if (!(reply instanceof ReplyError) || replyMode === undefined || this.isOff || this.skipsNext) return false;
    const hasLaterAnswer = replyMode === 'SKIP' && this.waiting.length > this.first + 2;
    return !hasLaterAnswer || REFUSAL.test(reply.text);
  }

  private takeAnswered(exchange: Exchange, reply: Reply): Exchange {
    this.shift(exchange);
    this.skipsNext = false;
    if (!(reply instanceof ReplyError)) this.isOff = false;
    return this.withoutRisk(exchange);
  }

  private passOver(exchange: Exchange): void {
    const { traits, replyMode } = this.withoutRisk(exchange);
    this.shift(exchange);
    this.isOff = replyMode === 'OFF' || (this.isOff && traits.connection !== 'reset');
    this.skipsNext = replyMode === 'SKIP' && !this.isOff;
    this.onUnanswered(exchange);
  }

  /** A reply that is paired with the wrong request would not be redacted. */
  private withoutRisk(exchange: Exchange): Exchange {
    if (!this.isGuessing || replyRedactor(exchange.request) === undefined) return exchange;
    throw new LostTrack('an error after CLIENT REPLY SKIP leaves it unsure which reply may hold a secret');
  }

  private shift({ heldBytes }: Exchange): void {
    this.heldBytes -= heldBytes;
    this.waiting[this.first++] = undefined;
    if (this.first < COMPACTED_AFTER || this.first * 2 < this.waiting.length) return;
    this.waiting = this.waiting.slice(this.first);
    this.first = 0;
  }
}
