import type { Statistics } from '../../engine/diagnostics/statistics.ts';
import type { Connections } from '../../network/connections.ts';
import type { InfoReport } from './report.ts';

/** The parts of INFO that describe the buffers of connections. */
export function reportConnections(report: InfoReport, connections: Connections, statistics: Statistics): void {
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
