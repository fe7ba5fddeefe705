import { parseInteger } from '../../core/arguments/numbers.ts';
import { Bytes } from '../../core/bytes/bytes.ts';
import { badSubcommand } from '../../core/resp/errors.ts';
import { OK, ReplyError } from '../../core/resp/reply.ts';
import type { DebugSubcommand } from '../../core/server/debug-subcommand.ts';
import { nodeWithId } from './handlers/nodes.ts';
import type { ClusterServices } from './handlers/services.ts';

const NO_CLUSTER = new ReplyError('ERR Debug option only available for cluster mode enabled setup!');

export const CLUSTER_SUBCOMMANDS: readonly DebugSubcommand<ClusterServices>[] = [
  {
    usage: 'CLUSTERLINK <KILL> <TO|FROM|ALL> <node-id>',
    summary: 'Closes the bus link to a node, the one from it, or both.',
    run(_, [action, direction, id], { cluster }) {
      if (!action.isToken('KILL')) throw badSubcommand(['DEBUG', 'CLUSTERLINK'].map(Bytes.from));
      if (!cluster.isEnabled) throw NO_CLUSTER;
      const { topology, links } = cluster.membership;
      const node = nodeWithId(topology, id.toString());
      if (!['TO', 'FROM', 'ALL'].some((word) => direction.isToken(word))) {
        throw new ReplyError(`ERR Unknown direction ${direction}`);
      }
      if (!direction.isToken('FROM')) links.close(links.to(node));
      if (!direction.isToken('TO')) links.close(links.from(node));
      return OK;
    },
  },
  {
    usage: 'DROP-CLUSTER-PACKET-FILTER <packet-type>',
    summary: 'Ignores the bus packets of the type with this number, or with -1 none.',
    run(_, [type], { cluster }) {
      const number = parseInteger(type);
      if (cluster.isEnabled) cluster.membership.receiver.droppedType = number;
      return OK;
    },
  },
];
