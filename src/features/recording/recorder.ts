import type { Argv } from '../../core/bytes/bytes.ts';
import { type Items, LazyList, type Visitor } from '../../core/bytes/lazy-list.ts';
import { type ReplyRedactor, redactRequest, replyRedactor } from '../../core/engine/commands/redaction.ts';
import type { Engine } from '../../core/engine/engine.ts';
import { freeze } from '../../core/resp/encoder.ts';
import { ChunkPool, type ChunkWriter, OutputBuffer } from '../../core/resp/output-buffer.ts';
import {
  Encoded,
  isArrayReply,
  type Protocol,
  Replies,
  type Reply,
  ReplyError,
  Status,
} from '../../core/resp/reply.ts';
import { ReplyDecoder } from '../../core/resp/reply-decoder.ts';
import { encodeMarker, encodeRecord, protocolSetBy } from './reqres.ts';
import { traitsOfRequest } from './request-traits.ts';

/**
 * The most that is held back for the open transactions of all clients. Beyond it, a transaction is written in parts.
 */
const MAX_HELD_BYTES = 64 * 1024 * 1024;

/** A connection, in the state that the request being recorded has left it in. */
export interface RecordedClient {
  readonly protocol: Protocol;
  readonly isInTransaction: boolean;
}

/**
 * The records of a client's MULTI. They are held back until it ends, so that no other client's records come between.
 */
interface HeldTransaction {
  readonly records: OutputBuffer;
  readonly protocol: Protocol;
  /** The redactors for the replies inside EXEC, by the command's place in the queue. */
  readonly redactors: Map<number, ReplyRedactor>;
  queueLength: number;
  isWhole: boolean;
}

export interface RecorderOptions {
  readonly writer: ChunkWriter;
  /** The protocol that the log's reader is told to assume. */
  readonly defaultProtocol: Protocol;
  /** Whether the log already has records. */
  readonly isContinued: boolean;
  /** Writes a marker after each RESET, so that a reader need not be told the default protocol. */
  readonly marksResets?: boolean;
}

/** Writes each request with its reply, in the .reqres format, before the reply is sent. */
export class Recorder {
  /** Counts the records that are held back too, but no markers. */
  recordCount = 0;
  private readonly marksResets: boolean;
  private readonly writer: ChunkWriter;
  private readonly defaultProtocol: Protocol;
  private readonly output = new OutputBuffer(new ChunkPool(1));
  private readonly held = new Map<RecordedClient, HeldTransaction>();
  private heldBytes = 0;
  /** The protocol that a reader will assume for the next record. Undefined if the reader needs a marker first. */
  private assumedProtocol: Protocol | undefined;

  constructor({ writer, defaultProtocol, isContinued, marksResets = false }: RecorderOptions) {
    this.marksResets = marksResets;
    this.writer = writer;
    this.defaultProtocol = defaultProtocol;
    this.assumedProtocol = isContinued ? undefined : defaultProtocol;
  }

  attachTo(engine: Engine): void {
    const { clients } = engine;
    clients.addStateOwner({
      forget: (client) => {
        // A client that is still connected has sent RESET, whose own record will end its transaction.
        if (clients.withId(client.id) === undefined) this.abandon(client);
      },
    });
    engine.answered.add((client, request, reply) => this.record(client, request, reply));
  }

  /** Writes the records that were held back for a client that has disconnected. */
  abandon(client: RecordedClient): void {
    const transaction = this.held.get(client);
    if (transaction === undefined) return;
    this.held.delete(client);
    this.release(transaction, undefined);
  }

  /** The reply to EXEC is an array with one item for each queued command. */
  record(client: RecordedClient, request: Argv, reply: Reply): void {
    if (!fitsFormat(request, reply)) return;
    this.recordCount++;
    this.write(client, request, reply);
    if (this.marksResets && traitsOfRequest(request).connection === 'reset') this.assumedProtocol = undefined;
  }

  private write(client: RecordedClient, request: Argv, reply: Reply): void {
    const transaction = this.held.get(client) ?? this.holdIfBegun(client);
    const newProtocol = reply instanceof ReplyError ? undefined : protocolSetBy(request, this.defaultProtocol);
    if (transaction !== undefined) {
      this.addToTransaction(client, transaction, request, reply);
      if (client.isInTransaction) return;
      this.held.delete(client);
      this.release(transaction, transaction.isWhole ? (newProtocol ?? client.protocol) : undefined);
      return;
    }
    if (newProtocol === undefined || this.assumedProtocol === undefined) this.announce(client.protocol);
    this.assumedProtocol = newProtocol ?? client.protocol;
    encodeRecord(this.output, redactRequest(request), redacted(reply, replyRedactor(request)), client.protocol);
    this.output.drain(this.writer);
  }

  private holdIfBegun(client: RecordedClient): HeldTransaction | undefined {
    if (!client.isInTransaction) return undefined;
    const records = new OutputBuffer(new ChunkPool(0));
    const transaction = { records, protocol: client.protocol, redactors: new Map(), queueLength: 0, isWhole: true };
    this.held.set(client, transaction);
    return transaction;
  }

  private addToTransaction(client: RecordedClient, transaction: HeldTransaction, request: Argv, reply: Reply): void {
    const { records, redactors } = transaction;
    const redactor = replyRedactor(request);
    if (reply instanceof Status && reply.text === 'QUEUED') {
      if (redactor !== undefined) redactors.set(transaction.queueLength, redactor);
      transaction.queueLength++;
    }
    const isRedactedExec = redactors.size > 0 && (isArrayReply(reply) || reply instanceof LazyList);
    const safeReply = isRedactedExec ? redactedItems(reply, redactors) : redacted(reply, redactor);
    this.heldBytes -= records.length;
    encodeRecord(records, redactRequest(request), safeReply, client.protocol);
    this.heldBytes += records.length;
    if (this.heldBytes <= MAX_HELD_BYTES || !client.isInTransaction) return;
    transaction.isWhole = false;
    this.release(transaction, undefined);
  }

  private release({ records, protocol }: HeldTransaction, assumedAfter: Protocol | undefined): void {
    if (records.length === 0) return;
    this.announce(protocol);
    this.output.drain(this.writer);
    this.heldBytes -= records.length;
    records.drain(this.writer);
    this.assumedProtocol = assumedAfter;
  }

  private announce(protocol: Protocol): void {
    if (protocol !== this.assumedProtocol) encodeMarker(this.output, protocol);
  }
}

/** A request without a reply cannot be recorded. Nor can one that starts replication, whose stream is not RESP. */
function fitsFormat(request: Argv, reply: Reply): boolean {
  if (reply instanceof Replies && reply.items.length === 0) return false;
  return traitsOfRequest(request).connection !== 'replication';
}

function redactedItems(items: Items<Reply>, redactors: ReadonlyMap<number, ReplyRedactor>): Reply {
  return new LazyList(items.length, (visit: Visitor<Reply>) => {
    let place = 0;
    items.forEach((item) => void visit(redacted(item, redactors.get(place++))));
  });
}

function redacted(reply: Reply, redactor: ReplyRedactor | undefined): Reply {
  if (redactor === undefined) return reply;
  // A reply may be encoded already, as inside EXEC, and must then keep the form of its protocol.
  const decoder = reply instanceof Encoded ? ReplyDecoder.keepingNulls() : new ReplyDecoder();
  decoder.feed(freeze(reply, 3).bytes.toBuffer());
  const safe = redactor(decoder.next() ?? null);
  return reply instanceof Encoded ? freeze(safe, 3) : safe;
}
