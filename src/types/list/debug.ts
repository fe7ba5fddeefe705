import { toByteCount } from '../../core/config/syntax/numbers.ts';
import { OK, ReplyError } from '../../core/resp/reply.ts';
import type { DebugSubcommand } from '../../core/server/debug-subcommand.ts';

const LARGEST_THRESHOLD = 2 ** 32 - 2 ** 20;
const BAD_THRESHOLD = new ReplyError('ERR argument must be a memory value bigger than 1 and smaller than 4gb');

export const LIST_SUBCOMMANDS: readonly DebugSubcommand[] = [
  {
    usage: 'QUICKLIST-PACKED-THRESHOLD <size>',
    summary: 'Sets the size from which an element of a long list gets a chunk of its own. 0 restores the default.',
    run({ db }, [size]) {
      const bytes = toByteCount(size.toString());
      if (bytes === undefined || bytes > LARGEST_THRESHOLD) throw BAD_THRESHOLD;
      db.store.quicklistPackedThreshold = Number(bytes);
      return OK;
    },
  },
];
