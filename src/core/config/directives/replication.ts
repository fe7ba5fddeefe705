import { INT64_MAX } from '../../numbers/integer.ts';
import { SENSITIVE, working } from '../directive.ts';
import { oneOf, yesNo } from '../syntax/choices.ts';
import { masterAddress } from '../syntax/lists.ts';
import { clamped, INT_MAX, integer, MB, memory, NATURAL_INT, NATURAL_LONG, PORT } from '../syntax/numbers.ts';
import { password, text } from '../syntax/strings.ts';

export const REPLICATION = working({
  replicaof: masterAddress({ alias: 'slaveof', immutable: true }),
  'min-replicas-to-write': integer(0, NATURAL_INT, { alias: 'min-slaves-to-write' }),
  'propagation-error-behavior': oneOf('ignore', ['ignore', 'panic', 'panic-on-replicas']),
  masteruser: text('', SENSITIVE),
  masterauth: password(),
  'min-replicas-max-lag': integer(10, NATURAL_INT, { alias: 'min-slaves-max-lag' }),
  'repl-backlog-size': clamped(memory(MB, [1, INT64_MAX]), 16384),
  'repl-backlog-ttl': integer(3600, NATURAL_LONG),
  'repl-disable-tcp-nodelay': yesNo(false),
  'repl-diskless-load': oneOf('disabled', ['disabled', 'on-empty-db', 'swapdb'], { afterLoading: true }),
  'repl-diskless-sync': yesNo(true),
  'repl-diskless-sync-delay': integer(5, NATURAL_INT),
  'repl-diskless-sync-max-replicas': integer(0, NATURAL_INT),
  'repl-ping-replica-period': integer(10, [1, INT_MAX], { alias: 'repl-ping-slave-period' }),
  'repl-timeout': integer(60, [1, INT_MAX]),
  'replica-announced': yesNo(true),
  'replica-announce-ip': text('', { alias: 'slave-announce-ip' }),
  'replica-announce-port': integer(0, PORT, { alias: 'slave-announce-port' }),
  'replica-ignore-disk-write-errors': yesNo(false),
  'replica-ignore-maxmemory': yesNo(true, { alias: 'slave-ignore-maxmemory' }),
  'replica-lazy-flush': yesNo(false, { alias: 'slave-lazy-flush' }),
  'replica-priority': integer(100, NATURAL_INT, { alias: 'slave-priority' }),
  'replica-read-only': yesNo(true, { alias: 'slave-read-only' }),
  'replica-serve-stale-data': yesNo(true, { alias: 'slave-serve-stale-data' }),
});
