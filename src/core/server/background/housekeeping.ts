import { HEAP_FULL } from '../../store/heap/heap-guard.ts';
import type { Lifecycle } from '../feature.ts';
import { reportActivity } from '../info/activity.ts';
import { reportConnections } from '../info/connections.ts';
import { reportLaunch } from '../info/launch.ts';
import { reportProcess } from '../info/process.ts';
import { reportRates } from '../info/rates.ts';
import type { ServerParts } from '../parts.ts';

/** Gives the parts that every server has their cron jobs, their INFO fields and their reset. */
export function installHousekeeping(server: ServerParts): Lifecycle {
  const { platform, engine, settings, options, cron, report, activeExpiry, connections, shutdown } = server;
  // Random replies depend on how far a table resize has come. So with a seed, only writes may advance a resize.
  activeExpiry.finishesResizes = options.seed === undefined;
  cron.add((budgetMs) => activeExpiry.runSlice(budgetMs));
  cron.add(() => void connections.tidy());
  cron.add(() => void shutdown.attemptScheduled());
  reclaimMemory(server);

  const restartUptime = reportProcess(report, engine, settings, platform);
  reportLaunch(report, settings, options.launch, platform.process);
  reportActivity(report, engine, settings);
  cron.add(reportRates(report, engine, platform));
  reportConnections(report, connections, engine.statistics);

  const rewindRandom = options.seed === undefined ? undefined : engine.store.random.checkpoint();
  return {
    reset(lifetime) {
      if (lifetime === 'durable') {
        flushData(server);
        rewindRandom?.();
      } else {
        forgetActivity(server);
        restartUptime();
      }
    },
  };
}

function reclaimMemory({
  engine,
  config,
  settings,
  log,
  cron,
  ledger,
  reclaimer,
  connections,
  loading,
  role,
}: ServerParts): void {
  const { store, statistics } = engine;
  const { heap } = store;
  ledger.add('clients.normal', () => connections.memoryBytes);
  ledger.add('other', () => connections.sharedBytes);
  store.grew.add((bytes) => {
    ledger.notePeak();
    reclaimer.payForGrowth(bytes, settings.maxmemory > 0);
  });
  store.garbage.lazilyFreed.add((count) => {
    statistics.lazilyFreedObjects += count;
  });
  const followLazyFreeing = (): void => {
    store.displacesLazily = settings['lazyfree-lazy-server-del'];
  };
  followLazyFreeing();
  config.onChange('lazyfree-lazy-server-del', followLazyFreeing);
  heap.isTakingCopy.add(() => loading.isActive || role.isReplica);
  heap.fullnessChanged.add(() => {
    if (heap.isFull) log('warning', HEAP_FULL.text);
  });
  cron.add((budgetMs) => {
    ledger.sample();
    // `canKeep` measures the heap again, so writes are accepted again once there is room.
    if (heap.isFull) heap.canKeep(0);
    return reclaimer.runSlice(budgetMs, settings.maxmemory > 0);
  });
}

function flushData({ engine: { databases, store, effects } }: ServerParts): void {
  for (const database of databases.inUse) database.flush();
  while (store.garbage.step());
  effects.propagate(undefined, ['FLUSHALL']);
}

function forgetActivity({ engine, activeExpiry, cron, connections, ledger, payloads, pause }: ServerParts): void {
  const { statistics, commands, effects, diagnostics, store } = engine;
  statistics.reset();
  for (const command of commands.all) command.resetStatistics();
  effects.dirty = 0;
  diagnostics.slowLog.reset();
  diagnostics.latency.events.clear();
  ledger.peakBytes = 0;
  pause.end();
  // DEBUG sets these.
  activeExpiry.expiresActively = true;
  store.quicklistPackedThreshold = 0;
  store.resizesTables = true;
  payloads.skipsChecksum = false;
  cron.isPaused = false;
  connections.replyBufferPolicy.reset();
}
