import { IMMUTABLE, noEffect, working } from '../directive.ts';
import { keyspaceEvents } from '../keyspace-events.ts';
import { yesNo } from '../syntax/choices.ts';
import { ANY_INT, INT_MAX, integer, memory, NATURAL_INT, NATURAL_LONG } from '../syntax/numbers.ts';

export const KEYSPACE = {
  ...working({
    databases: integer(16, [1, INT_MAX], IMMUTABLE),
    'notify-keyspace-events': keyspaceEvents(),
    'hash-max-listpack-entries': integer(512, NATURAL_LONG, { alias: 'hash-max-ziplist-entries' }),
    'hash-max-listpack-value': memory(64, NATURAL_LONG, { alias: 'hash-max-ziplist-value' }),
    'list-max-listpack-size': integer(-2, ANY_INT, { alias: 'list-max-ziplist-size' }),
    'set-max-intset-entries': integer(512, NATURAL_LONG),
    'set-max-listpack-entries': integer(128, NATURAL_LONG),
    'set-max-listpack-value': integer(64, NATURAL_LONG),
    'zset-max-listpack-entries': integer(128, NATURAL_LONG, { alias: 'zset-max-ziplist-entries' }),
    'zset-max-listpack-value': memory(64, NATURAL_LONG, { alias: 'zset-max-ziplist-value' }),
    'stream-node-max-bytes': memory(4096, NATURAL_LONG),
    'stream-node-max-entries': integer(100, NATURAL_LONG),
    'hll-sparse-max-bytes': memory(3000, NATURAL_LONG),
  }),
  ...noEffect({
    'list-compress-depth': integer(0, NATURAL_INT),
    activerehashing: yesNo(true),
    'active-expire-effort': integer(1, [1, 10]),
  }),
};
