import { TRACKING_COMMANDS } from '../../../generated/groups/tracking.ts';
import type { Feature } from '../../core/server/feature.ts';
import * as clientTracking from './tracking.ts'; // Loaded on first use.

/** Client-side caching: tells clients when the keys that they have read change. */
export const trackingFeature: Feature<undefined> = {
  name: 'tracking',
  install({ engine, settings, connections, cron, ledger, report, commandGroups }) {
    let tracking: clientTracking.Tracking | undefined;
    const loadTracking = (): clientTracking.Tracking => {
      tracking ??= new clientTracking.Tracking(engine, settings, (work) => connections.beforeFlushing(work));
      return tracking;
    };
    commandGroups.add(TRACKING_COMMANDS, { loadTracking, clients: engine.clients });
    cron.add(() => tracking?.runSlice() ?? false);
    ledger.add('other', () => tracking?.table.bytes ?? 0);
    report.add('Clients', () => ({ tracking_clients: tracking?.clientCount ?? 0 }));
    report.add('Stats', () => ({
      tracking_total_keys: tracking?.table.keyCount ?? 0,
      tracking_total_items: tracking?.table.itemCount ?? 0,
      tracking_total_prefixes: tracking?.broadcasts.prefixCount ?? 0,
    }));
    return { service: undefined };
  },
};
