import type { Log } from '../../../core/config/log-level.ts';
import type { Server } from '../../../core/server/server.ts';
import { describeThrown, refusalIn } from '../../../features/modules/errors.ts';
import { modulesFeature } from '../../../features/modules/feature.ts';

/** A frame of a stack that is in some file, and not in Node itself. */
const FRAME_IN_FILE = /^\s+at (?!.*\bnode:).*:\d+:\d+\)?$/m;
/** How long a module's sockets and files may keep the process after the server has stopped. */
const GRACE_MS = 1000;

/** From the first module on, keeps its faults from ending the process, and what it leaves open from holding it. */
export function containModules({ features, closed }: Server, log: Log): void {
  const files = new Set<string>();
  const survive = (thrown: unknown): void => {
    const { stack } = describeThrown(thrown);
    const file = [...files].find((path) => stack.includes(path));
    // Only what the server's own code has plainly thrown is still fatal.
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
