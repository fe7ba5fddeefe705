import type { Clients } from '../../../core/engine/clients/clients.ts';
import type { Tracking } from '../tracking.ts';

/** What the commands of client-side caching may use. */
export interface TrackingServices {
  /** Returns the server's tracking state, which is created on the first call. */
  readonly loadTracking: () => Tracking;
  readonly clients: Clients;
}
