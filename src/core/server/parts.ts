import type { Config } from '../config/config.ts';
import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import { ConfigFile } from '../config/sources/config-file.ts';
import { Payloads } from '../data-types/payloads.ts';
import { Engine } from '../engine/engine.ts';
import { Pause } from '../engine/execution/pause.ts';
import { ActiveExpiry } from '../engine/keyspace/active-expiry.ts';
import { Hook } from '../events/hook.ts';
import { MemoryLedger } from '../memory/ledger.ts';
import { MemoryReclaimer } from '../memory/reclaimer.ts';
import { BusyIo } from '../network/busy-io.ts';
import { Connections } from '../network/connections.ts';
import type { Listeners } from '../platform/client-sockets.ts';
import type { Platform } from '../platform/platform.ts';
import { HeapGuard } from '../store/heap/heap-guard.ts';
import { Random } from '../store/random.ts';
import { Store } from '../store/store.ts';
import { Cron } from './background/cron.ts';
import { Scheduler } from './background/scheduler.ts';
import { SystemClock } from './background/system-clock.ts';
import type { ServerTimers } from './background/timers.ts';
import { CommandGroups } from './command-groups.ts';
import type { BoundSubcommand } from './debug-subcommand.ts';
import { InfoReport } from './info/report.ts';
import { Loading } from './loading.ts';
import type { CoreServerOptions } from './options.ts';
import { Role } from './role.ts';
import { Shutdown } from './shutdown.ts';

/** What every server has. A feature gets this when it is installed, and passes on only what its own code needs. */
export interface ServerParts {
  readonly options: CoreServerOptions;
  readonly platform: Platform;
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
  readonly ledger: MemoryLedger;
  readonly reclaimer: MemoryReclaimer;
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

export function createParts(options: CoreServerOptions): ServerParts {
  const { platform, config, log, seed, launch, clock = new SystemClock(platform.timers) } = options;
  const { settings } = config;
  const seedWords = seed === undefined ? randomSeed(platform) : [seed, Math.floor(seed / 2 ** 32)];
  const store = new Store(new Random(seedWords), options.poisonsMemory, new HeapGuard(platform.heap));
  store.indexesSlots = settings['cluster-enabled'];
  const engine = new Engine({ settings, clock, store, log });
  const timers = { ...platform.timers, scheduler: new Scheduler(platform.timers) };
  const connections = new Connections({ engine, settings, log }, platform.timers);
  const listeners = platform.network.createListeners(config, log, (socket) => connections.accept(socket));
  const busyIo = new BusyIo(connections, listeners, clock);
  const loading = new Loading(engine, timers, busyIo);
  return {
    options,
    platform,
    config,
    settings,
    configFile: launch?.configFile ? new ConfigFile(launch.configFile, config, platform) : undefined,
    log,
    timers,
    engine,
    connections,
    listeners,
    busyIo,
    activeExpiry: new ActiveExpiry(engine),
    ledger: new MemoryLedger(store),
    reclaimer: new MemoryReclaimer(engine, platform.heap, options.collectYoung),
    payloads: new Payloads(engine.dataTypes, store, settings),
    pause: new Pause(engine),
    role: new Role(),
    loading,
    shutdown: new Shutdown({ engine, loading, log, runInterruptibly: options.runShutdown }),
    commandGroups: new CommandGroups(),
    debugSubcommands: new Hook(),
    cron: new Cron(settings, log, timers, engine.unit),
    report: new InfoReport(),
  };
}

function randomSeed({ randomBytes }: Platform): number[] {
  const bytes = randomBytes(12);
  return [0, 4, 8].map((offset) => bytes.readInt32LE(offset));
}
