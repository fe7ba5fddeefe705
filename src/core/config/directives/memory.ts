import { INT64_MAX } from '../../numbers/integer.ts';
import { noEffect, working } from '../directive.ts';
import { oneOf, yesNo } from '../syntax/choices.ts';
import { integer, MB, memory, memoryOrPercent, NATURAL_INT, UNSIGNED_LONG } from '../syntax/numbers.ts';

export const MEMORY = {
  ...working({
    'maxmemory-clients': memoryOrPercent(0),
    maxmemory: memory(0, UNSIGNED_LONG),
    'maxmemory-policy': oneOf('noeviction', [
      'volatile-lru',
      'volatile-lfu',
      'volatile-random',
      'volatile-ttl',
      'allkeys-lru',
      'allkeys-lfu',
      'allkeys-random',
      'noeviction',
    ]),
    'maxmemory-samples': integer(5, [1, 64]),
    'maxmemory-eviction-tenacity': integer(10, [0, 100]),
    'lfu-log-factor': integer(10, NATURAL_INT),
    'lfu-decay-time': integer(1, NATURAL_INT),
    'lazyfree-lazy-eviction': yesNo(false),
    'lazyfree-lazy-expire': yesNo(false),
    'lazyfree-lazy-server-del': yesNo(false),
    'lazyfree-lazy-user-del': yesNo(false),
    'lazyfree-lazy-user-flush': yesNo(false),
  }),
  ...noEffect({
    'jemalloc-bg-thread': yesNo(true),
    activedefrag: yesNo(false),
    'active-defrag-cycle-min': integer(1, [1, 99]),
    'active-defrag-cycle-max': integer(25, [1, 99]),
    'active-defrag-threshold-lower': integer(10, [0, 1000]),
    'active-defrag-threshold-upper': integer(100, [0, 1000]),
    'active-defrag-ignore-bytes': memory(100 * MB, [1, INT64_MAX]),
    'active-defrag-max-scan-fields': integer(1000, [1, INT64_MAX]),
  }),
};
