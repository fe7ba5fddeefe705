import { MEMORY_COMMANDS } from '../../../generated/groups/memory.ts';
import type { Feature } from '../../core/server/feature.ts';
import { scriptingFeature } from '../scripting/feature.ts';
import { Evictor } from './evictor.ts';
import { reportMemory } from './info.ts';
import { MemoryGate } from './memory-gate.ts';
import { type MemoryStats, measureMemory } from './memory-stats.ts';

/** `maxmemory` and its eviction, the MEMORY commands, and the memory section of INFO. */
export const memoryFeature: Feature<MemoryGate> = {
  name: 'memory',
  install(server, features) {
    const { engine, config, settings, log, ledger, reclaimer, pause, loading, role } = server;
    const { store, databases, clients, time } = engine;
    // Don't evict while loading: later AOF commands may need those keys.
    const isSuspended = (): boolean =>
      pause.isActive || loading.isActive || (role.isReplica && settings['replica-ignore-maxmemory']);
    const evictor = new Evictor(engine, settings, ledger, isSuspended);
    const gate = new MemoryGate(engine, evictor, reclaimer.collector);

    // Create database 0 now, so that its memory counts as startup memory and not as the first client's data.
    databases.at(0);
    const startupBytes = ledger.usedBytes;
    const stats = (): MemoryStats =>
      measureMemory(ledger, store, databases, startupBytes, server.platform.process.residentBytes());
    const countScripts = (): number => features.find(scriptingFeature)?.cache.size ?? 0;
    server.commandGroups.add(MEMORY_COMMANDS, { ledger, reclaimer, clients, measureMemory: stats, countScripts });
    reportMemory(server, evictor, stats);

    const setGate = (): void => gate.setActive(settings.maxmemory > 0 || store.heap.isFull);
    const applySettings = (): void => {
      setGate();
      evictor.settingsChanged();
    };
    applySettings();
    config.onChange('maxmemory', applySettings);
    config.onChange('maxmemory-policy', applySettings);
    config.onChange('maxmemory', () => {
      if (evictor.hasRoomFor(0)) return;
      log('warning', `The new maxmemory (${settings.maxmemory}) is below the ${ledger.countedBytes} bytes in use.`);
    });
    store.heap.fullnessChanged.add(setGate);
    store.hasRoomFor.add((bytes) => evictor.hasRoomFor(bytes));
    server.cron.add((budgetMs) => {
      const deadline = time.tickedAt + budgetMs;
      while (evictor.runCycle() === 'unfinished') if (time.clock.monotonic() >= deadline) return true;
      return false;
    });

    return {
      service: gate,
      reset(lifetime) {
        if (lifetime === 'volatile') evictor.settingsChanged();
      },
    };
  },
};
