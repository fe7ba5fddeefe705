import { INT64_MAX } from '../../numbers/integer.ts';
import { IMMUTABLE, noEffect, notBuilt, working } from '../directive.ts';
import { yesNo } from '../syntax/choices.ts';
import { addresses } from '../syntax/lists.ts';
import { fileMode, integer, MB, memory, NATURAL_INT, NATURAL_LONG, PORT } from '../syntax/numbers.ts';
import { outputLimits } from '../syntax/output-limits.ts';
import { startupPath, text } from '../syntax/strings.ts';

export const NETWORK = {
  ...working({
    port: integer(6379, PORT),
    bind: addresses(['127.0.0.1', '-::1']),
    unixsocket: startupPath(),
    unixsocketperm: fileMode(0, IMMUTABLE),
    'tcp-backlog': integer(511, NATURAL_INT, IMMUTABLE),
    'tcp-keepalive': integer(300, NATURAL_INT),
    timeout: integer(0, NATURAL_INT),
    maxclients: integer(10000, [1, 2 ** 32 - 1]),
    'proto-max-bulk-len': memory(512 * MB, [MB, INT64_MAX]),
    'client-query-buffer-limit': memory(1024 * MB, [MB, INT64_MAX]),
    'client-output-buffer-limit': outputLimits({
      normal: { hard: 0, soft: 0, softSeconds: 0 },
      replica: { hard: 256 * MB, soft: 64 * MB, softSeconds: 60 },
      pubsub: { hard: 32 * MB, soft: 8 * MB, softSeconds: 60 },
    }),
    'bind-source-addr': text(''),
    'tracking-table-max-keys': integer(1_000_000, NATURAL_LONG),
    'client-default-resp': integer(2, [2, 3], { immutable: true, hidden: true }),
  }),
  ...notBuilt('marking sockets', { 'socket-mark-id': integer(0, [0, 2 ** 32 - 1], IMMUTABLE) }),
  ...noEffect({
    'io-threads': integer(1, [1, 128], IMMUTABLE),
    'io-threads-do-reads': yesNo(false, IMMUTABLE),
    'max-new-connections-per-cycle': integer(10, [1, 1000]),
  }),
};
