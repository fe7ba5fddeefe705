import { TRACKING_COMMANDS } from '../../../generated/groups/tracking.ts';
import type { Feature } from '../../core/server/feature.ts';
import { Tracking } from './tracking.ts';

/** Client-side caching: tells clients when the keys that they have read change. */
export const trackingFeature: Feature<Tracking> = {
  name: 'tracking',
  install({ engine, settings, connections, cron, ledger, report, commandGroups }) {
    const tracking = new Tracking(engine, settings, (work) => connections.beforeFlushing(work));
    commandGroups.add(TRACKING_COMMANDS, { tracking, clients: engine.clients });
    cron.add(() => tracking.runSlice());
    ledger.add('other', () => tracking.table.bytes);
    report.add('Clients', () => ({ tracking_clients: tracking.clientCount }));
    report.add('Stats', () => ({
      tracking_total_keys: tracking.table.keyCount,
      tracking_total_items: tracking.table.itemCount,
      tracking_total_prefixes: tracking.broadcasts.prefixCount,
    }));
    return { service: tracking };
  },
};
