import type { Engine } from '../engine/engine.ts';
import type { Upkeep } from '../engine/upkeep.ts';
import type { Connections } from './connections.ts';
import type { Heartbeat } from './heartbeat.ts';

/** Says how the parts that every server has return to their initial state. Clients keep theirs. */
export function addCoreResets(engine: Engine, upkeep: Upkeep, heartbeat: Heartbeat, connections: Connections): void {
  const { resets, databases, effects, statistics, commands, diagnostics, store } = engine;
  resets.add('durable', () => {
    for (const database of databases.inUse) database.flush();
    while (store.garbage.step());
    effects.propagate(undefined, ['FLUSHALL']);
  });
  resets.add('volatile', () => {
    statistics.reset();
    for (const command of commands.all) command.resetStatistics();
    effects.dirty = 0;
    diagnostics.slowLog.reset();
    diagnostics.latency.events.clear();
    // DEBUG sets these.
    upkeep.expiresActively = true;
    store.solitaryElementBytes = 0;
    store.resizesTables = true;
    heartbeat.isPaused = false;
    connections.replyBufferPolicy.reset();
  });
}
