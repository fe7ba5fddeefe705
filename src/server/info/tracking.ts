import type { Report } from '../../engine/report.ts';
import type { Tracking } from '../../engine/tracking/tracking.ts';

/** The parts of INFO that describe client-side caching. */
export function reportTracking(report: Report, tracking: Tracking): void {
  report.add('Clients', () => ({ tracking_clients: tracking.clientCount }));
  report.add('Stats', () => ({
    tracking_total_keys: tracking.table.keyCount,
    tracking_total_items: tracking.table.itemCount,
    tracking_total_prefixes: tracking.broadcasts.prefixCount,
  }));
}
