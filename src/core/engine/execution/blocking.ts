import { type Argv, Bytes } from '../../bytes/bytes.ts';
import { NO_REPLY, type Replies, type Reply, ReplyError } from '../../resp/reply.ts';
import type { TypeId } from '../../store/entry-tags.ts';
import type { Client } from '../clients/client.ts';
import type { ClientStateOwner } from '../clients/clients.ts';
import { requestBytes, requireRoomToWait } from '../clients/state-bytes.ts';
import type { Command } from '../commands/command.ts';
import type { CommandTable } from '../commands/command-table.ts';
import { type CommandWord, type Effects, type KeyObserver, toOwnedBytes } from '../keyspace/effects.ts';
import { KeyIndex } from '../keyspace/key-index.ts';
import type { CancelTimer } from '../time.ts';
import type { Caller } from './caller.ts';
import type { Gates } from './gates.ts';
import type { UnitOfWork } from './unit-of-work.ts';

const UNBLOCKED = new ReplyError('UNBLOCKED client unblocked via CLIENT UNBLOCK');

export interface Wait<TimedOut extends Reply> {
  readonly keys: readonly Bytes[];
  /** The request runs again when one of the keys changes and then holds a value of this type. */
  readonly type?: TypeId;
  /** Zero waits for ever. */
  readonly timeoutMs: number;
  /** The reply when the time is up, and at once where blocking is not allowed. */
  readonly timedOut: TimedOut;
  /** The request to run again, if not the same: XREAD's `$` must keep the meaning it had. */
  readonly retryAs?: readonly CommandWord[];
  /** Also run the request again when a key is deleted or changes its type, so that it can report that. */
  readonly wakesWhenGone?: boolean;
  /** Used in place of `timedOut` after a real wait, when the reply depends on what happened meanwhile. */
  readonly replyAtEnd?: () => TimedOut | ReplyError;
  /** Called when the wait ends, for any reason. */
  readonly onEnd?: () => void;
}

interface Waiter {
  readonly client: Client;
  readonly command: Command;
  /** As the client sent it. */
  readonly request: Argv;
  readonly retry: Argv;
  readonly keys: readonly string[];
  readonly type: TypeId | undefined;
  readonly replyAtEnd: () => Reply;
  readonly onEnd: (() => void) | undefined;
  readonly wakesWhenGone: boolean;
  readonly cancelTimer: CancelTimer | undefined;
}

export interface BlockingParts {
  readonly unit: UnitOfWork;
  readonly gates: Gates;
  readonly commands: CommandTable;
  readonly effects: Effects;
  readonly caller: Caller;
  readonly answer: (client: Client, request: Argv, reply: Reply) => void;
}

/** The clients that wait for a key. They are served in order of arrival, after the unit that fed the key has ended. */
export class Blocking implements KeyObserver, ClientStateOwner {
  /** Counts the changes to keys that clients wait for. */
  wakes = 0;
  /** Counts the calls of `serve` that had work to do. */
  round = 0;
  private readonly parts: BlockingParts;
  private readonly waiters = new Map<Client, Waiter>();
  private readonly index = new KeyIndex<Waiter>();
  /** The part of `index` that wakes when a key is gone. */
  private readonly goneIndex = new KeyIndex<Waiter>();
  /** By database number and key. */
  private readonly ready = new Map<string, { readonly db: number; readonly key: string }>();

  constructor(parts: BlockingParts) {
    this.parts = parts;
  }

  get clientCount(): number {
    return this.waiters.size;
  }

  get timedClientCount(): number {
    return [...this.waiters.values()].filter(({ cancelTimer }) => cancelTimer !== undefined).length;
  }

  /** The clients that wait for keys, each with its command and its first key. */
  get keyWaits(): { client: Client; command: Command; key: Bytes }[] {
    const waiters = [...this.waiters.values()].filter(({ keys }) => keys.length > 0);
    return waiters.map(({ client, command, keys }) => ({ client, command, key: Bytes.from(keys[0]) }));
  }

  get keyCount(): number {
    return this.index.keyCount;
  }

  get keyCountWakingWhenGone(): number {
    return this.goneIndex.keyCount;
  }

  /** Blocks the client. A handler that has found nothing calls this, and returns the result as its reply. */
  wait<TimedOut extends Reply>(client: Client, wait: Wait<TimedOut>): TimedOut | Replies<never> {
    const { request } = client;
    const lastCommand = client.lastCommand && this.parts.commands.withOwnName(client.lastCommand.name);
    if (!client.mayBlock || request === undefined || lastCommand === undefined) return wait.timedOut;
    // A request that is run again and still finds nothing keeps its place and its deadline.
    if (!this.waiters.has(client)) {
      requireRoomToWait(client.db.store, wait.keys);
      this.add(client, lastCommand, request.map(toOwnedBytes), wait);
    }
    client.isWaiting = true;
    return NO_REPLY;
  }

