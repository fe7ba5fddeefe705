import { runInNewContext } from 'node:vm';
import type { Settings } from '../../../core/config/settings.ts';
import type { ServerParts } from '../../../core/server/parts.ts';
import type { Server } from '../../../core/server/server.ts';
import type { ShutdownRequest } from '../../../core/server/shutdown.ts';
import { systemErrorCode } from '../../../core/text/thrown.ts';
import { persistenceFeature } from '../../../features/persistence/feature.ts';
import { discardUnfinishedSave } from '../../../features/persistence/rdb-path.ts';
import { afterDelay } from '../../node/real-time.ts';

/** Under npm one Ctrl-C arrives twice, from the terminal and from npm. The second must not interrupt the save. */
const ECHO_MS = 100;

/** Makes SIGTERM and SIGINT act like SHUTDOWN, with the options that their directives give. */
export function shutDownOnSignals({ shutdown, settings, log }: ServerParts): void {
  process.on('SIGTERM', () => {
    log('warning', 'Shutting down on SIGTERM');
    shutdown.schedule(optionsOf(settings['shutdown-on-sigterm']));
  });
  process.on('SIGINT', () => {
    log('warning', 'Shutting down on SIGINT');
    afterDelay(ECHO_MS, () => shutdown.schedule(optionsOf(settings['shutdown-on-sigint'])));
  });
}

/** Runs a shutdown attempt, which a second SIGINT can interrupt. */
export function runUntilSecondSigint(attempt: () => void, { parts, features }: Server): void {
  if (runUnlessInterrupted(attempt)) return;
  parts.log('warning', 'A second SIGINT ends the process without finishing the save');
  const persistence = features.find(persistenceFeature);
  if (persistence !== undefined) discardUnfinishedSave(persistence.parts);
  process.exit(1);
}

function optionsOf(flags: Settings['shutdown-on-sigterm']): ShutdownRequest {
  const saves = flags.includes('save') ? true : flags.includes('nosave') ? false : undefined;
  return { saves, isNow: flags.includes('now'), isForced: flags.includes('force') };
}

/** Returns false if SIGINT stopped the work. Only node:vm can receive a signal while the event loop is blocked. */
function runUnlessInterrupted(work: () => void): boolean {
  try {
    runInNewContext('work()', { work }, { breakOnSigint: true });
    return true;
  } catch (error) {
    if (systemErrorCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') return false;
    throw error;
  }
}
