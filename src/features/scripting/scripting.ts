import type { Client } from '../../core/engine/clients/client.ts';
import { FunctionLibraries } from './function-libraries.ts';
import { LuaEngine } from './lua/lua-engine.ts';
import { ScriptCache } from './script-cache.ts';
import { ScriptEngines } from './script-engine.ts';
import { type RunnerParts, ScriptRunner } from './script-runner.ts';

/** One server's scripts and functions. */
export interface Scripting {
  readonly engines: ScriptEngines;
  readonly cache: ScriptCache;
  readonly libraries: FunctionLibraries;
  readonly runner: ScriptRunner;
  /** The clients that have asked for the step debugger. */
  readonly debugging: WeakSet<Client>;
}

export function createScripting(parts: RunnerParts): Scripting {
  const { engine, settings, log } = parts;
  const engines = new ScriptEngines();
  engines.add(new LuaEngine(settings, log));
  return {
    engines,
    cache: new ScriptCache(engines, engine.statistics),
    libraries: new FunctionLibraries(engines, engine.time.clock, engine.store.heap),
    runner: new ScriptRunner(parts),
    debugging: new WeakSet(),
  };
}
