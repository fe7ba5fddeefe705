import { PERSISTENCE_COMMANDS } from '../../../generated/groups/persistence.ts';
import { withServices } from '../../core/server/debug-subcommand.ts';
import type { Feature } from '../../core/server/feature.ts';
import { scriptingFeature } from '../scripting/feature.ts';
import * as debugAof from './debug/append-only.ts'; // Loaded on first use.
import * as debugReload from './debug/reload.ts'; // Loaded on first use.
import { Disk } from './disk/disk.ts';
import type { PersistenceServices } from './handlers/services.ts';
import { expireLoadedFields } from './loading/downtime-expiry.ts';
import { NO_LIBRARIES, RdbHooks } from './parts.ts';
import { Persistence } from './persistence.ts';

/** RDB files and the append-only file. */
export const persistenceFeature: Feature<Persistence> = {
  name: 'persistence',
  install(server, features) {
    const { platform, engine, config, settings, log, timers, loading, shutdown, cron, report } = server;
    const libraries = features.find(scriptingFeature)?.libraries ?? NO_LIBRARIES;
    const disk = new Disk(platform);
    const persistence = new Persistence(
      { platform, engine, libraries, settings, log, timers, disk, hooks: new RdbHooks() },
      loading,
    );
    const { appendOnly } = persistence;
    const services: PersistenceServices = { persistence, appendOnly, shutdown, log };

    server.commandGroups.add(PERSISTENCE_COMMANDS, services);
    server.debugSubcommands.add(() =>
      withServices([...debugAof.APPEND_ONLY_SUBCOMMANDS, debugReload.RELOAD], services),
    );
    report.add('Persistence', () => ({ ...persistence.fields, ...appendOnly.fields }));
    server.ledger.add('aof.buffer', () => appendOnly.bufferedBytes);
    cron.add(() => persistence.tick());
    cron.add(() => appendOnly.tick());
    config.onChange('appendonly', () => appendOnly.applySetting());
    config.onChange('aof-disable-auto-gc', () => appendOnly.removeHistory());
    engine.databases.flushedAll.add(() => persistence.afterFlushAll());
    shutdown.prepare.add((request) => persistence.prepareToStop(request));
    shutdown.halted.add(() => persistence.stop());

    return {
      service: persistence,
      async load() {
        await persistence.load(server.options.readsRdb ?? false);
        if (!shutdown.hasHalted) await expireLoadedFields(server);
      },
      reset(lifetime) {
        if (lifetime === 'volatile') persistence.reset();
      },
    };
  },
};
