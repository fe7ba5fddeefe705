import { randomFillSync } from 'node:crypto';
import { nodeHeapProbe } from '../../hosts/node/heap.ts';
import { Listeners } from '../../hosts/node/network/listeners.ts';
import { directTransport } from '../../hosts/node/network/transport.ts';
import { afterDelay, afterIo, monotonicNow } from '../../hosts/node/real-time.ts';
import type { Config } from '../config/config.ts';
import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import { ConfigFile } from '../config/sources/config-file.ts';
import { Payloads } from '../data-types/payloads.ts';
import { Engine } from '../engine/engine.ts';
import { Pause } from '../engine/execution/pause.ts';
import { ActiveExpiry } from '../engine/keyspace/active-expiry.ts';
import { Hook } from '../events/hook.ts';
import { Ledger } from '../memory/ledger.ts';
import { Reclaimer } from '../memory/reclaimer.ts';
import { BusyIo } from '../network/busy-io.ts';
import { Connections } from '../network/connections.ts';
import { HeapGuard } from '../store/heap/heap-guard.ts';
import { Random } from '../store/random.ts';
import { Store } from '../store/store.ts';
import { CommandGroups } from './command-groups.ts';
import { Cron } from './cron.ts';
import type { BoundSubcommand } from './debug-subcommand.ts';
import { InfoReport } from './info-report.ts';
import { Loading } from './loading.ts';
import type { ServerOptions } from './options.ts';
import { Role } from './role.ts';
import { Scheduler } from './scheduler.ts';
import { Shutdown } from './shutdown.ts';
import { SystemClock } from './system-clock.ts';
import type { ServerTimers } from './timers.ts';

/** What every server has. A feature gets this when it is installed, and passes on only what its own code needs. */
export interface ServerParts {
  readonly options: ServerOptions;
  readonly config: Config;
  readonly settings: Readonly<Settings>;
  /** Undefined unless the server was started from a file. */
  readonly configFile: ConfigFile | undefined;
  readonly log: Log;
  readonly timers: ServerTimers;
  readonly engine: Engine;
  readonly connections: Connections;
  readonly listeners: Listeners;
  readonly busyIo: BusyIo;
  readonly activeExpiry: ActiveExpiry;
  readonly ledger: Ledger;
  readonly reclaimer: Reclaimer;
  readonly payloads: Payloads;
  readonly pause: Pause;
  readonly role: Role;
  readonly loading: Loading;
  readonly shutdown: Shutdown;
  readonly commandGroups: CommandGroups;
  /** Is asked at each DEBUG, so that the code of the subcommands can be loaded on first use. */
  readonly debugSubcommands: Hook<[], readonly BoundSubcommand[]>;
  readonly cron: Cron;
  readonly report: InfoReport;
}

export function createParts(options: ServerOptions): ServerParts {
  const { config, log, seed, launch, clock = new SystemClock(), createTransport = directTransport() } = options;
  const { settings } = config;
  const seedWords = seed === undefined ? [...randomFillSync(new Int32Array(3))] : [seed, Math.floor(seed / 2 ** 32)];
  const store = new Store(new Random(seedWords), options.poisonsMemory, new HeapGuard(nodeHeapProbe()));
  store.indexesSlots = settings['cluster-enabled'];
  const engine = new Engine({ settings, clock, store, log });
  const timers = { afterDelay, afterIo, monotonicNow, scheduler: new Scheduler({ afterIo, monotonicNow }) };
  const connections = new Connections({ engine, settings, log, createTransport });
  const listeners = new Listeners(config, log, (socket, endpoints) => connections.accept(socket, endpoints));
  const busyIo = new BusyIo(connections, listeners, clock);
  const loading = new Loading(engine, timers, busyIo);
  return {
    options,
    config,
    settings,
    configFile: launch?.configFile ? new ConfigFile(launch.configFile, config) : undefined,
    log,
    timers,
    engine,
    connections,
    listeners,
    busyIo,
    activeExpiry: new ActiveExpiry(engine),
    ledger: new Ledger(store),
    reclaimer: new Reclaimer(engine, options.collectYoung),
    payloads: new Payloads(store, settings),
    pause: new Pause(engine),
    role: new Role(),
    loading,
    shutdown: new Shutdown({ engine, loading, log, runInterruptibly: options.runShutdown }),
    commandGroups: new CommandGroups(),
    debugSubcommands: new Hook(),
    cron: new Cron(settings, log, timers.scheduler, engine.unit),
    report: new InfoReport(),
  };
}
