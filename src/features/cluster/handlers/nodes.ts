import { refuse } from '../../../core/resp/errors.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { Topology } from '../topology/topology.ts';

/** Throws if no node has the ID. */
export function nodeWithId(topology: Topology, id: string, complaint = 'Unknown node'): ClusterNode {
  return topology.find(id) ?? refuse(new ReplyError(`ERR ${complaint} ${id.split('\0', 1)[0]}`));
}