  /** Ends a client's wait as if by timeout, or with an error. Returns whether it was waiting. */
  unblock(client: Client, withError: boolean): boolean {
    return this.interrupt(client, withError ? UNBLOCKED : undefined);
  }

  /** As `unblock`, with the caller's own error. */
  interrupt(client: Client, error: ReplyError | undefined): boolean {
    const waiter = this.waiters.get(client);
    if (waiter === undefined) return false;
    this.parts.caller.count(client, waiter.command, waiter.request);
    const reply = error ?? waiter.replyAtEnd();
    if (reply instanceof ReplyError) this.parts.caller.countFailure(waiter.command, reply);
    this.parts.caller.tellUnblocked(client, waiter.command, reply);
    this.forget(client);
    this.parts.answer(client, waiter.request, reply);
    client.link.resume();
    return true;
  }

  forget(client: Client): void {
    const waiter = this.waiters.get(client);
    if (waiter === undefined) return;
    waiter.cancelTimer?.();
    waiter.onEnd?.();
    for (const key of waiter.keys) {
      this.index.delete(client.db.id, key, waiter);
      this.goneIndex.delete(client.db.id, key, waiter);
    }
    client.stateBytes -= requestBytes(waiter.request);
    this.waiters.delete(client);
    client.isWaiting = false;
    client.uncountedMilliseconds = 0;
    this.parts.effects.setObserving(this, this.waiters.size > 0);
  }

  /** Marks the key as ready, so that the clients that wait for it are tried again. Every reported write comes here. */
  changed(db: number, key: Bytes): void {
    const name = key.toString();
    if (this.index.membersOf(db, name) === undefined) return;
    this.ready.set(`${db}:${name}`, { db, key: name });
    this.wakes++;
  }

  beforeReplacing(db: number): void {
    for (const key of this.index.keysIn(db).keys()) this.changed(db, Bytes.from(key));
  }

  /** Serves the clients that wait for ready keys. Their commands may make more keys ready, and those are served too. */
  serve(): void {
    if (this.ready.size === 0) return;
    this.round++;
    for (const [id, { db, key }] of this.ready) {
      this.ready.delete(id);
      this.serveKey(db, key);
    }
  }

  private serveKey(db: number, key: string): void {
    const keyBytes = Bytes.from(key);
    for (const waiter of this.index.membersOf(db, key) ?? []) {
      const entry = waiter.client.db.peek(keyBytes);
      if (entry?.type === waiter.type || waiter.wakesWhenGone) this.retry(waiter);
      else if (entry === undefined && this.goneIndex.membersOf(db, key) === undefined) return;
    }
  }

  private retry({ client, command, request, retry }: Waiter): void {
    client.isWaiting = false;
    client.request = retry;
    const refusal = this.parts.gates.refusal('unblocked', client, command, retry);
    if (refusal !== undefined) this.parts.caller.reject(client, command, request, refusal);
    const reply = refusal ?? this.parts.caller.call(client, command, retry);
    const isServed = !client.isWaiting;
    if (isServed) this.forget(client);
    this.parts.answer(client, request, reply);
    this.parts.unit.commit();
    if (isServed) client.link.resume();
  }

  private add(client: Client, command: Command, request: Argv, wait: Wait<Reply>): void {
    const { unit, effects } = this.parts;
    const waiter: Waiter = {
      client,
      command,
      request,
      retry: wait.retryAs?.map(toOwnedBytes) ?? request,
      keys: wait.keys.map((key) => key.toString()),
      type: wait.type,
      replyAtEnd: wait.replyAtEnd ?? (() => wait.timedOut),
      onEnd: wait.onEnd,
      wakesWhenGone: wait.wakesWhenGone ?? false,
      cancelTimer: wait.timeoutMs > 0 ? unit.runAfter(wait.timeoutMs, () => this.unblock(client, false)) : undefined,
    };
    client.stateBytes += requestBytes(request);
    this.waiters.set(client, waiter);
    for (const key of waiter.keys) {
      this.index.add(client.db.id, key, waiter);
      if (waiter.wakesWhenGone) this.goneIndex.add(client.db.id, key, waiter);
    }
    effects.setObserving(this, true);
  }
}
