import type { Argv } from '../../bytes/bytes.ts';
import { BytesList } from '../../bytes/bytes-list.ts';
import { type Items, mapItems } from '../../bytes/lazy-list.ts';
import { Encoded, NULL_ARRAY, type NullArray, type Reply, ReplyError, Status } from '../../resp/reply.ts';
import { TOO_LARGE_FOR_HEAP } from '../../store/heap/heap-guard.ts';
import { ARGUMENT_BYTES } from '../../store/heap/heap-room.ts';
import type { Client } from '../clients/client.ts';
import type { ClientStateOwner } from '../clients/clients.ts';
import { requestBytes } from '../clients/state-bytes.ts';
import type { Command } from '../commands/command.ts';
import { type RequestList, type Requests, withRequest } from '../keyspace/request-list.ts';
import type { Caller } from './caller.ts';
import type { Gates } from './gates.ts';
import type { Watches } from './watches.ts';

const QUEUED = new Status('QUEUED');
const ABORTED = new ReplyError('EXECABORT Transaction discarded because of previous errors.');

/** An error such as MOVED. EXEC returns it without the usual EXECABORT, because the client acts on its code. */
export class Redirection extends ReplyError {}

export interface QueuedRequest {
  readonly command: Command;
  readonly argv: Argv;
}

interface Transaction {
  queue: RequestList<QueuedRequest>;
  queuedBytes: number;
  hasRefusal: boolean;
}

/** The commands that clients have queued since MULTI. */
export class Transactions implements ClientStateOwner {
  private readonly caller: Caller;
  private readonly watches: Watches;
  private readonly gates: Gates;
  private readonly open = new Map<Client, Transaction>();

  constructor(caller: Caller, watches: Watches, gates: Gates) {
    this.gates = gates;
    this.caller = caller;
    this.watches = watches;
  }

  begin(client: Client): void {
    this.open.set(client, { queue: [], queuedBytes: 0, hasRefusal: false });
    client.isInTransaction = true;
  }

  queues(client: Client, command: Command): boolean {
    return client.isInTransaction && command.traits.transaction === undefined;
  }

  enqueue(client: Client, command: Command, argv: Argv): Status | ReplyError {
    const transaction = this.open.get(client);
    // A transaction that cannot run need not be kept.
    if (transaction !== undefined && !transaction.hasRefusal) {
      if (!client.db.store.heap.hasRoomFor(argv.length * ARGUMENT_BYTES)) {
        this.caller.countRejection(command, TOO_LARGE_FOR_HEAP);
        return this.refuse(client, command, TOO_LARGE_FOR_HEAP);
      }
      const request = { command, argv: argv.map((word) => word.copy()) };
      transaction.queue = withRequest(transaction.queue, request, isSameCommand);
      const bytes = requestBytes(argv);
      transaction.queuedBytes += bytes;
      client.stateBytes += bytes;
    }
    return QUEUED;
  }

  /** Counts towards the client's query buffer limit. */
  queuedBytes(client: Client): number {
    return client.isInTransaction ? (this.open.get(client)?.queuedBytes ?? 0) : 0;
  }

  queueLength(client: Client): number {
    return this.open.get(client)?.queue.length ?? 0;
  }

  /** The commands that a request would run: the queued ones for EXEC, and otherwise its own. */
  expand(client: Client, command: Command, argv: Argv): Requests<QueuedRequest> {
    const queue = command.traits.transaction === 'execute' ? this.open.get(client)?.queue : undefined;
    return queue ?? [{ command, argv }];
  }

  /** Marks the client's transaction as failed, because a gate has refused a request. Returns the error to send. */
  refuse(client: Client, command: Command | undefined, refusal: ReplyError): ReplyError {
    const transaction = this.open.get(client);
    if (transaction !== undefined) transaction.hasRefusal = true;
    if (command?.traits.transaction !== 'execute') return refusal;
    this.forget(client);
    if (refusal instanceof Redirection) return refusal;
    return new ReplyError(`EXECABORT Transaction discarded because of: ${refusal.text.replace(/^ERR /, '')}`);
  }

  /** Runs the queued commands, unless one was refused or a watched key has changed. */
  execute(client: Client): Items<Encoded> | NullArray {
    const transaction = this.open.get(client);
    const hasSeenChange = this.watches.hasSeenChange(client);
    this.forget(client);
    if (transaction === undefined || transaction.hasRefusal) throw ABORTED;
    if (hasSeenChange) return NULL_ARRAY;
    client.mayBlock = false;
    try {
      // Each reply is encoded at once, because the next command may change the bytes it points at.
      const replies = new BytesList();
      for (const { command, argv } of transaction.queue) {
        replies.pushLoose(client.link.keep(this.runQueued(client, command, argv), client.protocol).bytes);
      }
      return mapItems(replies.items, (bytes) => new Encoded(bytes));
    } finally {
      client.mayBlock = true;
    }
  }

  forget(client: Client): void {
    client.stateBytes -= this.queuedBytes(client);
    this.open.delete(client);
    this.watches.forget(client);
    client.isInTransaction = false;
  }

  private runQueued(client: Client, command: Command, argv: Argv): Reply {
    const refusal = this.gates.refusal('exec', client, command, argv);
    if (refusal === undefined) return this.caller.call(client, command, argv);
    this.caller.tellRejected(client, command, argv, refusal);
    return refusal;
  }
}

export function isSameCommand(left: QueuedRequest, right: QueuedRequest): boolean {
  return left.command === right.command;
}
