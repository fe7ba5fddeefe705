import type { AccessControl } from '../acl/access-control.ts';
import type { Config } from '../config/config.ts';
import type { ConfigFile } from '../config/config-file.ts';
import { ConfigError } from '../config/entry.ts';
import { configuresModule, loadsModule } from '../config/statements.ts';
import type { Pause } from '../engine/pause.ts';
import type { LoadOrder } from '../modules/loaded-module.ts';
import { LoadFailure, Modules } from '../modules/modules.ts';
import type { ModuleParts } from '../modules/parts.ts';
import type { Persistence } from '../persistence/persistence.ts';
import type { Replication } from '../replication/replication.ts';
import { binaryToText, textToBinary } from '../resp/bytes.ts';
import { afterIo } from './real-time.ts';
import type { Shutdown } from './shutdown.ts';

export interface ModuleWiring extends Omit<ModuleParts, 'state' | 'followCommands' | 'afterIo'> {
  readonly acl: AccessControl;
  readonly configFile: ConfigFile | undefined;
  readonly pause: Pause;
  readonly persistence: Persistence;
  readonly replication: Replication;
  readonly shutdown: Shutdown;
}

/** Makes a server's modules, and has its other parts tell them what happens. */
export function addModules(wiring: ModuleWiring): Modules {
  const { acl, configFile, pause, persistence, replication, shutdown } = wiring;
  const state = {
    get isLoading() {
      return persistence.loading.isActive;
    },
    get isPaused() {
      return pause.isActive;
    },
    get isReplica() {
      return replication.isReplica;
    },
    get hasHalted() {
      return shutdown.hasHalted;
    },
  };
  const modules = new Modules({
    ...wiring,
    state,
    afterIo,
    followCommands: (added) => acl.users.followCommands(added),
  });
  const { events } = modules;
  persistence.loading.onChange = (isActive) => events.emit('loading', { phase: isActive ? 'started' : 'ended' });
  persistence.jobs.onProgress = (kind, phase) => events.emit('persistence', { kind, phase });
  let wasReplica = replication.isReplica;
  replication.listen(() => {
    if (replication.isReplica === wasReplica) return;
    wasReplica = replication.isReplica;
    events.emit('roleChanged', { role: wasReplica ? 'replica' : 'primary' });
  });
  configFile?.addStatement('loadmodule', () =>
    modules.all.filter(({ order }) => !order.isIncluded).map(({ file, order }) => [textToBinary(file), ...order.args]),
  );
  return modules;
}

/** Loads the modules of the `loadmodule` lines, and then the given ones. Throws `ConfigError`. */
export function loadFirstModules(modules: Modules, { entries }: Config, given: readonly LoadOrder[]): void {
  const configured = entries
    .filter(({ words }) => loadsModule(words))
    .map(({ words: [, path, ...args], isIncluded }): LoadOrder => ({ path, args, isIncluded }));
  for (const order of [...configured, ...given]) {
    try {
      modules.load(order);
    } catch (thrown) {
      if (!(thrown instanceof LoadFailure)) throw thrown;
      const error = new ConfigError(
        `Could not load the module of ${binaryToText(order.path) || 'the program'}: ${thrown.message}`,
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

/** The last that modules and listeners hear of a server. */
export function stopModules(modules: Modules): void {
  modules.events.emit('shutdown', {});
  modules.events.deliver();
  modules.unloadAll();
}
