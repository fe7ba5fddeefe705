import type { OpenFile } from '../../files/file-system.ts';
import { BackgroundFile } from '../../persistence/background-file.ts';
import { causeOf } from '../../persistence/rdb-file.ts';
import type { ReplicationParts } from '../parts.ts';
import type { Steps } from './channel.ts';
import type { Payload } from './payload.ts';

/**
 * Stores a primary's RDB at the path, and then has it used. `use` gets an open file, because a save of the old data may
 * take the name at any moment. `wake` has the steps go on.
 */
export function* download(
  { persistence, disk }: ReplicationParts,
  { payload, path, wake }: { readonly payload: Payload; readonly path: string; readonly wake: () => void },
  use: (stored: OpenFile) => Steps,
): Steps {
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
      const chunk = file.isBehind ? 'starved' : payload.next();
      if (chunk === 'end') {
        // A save of the old data must not replace the new file.
        persistence.jobs.cancel('rdb');
        file.finish();
      }
      if (typeof chunk === 'string') yield 'event';
      else file.write(chunk);
    }
    if (outcomes[0] !== undefined) throw cannotWrite(path, outcomes[0]);
    yield* use(stored);
  } finally {
    file.abandon();
    stored?.closeInBackground();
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
  return new Error(`Can't write the RDB of the master to ${path}: ${causeOf(error)}`);
}
