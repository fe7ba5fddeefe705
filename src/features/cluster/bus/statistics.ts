import { PACKET_TYPES, type PacketType } from '../packets/packet.ts';

type Counts = ReadonlyMap<PacketType, number>;

export function busInfo(sent: Counts, received: Counts, overflowCount: number): Record<string, number> {
  return {
    ...countFields(sent, 'sent'),
    ...countFields(received, 'received'),
    total_cluster_links_buffer_limit_exceeded: overflowCount,
  };
}

function countFields(counts: Counts, direction: string): Record<string, number> {
  const fields: Record<string, number> = {};
  let total = 0;
  for (const type of PACKET_TYPES) {
    const count = counts.get(type) ?? 0;
    if (count > 0) fields[`cluster_stats_messages_${type}_${direction}`] = count;
    total += count;
  }
  return { ...fields, [`cluster_stats_messages_${direction}`]: total };
}
