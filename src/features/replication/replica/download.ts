import type { OpenFile } from '../../../core/files/file-system.ts';
import { temporaryPathFor } from '../../persistence/disk/temporary-names.ts';

import { causeOf } from '../../persistence/error-cause.ts';
import { rdbPath } from '../../persistence/rdb-path.ts';
import { BackgroundFile } from '../../persistence/snapshot/background-file.ts';
import type { ReplicationParts } from '../parts.ts';
import { discardsSyncFiles } from '../sync-files.ts';
import type { IncomingRdb } from './incoming-rdb.ts';
import type { CoroutineSteps } from './primary-connection.ts';

/**
 * Stores the primary's RDB under a temporary name, and calls `load` with that file. The file replaces `dbfilename` only
 * after it has been loaded. `wake` resumes the coroutine.
 */
export function* download(
  parts: ReplicationParts,
  { rdb, wake }: { readonly rdb: IncomingRdb; readonly wake: () => void },
  load: (stored: OpenFile) => CoroutineSteps,
): CoroutineSteps {
  const { disk } = parts;
  const path = temporaryPathFor(parts.platform, rdbPath(parts));
  const outcomes: unknown[] = [];
  const onEnd = (error: unknown): void => {
    outcomes.push(error);
    wake();
  };
  const file = writing(path, () => new BackgroundFile(disk, path, true, { onProgress: wake, onEnd }));
  let stored: OpenFile | undefined;
  try {
    stored = writing(path, () => file.openForReading());
    while (outcomes.length === 0) {
      const chunk = file.isBehind ? 'starved' : rdb.next();
      if (chunk === 'end') file.finish();
      if (typeof chunk === 'string') yield 'event';
      else file.write(chunk);
    }
    if (outcomes[0] !== undefined) throw cannotWrite(path, outcomes[0]);
    yield* load(stored);
    install(parts, path);
  } finally {
    file.abandon();
    stored?.closeInBackground();
    disk.discard(path);
  }
}

/** The data is already loaded, so a failure here is no reason to sync again. The next save writes the file. */
function install(parts: ReplicationParts, from: string): void {
  const to = rdbPath(parts);
  if (discardsSyncFiles(parts)) {
    parts.disk.discard(to);
    parts.log('notice', "Not keeping the primary's snapshot on disk, as 'rdb-del-sync-files' asks");
    return;
  }
  const warn = (error: unknown): void => {
    if (error !== null) parts.log('warning', `Cannot keep the primary's snapshot as ${to}: ${causeOf(error)}`);
  };
  try {
    parts.disk.renameThenSync(from, to, warn);
  } catch (error) {
    warn(error);
  }
}

function writing<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

function cannotWrite(path: string, error: unknown): Error {
  return new Error(`cannot write the snapshot to ${path}: ${causeOf(error)}`);
}
