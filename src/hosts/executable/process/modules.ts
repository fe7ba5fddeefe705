import type { Log } from '../../../core/config/log-level.ts';
import type { Server } from '../../../core/server/server.ts';
import { describeThrown, refusalIn } from '../../../features/modules/errors.ts';
import { modulesFeature } from '../../../features/modules/feature.ts';

/** Matches a stack frame that is in some file, and not in Node itself. */
const FRAME_IN_FILE = /^\s+at (?!.*\bnode:).*:\d+:\d+\)?$/m;
/** How long a module's sockets and files may keep the process after the server has stopped. */
const GRACE_MS = 1000;

/**
 * Once a module is loaded, keeps a module's uncaught exceptions from ending the process, and its open handles from
 * keeping the process alive.
 */
export function containModules({ features, closed }: Server, log: Log): void {
  const files = new Set<string>();
  const survive = (thrown: unknown): void => {
    const { stack } = describeThrown(thrown);
    const file = [...files].find((path) => stack.includes(path));
    // An exception is still fatal if its stack shows that the server's own code threw it.
    if (file === undefined && refusalIn(thrown) === undefined && FRAME_IN_FILE.test(stack)) throw thrown;
    log('warning', `Uncaught exception in ${file ?? 'a module'}: ${stack}`);
  };
  features.find(modulesFeature)?.loadingFile.add((path) => {
    if (files.size === 0) {
      process.on('uncaughtException', survive).on('unhandledRejection', survive);
      void closed.then(() => setTimeout(() => process.exit(), GRACE_MS).unref());
    }
    files.add(path);
  });
}
