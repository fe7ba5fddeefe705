import type { Argv, Bytes } from '../../core/bytes/bytes.ts';
import type { Settings } from '../../core/config/settings.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import type { TrackingOptions } from '../../core/engine/clients/client-modes.ts';
import type { ClientStateOwner } from '../../core/engine/clients/clients.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import { CommandFlag } from '../../core/engine/commands/command-info.ts';
import { findKeys } from '../../core/engine/commands/keys.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { CallObserver } from '../../core/engine/execution/caller.ts';
import type { KeyObserver } from '../../core/engine/keyspace/effects.ts';
import { Push } from '../../core/resp/reply.ts';
import { BcastPrefixes } from './bcast-prefixes.ts';
import { TrackingTable } from './tracking-table.ts';

const REDIRECT_CHANNEL = '__redis__:invalidate';
/** The most keys that one command or one cron slice evicts from the table after its limit was lowered. */
const EVICTIONS_PER_STEP = 1000;
/** Once this many changes are pending, they are broadcast without waiting for the end of the event loop's turn. */
const MAX_PENDING_CHANGES = 100_000;

/** Client-side caching: sends invalidation messages. It observes the engine only while some client has tracking on. */
export class Tracking implements KeyObserver, CallObserver, ClientStateOwner {
  readonly table: TrackingTable;
  readonly broadcasts = new BcastPrefixes();
  private readonly engine: Engine;
  private readonly settings: Readonly<Settings>;
  private readonly atTurnEnd: (work: () => void) => void;
  private readonly trackers = new Set<Client>();
  /**
   * Whether the running command has already sent a flush message. FLUSHALL flushes each database, but must send only
   * one.
   */
  private hasAnnouncedFlush = false;

  constructor(engine: Engine, settings: Readonly<Settings>, atTurnEnd: (work: () => void) => void) {
    this.table = new TrackingTable(engine.store.heap);
    this.engine = engine;
    this.settings = settings;
    this.atTurnEnd = atTurnEnd;
    engine.clients.addStateOwner(this);
  }

  get clientCount(): number {
    return this.trackers.size;
  }

  /** Replaces the client's options, and adds to its prefixes. */
  enable(client: Client, options: TrackingOptions, prefixes: readonly string[]): void {
    const modes = client.ownModes();
    modes.tracking = options;
    modes.hasBrokenRedirect = false;
    for (const prefix of prefixes) this.broadcasts.listen(client, prefix);
    this.trackers.add(client);
    this.setObserving(true);
  }

  /**
   * Turns tracking off for the client. If other clients still track, its ID stays in the table until its keys change or
   * are evicted.
   */
  forget(client: Client): void {
    if (!this.trackers.delete(client)) return;
    const modes = client.ownModes();
    modes.tracking = undefined;
    modes.hasBrokenRedirect = modes.isCachingException = false;
    this.broadcasts.forget(client);
    if (this.trackers.size > 0) return;
    this.table.clear();
    this.setObserving(false);
  }

  /** The cron job: evicts some keys from the table. Returns whether the table is still too large. */
  runSlice(): boolean {
    this.table.dropCursor();
    this.evict(EVICTIONS_PER_STEP);
    return this.isOverfull();
  }

  afterCall(client: Client, command: Command, argv: Argv): void {
    this.hasAnnouncedFlush = false;
    if (command.has(CommandFlag.Readonly)) this.remember(this.engine.caller.onBehalfOf(client), command, argv);
    this.evict(EVICTIONS_PER_STEP);
  }

  changed(_db: number, key: Bytes, isUnasked: boolean): void {
    const { broadcasts } = this;
    const { current } = this.engine.caller;
    const name = key.toString();
    if (broadcasts.prefixCount > 0) {
      const wasQuiet = broadcasts.pendingCount === 0;
      broadcasts.note(name, isUnasked ? undefined : current);
      if (broadcasts.pendingCount >= MAX_PENDING_CHANGES) this.broadcast();
      else if (wasQuiet && broadcasts.pendingCount > 0) this.atTurnEnd(() => this.broadcast());
    }
    this.invalidate(name, current);
  }

  flushed(): void {
    if (this.hasAnnouncedFlush) return;
    this.hasAnnouncedFlush = this.engine.caller.isRunning;
    this.table.clear();
    for (const client of this.trackers) this.send(client, null);
  }

  private setObserving(isObserving: boolean): void {
    this.hasAnnouncedFlush = false;
    this.engine.effects.setObserving(this, isObserving);
    this.engine.caller.setObserving(this, isObserving);
  }

  private remember(reader: Client, command: Command, argv: Argv): void {
    const mode = reader.modes?.tracking?.mode;
    const isException = reader.modes?.isCachingException;
    const remembers = mode === 'default' || (mode === 'optin' && isException) || (mode === 'optout' && !isException);
    // The keys of a script are tracked by the commands that it calls.
    if (!remembers || command.traits.script !== undefined) return;
    for (const { index } of findKeys(command.info, argv)) {
      this.table.add(argv[index].toString(), reader.id);
      this.evict(1);
    }
  }

  private isOverfull(): boolean {
    return this.table.exceeds(this.settings['tracking-table-max-keys']);
  }

  /** A key evicted from the table is invalidated, because its next change would go unreported. */
  private evict(mostKeys: number): void {
    for (let count = 0; count < mostKeys && this.isOverfull(); count++) {
      const key = this.table.oldest();
      if (key !== undefined) this.invalidate(key, undefined);
    }
  }

  private invalidate(key: string, writer: Client | undefined): void {
    for (const id of this.table.take(key) ?? []) {
      const reader = this.engine.clients.withId(id);
      const options = reader?.modes?.tracking;
      if (reader === undefined || options === undefined || options.mode === 'bcast') continue;
      if (reader !== writer || !options.isNoLoop) this.send(reader, [key]);
    }
  }

  private broadcast(): void {
    this.broadcasts.deliver((listener, keys) => this.send(listener, keys));
  }

  /**
   * Null `keys` invalidates all keys. In RESP2, the message can only be sent by REDIRECT to a subscribed connection.
   */
  private send(tracker: Client, keys: readonly string[] | null): void {
    const redirect = tracker.modes?.tracking?.redirect ?? 0;
    const target = redirect === 0 ? tracker : this.engine.clients.withId(redirect);
    if (target === undefined) {
      tracker.ownModes().hasBrokenRedirect = true;
      if (tracker.protocol === 3) this.push(tracker, new Push(['tracking-redir-broken', redirect]));
    } else if (target.protocol === 3) {
      this.push(target, new Push(['invalidate', keys]));
    } else if (redirect !== 0 && target.isSubscribed) {
      this.push(target, new Push(['message', REDIRECT_CHANNEL, keys]));
    }
  }

  /**
   * Outside a command the message is sent at once, so that a key evicted just before a command is reported before that
   * command's reply.
   */
  private push(target: Client, message: Push): void {
    if (this.engine.caller.isRunning) target.push(message);
    else target.link.send(message, target.protocol);
  }
}
