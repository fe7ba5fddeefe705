import { MIGRATION_COMMANDS } from '../../../generated/groups/migration.ts';
import type { Feature } from '../../core/server/feature.ts';
import type { Migrator } from './migrator.ts';
import * as onDemand from './on-demand.ts'; // Loaded on first use.

/** Moves keys between servers: DUMP, RESTORE and MIGRATE. */
export const migrationFeature: Feature<undefined> = {
  name: 'migration',
  install({ platform: { network }, engine, payloads, listeners, shutdown, cron, report, commandGroups }) {
    let migrator: Migrator | undefined;
    commandGroups.add(MIGRATION_COMMANDS, {
      get migrator(): Migrator {
        migrator ??= new onDemand.Migrator(engine.time.clock, network);
        return migrator;
      },
      payloads,
      access: engine.access,
    });
    cron.add(() => void migrator?.closeIdleLinks());
    report.add('Stats', () => ({ migrate_cached_sockets: migrator?.linkCount ?? 0 }));

    let unregister: (() => void) | undefined;
    return {
      service: undefined,
      open() {
        unregister = network.registerLocalServer((host, port) =>
          !shutdown.hasHalted && listeners.listensAt(host, port) ? new onDemand.LocalClient(engine) : undefined,
        );
      },
      reset(lifetime) {
        if (lifetime === 'volatile') migrator?.close();
      },
      close() {
        unregister?.();
        migrator?.close();
      },
    };
  },
};
