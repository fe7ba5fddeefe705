import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import type { Argv } from '../resp/bytes.ts';
import { NO_REPLY, type Reply, type ReplyError } from '../resp/reply.ts';
import type { Store } from '../store/store.ts';
import { AccessTracker } from './access-tracker.ts';
import { Blocking } from './blocking.ts';
import { Caller } from './caller.ts';
import type { Client } from './client.ts';
import { Clients } from './clients.ts';
import type { Command } from './command.ts';
import { CommandTable } from './command-table.ts';
import { Databases } from './databases.ts';
import { Diagnostics } from './diagnostics/diagnostics.ts';
import { Effects } from './effects.ts';
import { Gates } from './gates.ts';
import { Holds } from './holds.ts';
import { NoTouch } from './no-touch.ts';
import { createPubSub } from './notifications.ts';
import { Prefetcher } from './prefetcher.ts';
import type { PubSub } from './pubsub.ts';
import { Resets } from './resets.ts';
import { Statistics } from './statistics.ts';
import { type Clock, Time } from './time.ts';
import { Transactions } from './transactions.ts';
import { Watches } from './watches.ts';

export interface EngineOptions {
  readonly settings: Readonly<Settings>;
  readonly clock: Clock;
  readonly store: Store;
  readonly log: Log;
}

/** Sees each request with its reply, while the views in both are valid. */
export type AnswerListener = (client: Client, request: Argv, reply: Reply) => void;

/** Takes a request from its look-up to its reply. */
export class Engine {
  readonly commands = new CommandTable();
  readonly prefetcher: Prefetcher = new Prefetcher(this.commands);
  readonly gates = new Gates();
  readonly holds: Holds = new Holds((client, argv) => this.serve(client, argv));
  readonly resets = new Resets();
  readonly effects = new Effects();
  readonly statistics: Statistics;
  readonly store: Store;
  readonly time: Time;
  readonly access: AccessTracker;
  readonly databases: Databases;
  readonly clients: Clients;
  readonly diagnostics: Diagnostics;
  readonly caller: Caller;
  readonly watches: Watches;
  readonly transactions: Transactions;
  readonly blocking: Blocking;
  readonly pubsub: PubSub;
  readonly noTouch: NoTouch;
  onAnswer: AnswerListener | undefined = undefined;
  /** Is asked before a connection sends anything. What it holds back leaves at the end of the event loop's turn. */
  maySendTo: ((client: Client) => boolean) | undefined = undefined;
  /** Work that must not run in the middle of a command. What it writes is part of the unit that it follows. */
  beforeUnitEnds: (() => void) | undefined = undefined;
  private readonly log: Log;

  constructor({ settings, clock, store, log }: EngineOptions) {
    const { effects } = this;
    const statistics = new Statistics(log);
    const time = new Time(clock);
    this.log = log;
    this.statistics = statistics;
    this.store = store;
    this.time = time;
    this.access = new AccessTracker(settings, time, store.random);
    this.databases = new Databases(settings.databases, {
      settings,
      store,
      time,
      effects,
      statistics,
      access: this.access,
    });
    this.clients = new Clients(this.databases, { settings, time, random: store.random });
    this.diagnostics = new Diagnostics(settings, time, this.gates, store.heap);
    this.clients.addStateOwner(this.diagnostics.monitors);
    this.caller = new Caller({ time, effects, statistics, diagnostics: this.diagnostics, log, store });
    this.watches = new Watches(effects);
    this.transactions = new Transactions(this.caller, this.watches);
    this.blocking = new Blocking({
      time,
      effects,
      caller: this.caller,
      answer: (client, request, reply) => this.answer(client, request, reply),
      endUnit: () => this.endUnit(),
    });
    this.pubsub = createPubSub(settings, effects);
    this.noTouch = new NoTouch(this.caller, this.access);
    this.clients.addStateOwner(this.noTouch);
    for (const owner of [this.transactions, this.blocking, this.holds, this.pubsub]) this.clients.addStateOwner(owner);
  }

  /** Tick `time` before the first request of a batch. */
  serve(client: Client, typed: Argv): void {
    const command = this.commands.find(typed);
    const argv = this.commands.underOwnName(typed);
    client.request = argv;
    client.lastCommand = command;
    const reply =
      command === undefined ? this.rejectUnknown(client, typed) : this.dispatch(client, command, argv, typed);
    this.answer(client, argv, reply);
    this.settle();
  }

  /** Answers a request that was skipped, because it was too large to be read. */
  refuseUnread(client: Client, refusal: ReplyError): void {
    this.caller.countRejection(undefined, this.transactions.refuse(client, undefined, refusal));
    client.answer(refusal);
  }

  /** Finishes work on the keyspace: propagates it, frees its memory and serves the clients that waited for it. */
  settle(): void {
    // While a long script lets other clients in, their requests end but its unit does not.
    if (this.caller.isRunning) return;
    this.endUnit();
    this.blocking.serve();
    this.holds.serveReleased();
  }

  private dispatch(client: Client, command: Command, argv: Argv, typed: Argv): Reply {
    const refusal = this.gates.refusal(client, command, argv);
    if (refusal !== undefined) return this.reject(client, command, argv, refusal);
    if (this.holds.take(client, command, typed)) return NO_REPLY;
    if (this.transactions.queues(client, command)) return this.transactions.enqueue(client, command, argv);
    return this.caller.call(client, command, argv);
  }

  private rejectUnknown(client: Client, argv: Argv): Reply {
    // A web page can make a browser send HTTP to a local port, with commands in the body.
    if (!argv[0].isToken('POST') && !argv[0].isToken('HOST:')) {
      return this.reject(client, undefined, argv, this.commands.unknown(argv));
    }
    this.log(
      'warning',
      `Closing ${client.link.address}, which sent HTTP: a web page may be trying to reach this server`,
    );
    client.link.close();
    return NO_REPLY;
  }

  private reject(client: Client, command: Command | undefined, argv: Argv, refusal: ReplyError): ReplyError {
    const error = this.transactions.refuse(client, command, refusal);
    this.caller.countRejection(command, error);
    this.caller.tellRejected(client, command, argv, refusal, error);
    return error;
  }

  private answer(client: Client, request: Argv, reply: Reply): void {
    if (this.onAnswer !== undefined && !client.isWaiting) this.onAnswer(client, request, reply);
    client.answer(reply);
  }

  private endUnit(): void {
    if (this.beforeUnitEnds !== undefined) this.beforeUnitEnds();
    this.effects.commit();
    this.store.reclaim();
  }
}
