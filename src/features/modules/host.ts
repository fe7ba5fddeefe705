import { binaryToText, textToBinary } from '../../core/bytes/bytes.ts';
import { LOG_LEVELS } from '../../core/config/log-level.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import type { ReportFields } from '../../core/server/info/report.ts';
import { inspect } from '../../core/text/inspect.ts';
import type { Cancel, Directive, Host } from './api/index.ts';
import { AllowedFlags, BACKGROUND, type ModuleEntryPoint } from './calls/call-stack.ts';
import { ModuleContext } from './calls/context.ts';
import type { ServerAccess } from './calls/server-access.ts';
import { finished, requireFunction, requireMilliseconds, requireSyncFunction } from './checks.ts';
import { addType } from './data-types.ts';
import { callError } from './errors.ts';
import type { ServerEventQueue } from './events/queue.ts';
import { addDirective, type ModuleDirectiveOptions } from './loading/directives.ts';
import type { LoadedModule } from './loading/loaded-module.ts';
import { addScriptEngine } from './script-engines.ts';

const TIMER: ModuleEntryPoint = { place: 'a timer', allowedFlags: AllowedFlags.Write };
const INFO: ModuleEntryPoint = { place: 'its INFO section', allowedFlags: AllowedFlags.Read };

type InfoReader = Parameters<Host['addInfo']>[0];

/**
 * Creates the `Host` that a module's `setup` gets. Its methods also work when destructured. `configValues` holds the
 * initial values of the module's directives.
 */
export function createHost(
  module: LoadedModule,
  access: ServerAccess,
  events: ServerEventQueue,
  configValues: Map<string, string>,
): Host {
  const { parts } = access;
  const { engine, config, log, report, role } = parts;
  const infoReaders: InfoReader[] = [];
  const summary = `name=${module.name},ver=${module.built.version},api=${module.built.apiVersion},filters=0,usedby=[],using=[],options=[]`;
  module.register(() => {
    report.modules.set(module.name, {
      facts: module.facts,
      summary,
      read: () => (infoReaders.length > 0 ? readInfo(module, infoReaders) : undefined),
    });
    return () => report.modules.delete(module.name);
  });

  function requireSetup(method: string): void {
    if (module.phase !== 'setup') throw new Error(`${method} can be called only during setup`);
  }

  function startTimer(ms: number, callback: () => unknown, repeats: boolean): Cancel {
    requireMilliseconds('ms', ms);
    requireFunction('callback', callback);
    // Wait at least 1 ms. A manual clock could never advance past a timer that repeats with no delay.
    const set = (): Cancel => engine.time.clock.setTimer(Math.max(ms, 1), fire);
    const fire = (): void => {
      if (repeats) cancel = set();
      else release();
      access.runInBackground(() => module.runAndLog(TIMER, callback));
    };
    let cancel: Cancel;
    const release = module.register(() => {
      cancel = set();
      return () => cancel();
    });
    return release;
  }

  return {
    args: module.request.args.map(binaryToText),
    get role() {
      return role.isReplica ? 'replica' : 'primary';
    },
    context(db = 0) {
      if (!Number.isInteger(db)) throw new TypeError(`db must be an integer, not ${inspect(db)}`);
      try {
        return new ModuleContext(access, {
          module,
          entryPoint: BACKGROUND,
          client: undefined,
          db: engine.databases.at(db),
        });
      } catch (thrown) {
        throw thrown instanceof ReplyError ? callError(thrown) : thrown;
      }
    },
    on(event, listener) {
      const entryPoint: ModuleEntryPoint = { place: `a listener to '${event}'`, allowedFlags: AllowedFlags.Write };
      return module.register(() => events.on(event, listener, (run) => module.runAndLog(entryPoint, run)));
    },
    after: (ms, callback) => startTimer(ms, callback, false),
    every: (ms, callback) => startTimer(ms, callback, true),
    log(level, text) {
      if (!LOG_LEVELS.includes(level)) throw new TypeError(`level must be one of ${LOG_LEVELS.join(', ')}`);
      log(level, `<${module.name}> ${text}`);
    },
    onUnload(callback) {
      requireFunction('callback', callback);
      module.requireLoaded();
      module.unloadCallbacks.push(callback);
    },
    addType(type) {
      requireSetup('addType');
      addType(module, engine.dataTypes, type);
    },
    addScriptEngine(given) {
      requireSetup('addScriptEngine');
      addScriptEngine(module, parts, given);
    },
    addInfo(read) {
      requireSetup('addInfo');
      requireSyncFunction('read', read);
      infoReaders.push(read);
    },
    addDirective<Setting>(name: string, options: ModuleDirectiveOptions) {
      requireSetup('addDirective');
      return addDirective(module, config, configValues, name, options) as Directive<Setting>;
    },
  };
}

function readInfo(module: LoadedModule, readers: readonly InfoReader[]): ReportFields {
  const fields: Record<string, string> = {};
  for (const read of readers) {
    module.runAndLog(INFO, () => {
      for (const [name, value] of Object.entries(finished(read())))
        fields[textToBinary(`${module.name}_${name}`)] = textToBinary(String(value));
    });
  }
  return fields;
}
