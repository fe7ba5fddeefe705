import { HIDDEN, IMMUTABLE, working } from '../directive.ts';
import { oneOf, yesNo } from '../syntax/choices.ts';
import { integer, memory, NATURAL_INT, NATURAL_LONG, PORT, UNSIGNED_LONG } from '../syntax/numbers.ts';
import { checkAnnouncedAddress, checkHostname, checkNodeName, text } from '../syntax/strings.ts';

export const CLUSTER = working({
  'cluster-enabled': yesNo(false, IMMUTABLE),
  'cluster-config-file': text('nodes.conf', IMMUTABLE),
  'cluster-port': integer(0, PORT, IMMUTABLE),
  'cluster-node-timeout': integer(15000, NATURAL_LONG),
  'cluster-ping-interval': integer(0, NATURAL_LONG, HIDDEN),
  'cluster-link-sendbuf-limit': memory(0, UNSIGNED_LONG),
  'cluster-require-full-coverage': yesNo(true),
  'cluster-allow-reads-when-down': yesNo(false),
  'cluster-allow-pubsubshard-when-down': yesNo(true),
  'cluster-allow-replica-migration': yesNo(true),
  'cluster-migration-barrier': integer(1, NATURAL_INT),
  'cluster-replica-no-failover': yesNo(false, { alias: 'cluster-slave-no-failover' }),
  'cluster-replica-validity-factor': integer(10, NATURAL_INT, { alias: 'cluster-slave-validity-factor' }),
  'cluster-announce-ip': text('', {}, checkAnnouncedAddress),
  'cluster-announce-port': integer(0, PORT),
  'cluster-announce-tls-port': integer(0, PORT),
  'cluster-announce-bus-port': integer(0, PORT),
  'cluster-announce-hostname': text('', {}, checkHostname),
  'cluster-announce-human-nodename': text('', {}, checkNodeName),
  'cluster-preferred-endpoint-type': oneOf('ip', ['ip', 'hostname', 'unknown-endpoint']),
});
