import { SCRIPTING_COMMANDS } from '../../../generated/groups/scripting.ts';
import { withServices } from '../../core/server/debug-subcommand.ts';
import type { Feature } from '../../core/server/feature.ts';
import * as debug from './debug.ts'; // Loaded on first use.
import type { ScriptingServices } from './handlers/services.ts';
import { reportScripting } from './info.ts';
import { flagsOfRequest } from './request-flags.ts';
import { createScripting, type Scripting } from './scripting.ts';

/** EVAL scripts and functions, with Lua as their first engine. */
export const scriptingFeature: Feature<Scripting> = {
  name: 'scripting',
  install({
    platform,
    engine,
    settings,
    log,
    busyIo,
    payloads,
    ledger,
    report,
    shutdown,
    commandGroups,
    debugSubcommands,
  }) {
    const scripting = createScripting({ engine, settings, log, busyIo }, platform);
    const { cache, libraries, engines, runner } = scripting;
    const services: ScriptingServices = { scripting, effects: engine.effects, payloads, log };

    commandGroups.add(SCRIPTING_COMMANDS, services);
    debugSubcommands.add(() => withServices(debug.SCRIPTING_SUBCOMMANDS, services));
    reportScripting(report, scripting, engine.statistics);
    ledger.add('lua.caches', () => cache.sourceBytes);
    ledger.addSampled('functions.caches', () => libraries.all.reduce((sum, { source }) => sum + source.length, 0));
    ledger.addSampled('other', () =>
      engines.all.map((each) => each.memory()).reduce((sum, memory) => sum + memory.scripts + memory.libraries, 0),
    );
    engine.commands.declaredFlags.add((command, argv) => flagsOfRequest(scripting, command, argv));
    shutdown.busyError.add(() => runner.busyError);
    shutdown.halted.add(() => runner.abandon());

    return {
      service: scripting,
      reset(lifetime) {
        if (lifetime === 'durable') {
          libraries.flush();
          engine.effects.propagate(undefined, ['FUNCTION', 'FLUSH']);
        } else {
          cache.flush();
          runner.allowEveryCommand(false);
          for (const each of engines.all) each.reset?.();
        }
      },
    };
  },
};
