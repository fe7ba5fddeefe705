import type { ServerParts } from './parts.ts';

/** `durable` state outlives a restart, as data on disk would. `volatile` state ends with the process. */
export type Lifetime = 'durable' | 'volatile';

/** The steps of a server's life, in their order. Each is called on all features, in the order of their list. */
export interface Lifecycle {
  /** Once, before any client can connect. Throw to refuse the start. */
  open?(): void | Promise<void>;
  /** The server has bound its ports. It comes again after a restart. */
  listen?(): Promise<void>;
  /** Once, while clients get LOADING. */
  load?(): Promise<void>;
  /** The data is whole, and clients are served. It comes again after a restart. */
  start?(): void;
  /** The server is leaving the network, for a restart or for good. */
  stop?(): void | Promise<void>;
  /** Returns to the initial state, inside a unit of work. A restart resets only what is `volatile`. */
  reset?(lifetime: Lifetime): void;
  /** Once, at the end. It also follows a start that has failed. */
  close?(): void | Promise<void>;
}

/**
 * A part of the server that can be left out, such as replication or a data type. `Service` is what it offers to other
 * features and to the host.
 */
export interface Feature<Service = unknown> {
  readonly name: string;
  /** It is left out unless these come before it in the list. */
  readonly needs?: readonly Feature[];
  /** Adds its commands, INFO fields, gates, hooks and cron jobs to one server. */
  install(server: ServerParts, features: InstalledFeatures): Lifecycle & { readonly service: Service };
}

/** The features of one server. */
export class InstalledFeatures {
  /** In the order of the list. */
  readonly lifecycles: Lifecycle[] = [];
  private readonly services = new Map<Feature, unknown>();

  install(feature: Feature, server: ServerParts): void {
    const missing = feature.needs?.find((needed) => !this.services.has(needed));
    if (missing !== undefined) {
      server.log('warning', `The feature '${feature.name}' is left out, because it needs '${missing.name}'`);
      return;
    }
    const installed = feature.install(server, this);
    this.lifecycles.push(installed);
    this.services.set(feature, installed.service);
  }

  /** Undefined if the server does not have the feature. */
  find<Service>(feature: Feature<Service>): Service | undefined {
    // `install` has stored each service under its own feature.
    return this.services.get(feature) as Service | undefined;
  }

  /** For a feature that the caller has among its `needs`. */
  get<Service>(feature: Feature<Service>): Service {
    const service = this.find(feature);
    if (service === undefined) throw new Error(`The server has no feature '${feature.name}'`);
    return service;
  }
}
