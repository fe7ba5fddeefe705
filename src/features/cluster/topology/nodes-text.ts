// Formats the lines of CLUSTER NODES and of nodes.conf, which are nearly the same.

import { type ClusterNode, fitsAddressField, type NodeFlags } from './node.ts';
import type { Topology } from './topology.ts';

type FlagWord = {
  [Name in keyof NodeFlags]: readonly [word: string, flag: Name, value: NodeFlags[Name]];
}[keyof NodeFlags];

/** In the order they are written. */
export const FLAG_WORDS: readonly FlagWord[] = [
  ['myself', 'isMyself', true],
  ['master', 'role', 'primary'],
  ['slave', 'role', 'replica'],
  ['fail?', 'health', 'suspected'],
  ['fail', 'health', 'failed'],
  ['handshake', 'isInHandshake', true],
  ['noaddr', 'hasNoAddress', true],
  ['nofailover', 'refusesFailover', true],
];

export type IsConnected = (node: ClusterNode) => boolean;

/** A line of CLUSTER NODES, without the line break. */
export function describeNode(topology: Topology, node: ClusterNode, isTls: boolean, isConnected: IsConnected): string {
  const address = `${node.ip}:${node.portFor(isTls)}@${node.busPort}${node.hostname && `,${node.hostname}`}`;
  return lineOf(topology, node, address, isConnected);
}

/** The content of nodes.conf. */
export function formatNodesFile(topology: Topology, isConnected: IsConnected): string {
  const lines = topology.nodes
    .filter((node) => !node.isInHandshake)
    .map((node) => lineOf(topology, node, storedAddress(node), isConnected));
  const { current, lastVote } = topology.epochs;
  return `${lines.join('\n')}\nvars currentEpoch ${current} lastVoteEpoch ${lastVote}\n`;
}

function storedAddress({ ip, tcpPort, tlsPort, busPort, hostname, humanName, shardId }: ClusterNode): string {
  // Leave out a name that would break the line. The node sends it again with its next ping.
  const name = humanName !== '' && fitsAddressField(humanName) ? `,nodename=${humanName}` : '';
  return `${ip}:${tcpPort}@${busPort},${hostname},tls-port=${tlsPort}${name},shard-id=${shardId}`;
}

function lineOf(topology: Topology, node: ClusterNode, address: string, isConnected: IsConnected): string {
  return [
    node.id,
    address,
    flagWordsOf(node).join(',') || 'noflags',
    node.primary?.id ?? '-',
    node.pingSentAt,
    node.pongReceivedAt,
    node.shardPrimary.configEpoch,
    node.isMyself || isConnected(node) ? 'connected' : 'disconnected',
    ...(node.slotCount > 0 ? [node.slots.toString()] : []),
    ...(node.isMyself ? transferWordsOf(topology) : []),
  ].join(' ');
}

function flagWordsOf(node: ClusterNode): string[] {
  return FLAG_WORDS.filter(([, flag, value]) => node[flag] === value).map(([word]) => word);
}

function transferWordsOf({ transfers }: Topology): string[] {
  return [...transfers]
    .sort(([left], [right]) => left - right)
    .map(([slot, { direction, peer }]) => `[${slot}-${direction === 'migrating' ? '>' : '<'}-${peer.id}]`);
}
