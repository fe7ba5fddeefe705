import type { Clients } from '../../../core/engine/clients/clients.ts';
import type { Tracking } from '../tracking.ts';

/** What the commands of client-side caching may use. */
export interface TrackingServices {
  readonly tracking: Tracking;
  readonly clients: Clients;
}
