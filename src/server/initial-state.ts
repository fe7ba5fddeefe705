import type { Engine } from '../engine/engine.ts';
import type { Upkeep } from '../engine/upkeep.ts';

/** Says how the engine's own parts return to their initial state. Connections keep theirs. */
export function addEngineResets(engine: Engine, upkeep: Upkeep): void {
  const { resets, databases, effects, statistics, commands, store } = engine;
  resets.add('durable', () => {
    for (const database of databases.inUse) database.flush();
    while (store.garbage.step());
    effects.propagate(undefined, ['FLUSHALL']);
  });
  resets.add('volatile', () => {
    statistics.reset();
    for (const command of commands.all) command.resetStatistics();
    effects.dirty = 0;
    // DEBUG sets these.
    upkeep.expiresActively = true;
    store.solitaryElementBytes = 0;
  });
}
