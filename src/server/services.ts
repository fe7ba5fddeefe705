import { AccessControl } from '../acl/access-control.ts';
import { userLinesFor } from '../acl/user-lines.ts';
import { ConfigFile } from '../config/config-file.ts';
import { describeClient } from '../engine/client-description.ts';
import type { Engine } from '../engine/engine.ts';
import { Pause } from '../engine/pause.ts';
import { Report } from '../engine/report.ts';
import type { Scheduler } from '../engine/scheduler.ts';
import { Tracking } from '../engine/tracking/tracking.ts';
import { Upkeep } from '../engine/upkeep.ts';
import type { Services } from '../handlers/services.ts';
import { Memory } from '../memory/memory.ts';
import { Disk } from '../persistence/disk.ts';
import { Migrator } from '../persistence/migration/migrator.ts';
import { Persistence } from '../persistence/persistence.ts';
import { Payloads } from '../persistence/rdb/payloads.ts';
import { flagsOfRequest } from '../scripting/request-flags.ts';
import { limitScriptMemory } from '../scripting/script-memory.ts';
import { createScripting } from '../scripting/scripting.ts';
import { addAppendOnly } from './append-only.ts';
import { ClusterMode } from './cluster/cluster-mode.ts';
import type { Connections } from './connections.ts';
import type { Heartbeat } from './heartbeat.ts';
import { reportActivity } from './info/activity.ts';
import { reportConnections } from './info/connections.ts';
import { reportLaunch } from './info/launch.ts';
import { reportMemory } from './info/memory.ts';
import { reportProcess } from './info/process.ts';
import { reportRates } from './info/rates.ts';
import { reportScripting } from './info/scripting.ts';
import { reportTracking } from './info/tracking.ts';
import { addCoreResets } from './initial-state.ts';
import { SocketInterlude } from './interlude.ts';
import type { Listeners } from './listeners.ts';
import { addModules } from './modules.ts';
import type { ServerOptions } from './options.ts';
import { afterDelay, afterIo, monotonicNow } from './real-time.ts';
import { addReplication } from './replication.ts';
import { Shutdown } from './shutdown.ts';

export interface ServiceParts extends ServerOptions {
  readonly engine: Engine;
  readonly connections: Connections;
  readonly listeners: Listeners;
  readonly heartbeat: Heartbeat;
  readonly scheduler: Scheduler;
  /** Called when a shutdown has made the data safe. */
  readonly onHalt: () => void;
}

/** Makes a server's features and plugs them into its engine, heartbeat and INFO. Only this place knows them all. */
export function createServices(
  parts: ServiceParts,
): Services & { readonly shutdown: Shutdown; readonly cluster: ClusterMode } {
  const { config, log, seed, launch, collectYoung, engine, connections, listeners, heartbeat, onHalt } = parts;
  const { settings } = config;
  const {
    store,
    time: { clock },
  } = engine;
  const upkeep = new Upkeep(engine);
  const memory = new Memory(engine, config, log);
  const report = new Report();

  heartbeat.add((budgetMs) => upkeep.runSlice(budgetMs));
  heartbeat.add((budgetMs) => memory.runSlice(budgetMs));
  memory.reclaimer.collector.collectYoung = collectYoung;
  heartbeat.add(() => void connections.tidy());
  memory.ledger.add('clients.normal', () => connections.memoryBytes);
  connections.replyBufferPolicy.hasRoomFor = (bytes) => store.hasRoomFor(bytes);
  addCoreResets(engine, upkeep, heartbeat, connections);
  upkeep.finishesResizes = seed === undefined;
  if (seed !== undefined) engine.resets.add('durable', store.random.checkpoint());
  reportProcess(report, engine, settings);
  reportLaunch(report, settings, launch);
  reportActivity(report, engine, settings);
  heartbeat.add(reportRates(report, engine));
  reportConnections(report, connections, engine.statistics);
  reportMemory(report, memory, engine, settings);
  const migrator = new Migrator(clock);
  heartbeat.add(() => void migrator.closeIdleLinks());
  report.add('Stats', () => ({ migrate_cached_sockets: migrator.linkCount }));
  const payloads = new Payloads(store, settings);
  engine.resets.add('volatile', () => {
    migrator.close();
    payloads.skipsChecksum = false;
  });
  const interlude = new SocketInterlude(connections, listeners, clock);
  const scripting = createScripting({ engine, settings, log, interlude });
  limitScriptMemory(scripting, memory);
  reportScripting(report, scripting, engine.statistics);
  const pacing = { afterDelay, afterIo, monotonicNow, scheduler: parts.scheduler };
  const disk = new Disk(config.fileSystem);
  const persistence = new Persistence({ engine, scripting, settings, log, disk, pacing }, interlude);
  heartbeat.add(() => persistence.tick());
  report.add('Persistence', () => persistence.fields);
  const appendOnly = addAppendOnly({ persistence, config, heartbeat, memory, report });
  const acl = new AccessControl({
    engine,
    config,
    log,
    report,
    scriptGates: scripting.runner.gates,
    describeClient: (client) => describeClient(client, engine),
  });
  const configFile = launch?.configFile ? new ConfigFile(launch.configFile, config) : undefined;
  configFile?.addStatement('user', () => userLinesFor(acl.users.all(), config, acl.ruleContext));
  const pause = new Pause(engine, (command, argv) => flagsOfRequest(scripting, command, argv));
  const panic = (cause: string): void => shutdown.panic(cause);
  const replication = addReplication({ ...parts, persistence, appendOnly, pause, memory, report, panic });
  const shutdown: Shutdown = new Shutdown(persistence, replication.farewell, () => {
    scripting.runner.abandon();
    connections.stopServing();
    onHalt();
  });
  heartbeat.add(() => shutdown.tick());
  const cluster = new ClusterMode({ ...parts, interlude, memory, pause, replication, report, scripting, shutdown });
  store.heap.isTakingCopy = () => persistence.loading.isActive || replication.isReplica;
  // A load may go on to change the keys that it has made.
  memory.evictor.isSuspended = () =>
    pause.isActive || persistence.loading.isActive || (replication.isReplica && settings['replica-ignore-maxmemory']);
  const tracking = new Tracking(engine, settings, (work) => connections.beforeFlushing(work));
  heartbeat.add(() => tracking.runSlice());
  memory.ledger.add('other', () => tracking.table.bytes);
  reportTracking(report, tracking);
  engine.resets.add('volatile', () => pause.end());
  const modules = addModules({
    ...parts,
    makeRoom: () => memory.gate.makeRoom(),
    report,
    scripting,
    payloads,
    acl,
    configFile,
    pause,
    persistence,
    replication,
    shutdown,
  });

  return {
    access: engine.access,
    acl,
    appendOnly,
    blocking: engine.blocking,
    clients: engine.clients,
    cluster,
    commands: engine.commands,
    config,
    configFile,
    databases: engine.databases,
    diagnostics: engine.diagnostics,
    effects: engine.effects,
    heartbeat,
    log,
    memory,
    migrator,
    modules,
    noTouch: engine.noTouch,
    payloads,
    pause,
    persistence,
    pubsub: engine.pubsub,
    replication,
    replyBufferPolicy: connections.replyBufferPolicy,
    report,
    scripting,
    shutdown,
    statistics: engine.statistics,
    time: engine.time,
    tracking,
    transactions: engine.transactions,
    upkeep,
    watches: engine.watches,
  };
}
