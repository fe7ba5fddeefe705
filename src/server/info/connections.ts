import type { Report } from '../../engine/report.ts';
import type { Statistics } from '../../engine/statistics.ts';
import type { Connections } from '../connections.ts';

/** The parts of INFO that describe the buffers of connections. */
export function reportConnections(report: Report, connections: Connections, statistics: Statistics): void {
  report.add('Clients', () => ({
    client_recent_max_input_buffer: connections.largestInput.value,
    client_recent_max_output_buffer: connections.largestOutput.value,
  }));
  report.add('Stats', () => ({
    evicted_clients: statistics.evictedClients,
    reply_buffer_shrinks: statistics.replyBufferShrinks,
    reply_buffer_expands: statistics.replyBufferExpansions,
  }));
}
