import type { ClusterNode } from '../../cluster/topology/node.ts';
import type { Topology } from '../../cluster/topology/topology.ts';
import { refuse } from '../../resp/errors.ts';
import { ReplyError } from '../../resp/reply.ts';

/** Refuses an ID that names no node. */
export function nodeWithId(topology: Topology, id: string, complaint = 'Unknown node'): ClusterNode {
  return topology.find(id) ?? refuse(new ReplyError(`ERR ${complaint} ${id.split('\0', 1)[0]}`));
}
