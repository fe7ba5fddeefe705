import type { Log } from '../../config/log-level.ts';
import type { Settings } from '../../config/settings.ts';
import type { Shutdown } from '../../server/shutdown.ts';

const DIRECTIVES = { SIGTERM: 'shutdown-on-sigterm', SIGINT: 'shutdown-on-sigint' } as const;

/** Has SIGTERM and SIGINT act as SHUTDOWN does, with the options that their directives give. */
export function shutDownOnSignals(shutdown: Shutdown, settings: Readonly<Settings>, log: Log): void {
  for (const [signal, directive] of Object.entries(DIRECTIVES)) {
    process.on(signal, () => {
      const flags = settings[directive];
      const saves = flags.includes('save') ? true : flags.includes('nosave') ? false : undefined;
      log('warning', `Received ${signal} scheduling shutdown...`);
      shutdown.schedule({ saves, isForced: flags.includes('force') });
    });
  }
}
