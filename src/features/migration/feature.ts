import { MIGRATION_COMMANDS } from '../../../generated/groups/migration.ts';
import type { Feature } from '../../core/server/feature.ts';
import { registerLocalServer } from '../../hosts/node/migration/local-servers.ts';
import { LocalClient } from './local-client.ts';
import { Migrator } from './migrator.ts';

/** Moves keys between servers: DUMP, RESTORE and MIGRATE. */
export const migrationFeature: Feature<Migrator> = {
  name: 'migration',
  install({ engine, payloads, listeners, shutdown, cron, report, commandGroups }) {
    const migrator = new Migrator(engine.time.clock);
    commandGroups.add(MIGRATION_COMMANDS, { migrator, payloads, access: engine.access });
    cron.add(() => void migrator.closeIdleLinks());
    report.add('Stats', () => ({ migrate_cached_sockets: migrator.linkCount }));

    let unregister: (() => void) | undefined;
    return {
      service: migrator,
      open() {
        unregister = registerLocalServer((host, port) =>
          !shutdown.hasHalted && listeners.listensAt(host, port) ? new LocalClient(engine) : undefined,
        );
      },
      reset(lifetime) {
        if (lifetime === 'volatile') migrator.close();
      },
      close() {
        unregister?.();
        migrator.close();
      },
    };
  },
};
