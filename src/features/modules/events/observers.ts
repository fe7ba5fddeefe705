import type { Engine } from '../../../core/engine/engine.ts';
import { CommandResultEvents } from './command-results.ts';
import { KeyspaceEvents } from './keyspace.ts';
import type { ServerEventQueue } from './queue.ts';

/** The observers that turn commands and key changes into events. */
export class EventObservers {
  readonly results: CommandResultEvents;
  private readonly keyspace: KeyspaceEvents;

  constructor(engine: Engine, events: ServerEventQueue) {
    this.results = new CommandResultEvents(engine, events);
    this.keyspace = new KeyspaceEvents(engine, events);
  }

  /** Attaches each observer to the engine if its events have a listener, and detaches it if not. */
  updateObserving(): void {
    this.results.updateObserving();
    this.keyspace.updateObserving();
  }
}
