import type { Argv } from '../bytes/bytes.ts';
import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import { DataTypes } from '../data-types/registry.ts';
import { Hook } from '../events/hook.ts';
import { NO_REPLY, type Reply, type ReplyError } from '../resp/reply.ts';
import type { Store } from '../store/store.ts';
import type { Client } from './clients/client.ts';
import { Clients } from './clients/clients.ts';
import { NoTouch } from './clients/no-touch.ts';
import type { Command } from './commands/command.ts';
import { CommandFlag } from './commands/command-info.ts';
import { CommandTable } from './commands/command-table.ts';
import { Diagnostics } from './diagnostics/diagnostics.ts';
import { Statistics } from './diagnostics/statistics.ts';
import { Blocking } from './execution/blocking.ts';
import { Caller } from './execution/caller.ts';
import { Gates } from './execution/gates.ts';
import { PostponedRequests } from './execution/postponed-requests.ts';
import { Prefetcher } from './execution/prefetcher.ts';
import { Transactions } from './execution/transactions.ts';
import { UnitOfWork } from './execution/unit-of-work.ts';
import { Watches } from './execution/watches.ts';
import { AccessTracker } from './keyspace/access-tracker.ts';
import { Databases } from './keyspace/databases.ts';
import { Effects } from './keyspace/effects.ts';
import { createPubSub } from './pubsub/notifications.ts';
import type { PubSub } from './pubsub/pubsub.ts';
import { type Clock, Time } from './time.ts';

/** A transaction has these flags if any of its commands has, and this one only if all have. */
const FLAGS_OF_ANY = CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.MayReplicate;
const FLAGS_OF_ALL = CommandFlag.Stale;

export interface EngineOptions {
  readonly settings: Readonly<Settings>;
  readonly clock: Clock;
  readonly store: Store;
  readonly log: Log;
}

/** Serves requests: looks the command up, asks the gates, queues or runs it, and answers. It knows nothing of sockets. */
export class Engine {
  readonly commands = new CommandTable();
  readonly prefetcher: Prefetcher = new Prefetcher(this.commands);
  readonly gates = new Gates();
  readonly postponed: PostponedRequests = new PostponedRequests((client, argv) => this.serve(client, argv));
  readonly effects = new Effects();
  readonly dataTypes: DataTypes = new DataTypes();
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
  readonly unit: UnitOfWork;
  /** Sees each request with its reply, while the views in both are valid. */
  readonly answered: Hook<[client: Client, request: Argv, reply: Reply]> = new Hook();
  /** Asked before a connection sends anything. If a listener says no, the bytes wait until the event loop's turn ends. */
  readonly maySendTo: Hook<[client: Client], boolean> = new Hook();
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
      dataTypes: this.dataTypes,
    });
    this.clients = new Clients(this.databases, { settings, time, random: store.random });
    this.diagnostics = new Diagnostics(settings, time, this.gates, store.heap);
    this.clients.addStateOwner(this.diagnostics.monitors);
    this.caller = new Caller({ time, effects, statistics, diagnostics: this.diagnostics, log, store });
    this.unit = new UnitOfWork({
      time,
      effects,
      store,
      isInCommand: () => this.caller.isRunning,
      wakeClients: () => {
        this.blocking.serve();
        this.postponed.serveReleased();
      },
    });
    this.watches = new Watches(effects);
    this.transactions = new Transactions(this.caller, this.watches, this.gates);
    this.blocking = new Blocking({
      unit: this.unit,
      gates: this.gates,
      commands: this.commands,
      effects,
      caller: this.caller,
      answer: (client, request, reply) => this.answer(client, request, reply),
    });
    this.pubsub = createPubSub(settings, effects);
    this.noTouch = new NoTouch(this.caller, this.access);
    this.clients.addStateOwner(this.noTouch);
    for (const owner of [this.transactions, this.blocking, this.postponed, this.pubsub])
      this.clients.addStateOwner(owner);
  }

  /** Call it inside `unit.run`. Each request is a unit of its own. */
  serve(client: Client, typed: Argv): void {
    const command = this.commands.find(typed);
    const argv = this.commands.underOwnName(typed);
    client.request = argv;
    client.lastCommand = command;
    const reply =
      command === undefined ? this.rejectUnknown(client, typed) : this.dispatch(client, command, argv, typed);
    this.answer(client, argv, reply);
    this.unit.next();
  }

  /** Answers a request that was skipped, because it was too large to be read. */
  refuseUnread(client: Client, refusal: ReplyError): void {
    this.caller.countRejection(undefined, this.transactions.refuse(client, undefined, refusal));
    client.answer(refusal);
  }

  /**
   * The `CommandFlag`s by which gates judge a request. A script counts with the flags that it declares, and EXEC with
   * those of all that it would run.
   */
  flagsOf(client: Client, command: Command, argv: Argv): number {
    if (command.traits.transaction !== 'execute') return this.commands.flagsOf(command, argv);
    let { flags } = command;
    for (const queued of this.transactions.expand(client, command, argv)) {
      const own = this.commands.flagsOf(queued.command, queued.argv);
      flags = (flags | (own & FLAGS_OF_ANY)) & (own | ~FLAGS_OF_ALL);
    }
    return flags;
  }

  private dispatch(client: Client, command: Command, argv: Argv, typed: Argv): Reply {
    const refusal = this.gates.refusal('client', client, command, argv);
    if (refusal !== undefined) return this.reject(client, command, argv, refusal);
    if (this.postponed.take(client, command, typed)) return NO_REPLY;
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
    if (this.answered.isUsed && !client.isWaiting) this.answered.emit(client, request, reply);
    client.answer(reply);
  }
}
