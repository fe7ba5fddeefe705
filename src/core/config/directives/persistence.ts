import { HIDDEN, IMMUTABLE, noEffect, working } from '../directive.ts';
import { oneOf, shutdownFlags, yesNo } from '../syntax/choices.ts';
import { savePoints } from '../syntax/lists.ts';
import { ANY_INT, INT_MAX, integer, MB, memory, NATURAL_INT, NATURAL_LONG } from '../syntax/numbers.ts';
import { notAPath, notEmptyOrAPath, text } from '../syntax/strings.ts';

export const PERSISTENCE = {
  ...working({
    save: savePoints(),
    'shutdown-on-sigint': shutdownFlags(),
    'shutdown-on-sigterm': shutdownFlags(),
    dbfilename: text('dump.rdb', { protected: true }, notAPath('dbfilename', 'filename')),
    rdbchecksum: yesNo(true, IMMUTABLE),
    'rdb-del-sync-files': yesNo(false),
    rdbcompression: yesNo(true),
    'rdb-save-incremental-fsync': yesNo(true),
    'stop-writes-on-bgsave-error': yesNo(true),
    'rdb-key-save-delay': integer(0, ANY_INT, HIDDEN),
    'key-load-delay': integer(0, ANY_INT, HIDDEN),
    'loading-process-events-interval-bytes': integer(2 * MB, [1024, INT_MAX], HIDDEN),
  }),
  ...working({ 'rdb-version': oneOf('auto', ['auto', '10', '11', '12']) }),
  ...noEffect({
    'sanitize-dump-payload': oneOf('no', ['no', 'yes', 'clients']),
  }),
  ...working({
    appendonly: yesNo(false, { afterLoading: true }),
    appendfilename: text('appendonly.aof', IMMUTABLE, notEmptyOrAPath('appendfilename', 'filename')),
    appenddirname: text('appendonlydir', IMMUTABLE, notEmptyOrAPath('appenddirname', 'dirname')),
    appendfsync: oneOf('everysec', ['everysec', 'always', 'no']),
    'no-appendfsync-on-rewrite': yesNo(false),
    'auto-aof-rewrite-percentage': integer(100, NATURAL_INT),
    'auto-aof-rewrite-min-size': memory(64 * MB, NATURAL_LONG),
    'aof-rewrite-incremental-fsync': yesNo(true),
    'aof-load-truncated': yesNo(true),
    'aof-use-rdb-preamble': yesNo(true),
    'aof-timestamp-enabled': yesNo(false),
    'aof-disable-auto-gc': yesNo(false, HIDDEN),
  }),
};
