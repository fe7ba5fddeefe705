import type { Client } from '../../core/engine/clients/client.ts';
import type { Platform } from '../../core/platform/platform.ts';
import { FunctionLibraries } from './function-libraries.ts';
import { LazyLuaEngine } from './lazy-lua-engine.ts';
import { ScriptCache } from './script-cache.ts';
import { ScriptRunner, type ScriptRunnerParts } from './script-runner.ts';
import { ScriptingEngines } from './scripting-engine.ts';

/** One server's scripts and functions. */
export interface Scripting {
  readonly engines: ScriptingEngines;
  readonly cache: ScriptCache;
  readonly libraries: FunctionLibraries;
  readonly runner: ScriptRunner;
  /** The clients that have asked for the step debugger. */
  readonly debugging: WeakSet<Client>;
}

export function createScripting(parts: ScriptRunnerParts, platform: Platform): Scripting {
  const { engine, settings, log } = parts;
  const engines = new ScriptingEngines();
  engines.add(new LazyLuaEngine(settings, log, platform));
  return {
    engines,
    cache: new ScriptCache(engines, engine.statistics, platform),
    libraries: new FunctionLibraries(engines, engine.time.clock, engine.store.heap),
    runner: new ScriptRunner(parts),
    debugging: new WeakSet(),
  };
}
