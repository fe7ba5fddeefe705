import type { Log } from '../../config/log-level.ts';
import { describeThrown, refusalIn } from '../../modules/errors.ts';
import type { Modules } from '../../modules/modules.ts';

/** A frame of a stack that is in some file, and not in Node itself. */
const FRAME_IN_FILE = /^\s+at (?!.*\bnode:).*:\d+:\d+\)?$/m;

/**
 * Keeps the process alive when a module fails where the server cannot catch it, as in a promise that nobody awaits.
 * Only what was plainly thrown by the server's own code still ends it.
 */
export function surviveModuleFaults(modules: Modules, log: Log): void {
  const files = new Set<string>();
  const survive = (thrown: unknown): void => {
    const { stack } = describeThrown(thrown);
    const file = [...files].find((path) => stack.includes(path));
    if (file === undefined && refusalIn(thrown) === undefined && FRAME_IN_FILE.test(stack)) throw thrown;
    log('warning', `Uncaught exception in ${file ?? 'a module'}: ${stack}`);
  };
  modules.onFile = (path) => {
    if (files.size === 0) process.on('uncaughtException', survive).on('unhandledRejection', survive);
    files.add(path);
  };
}
