import { MODULES_COMMANDS } from '../../../generated/groups/modules.ts';
import { binaryToText, textToBinary } from '../../core/bytes/bytes.ts';
import type { Config } from '../../core/config/config.ts';
import { ConfigError } from '../../core/config/sources/entry.ts';
import { configuresModule, loadsModule } from '../../core/config/sources/statements.ts';
import type { Feature } from '../../core/server/feature.ts';
import { memoryFeature } from '../memory/feature.ts';
import { persistenceFeature } from '../persistence/feature.ts';
import { scriptingFeature } from '../scripting/feature.ts';
import { ModuleLoadError } from './errors.ts';
import type { ModuleLoadRequest } from './loading/loaded-module.ts';
import { ModuleService } from './service.ts';

/** Modules written in JavaScript, and the events that they and an embedding program can listen to. */
export const modulesFeature: Feature<ModuleService> = {
  name: 'modules',
  install(server, features) {
    const { engine, config, configFile, log, report, payloads, role, loading, shutdown, timers } = server;
    const memoryGate = features.find(memoryFeature);
    const modules = new ModuleService({
      platform: server.platform,
      engine,
      config,
      log,
      report,
      payloads,
      role,
      shutdown,
      scripting: features.find(scriptingFeature),
      makeRoom: () => memoryGate?.makeRoom(),
      afterIo: timers.afterIo,
    });
    const { events } = modules;

    server.commandGroups.add(MODULES_COMMANDS, { modules, log });
    loading.changed.add((isActive) => events.emit('loading', { phase: isActive ? 'started' : 'ended' }));
    role.changed.add(() => events.emit('roleChanged', { role: role.isReplica ? 'replica' : 'primary' }));
    features
      .find(persistenceFeature)
      ?.jobs.progressed.add((kind, phase) => events.emit('persistence', { kind, phase }));
    configFile?.addStatement('loadmodule', () =>
      modules.all
        .filter(({ request }) => !request.isIncluded)
        .map(({ file, request }) => [textToBinary(file), ...request.args]),
    );

    return {
      service: modules,
      open: () => loadFirstModules(modules, config),
      reset(lifetime) {
        if (lifetime === 'volatile') return;
        // Deliver the flush events to the old modules before they are unloaded.
        engine.unit.next();
        modules.unloadAll();
        loadFirstModules(modules, config);
      },
      close() {
        events.emit('shutdown', {});
        events.deliver();
        modules.unloadAll();
      },
    };
  },
};

/** Loads the modules of the `loadmodule` lines, and then the program's. Throws `ConfigError`. */
function loadFirstModules(modules: ModuleService, { entries }: Config): void {
  const configured = entries
    .filter(({ words }) => loadsModule(words))
    .map(({ words: [, path, ...args], isIncluded }): ModuleLoadRequest => ({ path, args, isIncluded }));
  for (const request of [...configured, ...modules.fromProgram]) {
    try {
      modules.load(request);
    } catch (thrown) {
      if (!(thrown instanceof ModuleLoadError)) throw thrown;
      const error = new ConfigError(
        `Could not load the module of ${binaryToText(request.path) || 'the program'}: ${thrown.message}`,
      );
      throw Object.assign(error, { cause: thrown.cause });
    }
  }
  const prefixes = modules.all.map(({ name }) => `${name.toLowerCase()}.`);
  const stray = entries.find(
    ({ words }) => configuresModule(words) && !prefixes.some((prefix) => words[0].toLowerCase().startsWith(prefix)),
  );
  if (stray !== undefined) throw new ConfigError('No module that is loaded has this directive', stray);
}
