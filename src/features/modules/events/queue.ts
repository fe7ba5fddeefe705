import type { Log } from '../../../core/config/log-level.ts';
import type { Engine } from '../../../core/engine/engine.ts';
import { Hook } from '../../../core/events/hook.ts';
import { inspect } from '../../../core/text/inspect.ts';
import type { Cancel, ServerEvents } from '../api/index.ts';
import { requireFunction } from '../checks.ts';

// Events happen in the middle of the server's work, where a listener must not touch the data. So `emit` only queues
// them, and they are delivered in order when the unit of work ends. Events that listeners cause are queued and
// delivered in the same pass.
//
// - An event goes to the listeners that existed when it happened and have not been cancelled since.
// - Each event records the chain of listeners that caused it, and is not delivered to any of them. A chain cannot be
//   longer than the number of listeners, so delivery always ends.
// - The queue is on the JavaScript heap, so its size is limited. Further events are dropped, and the log says how many.
// - An event that has no listener is not queued, and the queue hooks into the unit of work only while it holds events.

export type ServerEventName = keyof ServerEvents;

const EVENT_NAMES: Readonly<Record<ServerEventName, true>> = {
  commandSuccess: true,
  commandFailure: true,
  commandRejected: true,
  commandAclRejected: true,
  keyspace: true,
  flush: true,
  clientConnected: true,
  clientDisconnected: true,
  loading: true,
  persistence: true,
  roleChanged: true,
  shutdown: true,
};

/** The limit on the events of one command, transaction or script. Each event counts as its bytes plus `EVENT_BYTES`. */
const MAX_QUEUED_BYTES = 256 * 1024 * 1024;
const EVENT_BYTES = 256;

interface Listener {
  /** Must not throw. */
  deliver(event: unknown): void;
  isActive: boolean;
}

/** The chain of listeners that caused an event, most recent first. */
interface ListenerChain {
  readonly listener: Listener;
  readonly earlier: ListenerChain | undefined;
}

interface QueuedEvent {
  readonly event: unknown;
  readonly listeners: readonly Listener[];
  readonly cause: ListenerChain | undefined;
}

/** Queues server events, and delivers them to the listeners of modules and of an embedding program. */
export class ServerEventQueue {
  /** Emitted whenever a listener is added or removed. */
  readonly listenersChanged: Hook = new Hook();
  private readonly engine: Engine;
  private readonly log: Log;
  private readonly afterIo: (callback: () => void) => void;
  private readonly listeners = new Map<ServerEventName, readonly Listener[]>();
  private queue: QueuedEvent[] = [];
  private queuedBytes = 0;
  private readonly maxQueuedBytes: number;
  private droppedCount = 0;
  private cause: ListenerChain | undefined = undefined;
  private isDelivering = false;
  private isFallbackScheduled = false;
  private cancelDelivery: (() => void) | undefined = undefined;

  constructor(engine: Engine, log: Log, afterIo: (callback: () => void) => void) {
    this.maxQueuedBytes = engine.store.heap.budgetFor(MAX_QUEUED_BYTES);
    this.engine = engine;
    this.log = log;
    this.afterIo = afterIo;
  }

  hasListener(name: ServerEventName): boolean {
    return this.listeners.has(name);
  }

  /** Adds a listener. Each call of it is wrapped in `guard`, which must catch what it throws. */
  on<Name extends ServerEventName>(
    name: Name,
    callback: (event: ServerEvents[Name]) => unknown,
    guard: (run: () => unknown) => void,
  ): Cancel {
    if (!Object.hasOwn(EVENT_NAMES, name)) {
      throw new TypeError(`There is no event ${inspect(name)}. There are ${Object.keys(EVENT_NAMES).join(', ')}.`);
    }
    requireFunction('A listener', callback);
    const listener: Listener = { deliver: (event: ServerEvents[Name]) => guard(() => callback(event)), isActive: true };
    this.setListeners(name, [...(this.listeners.get(name) ?? []), listener]);
    return () => {
      listener.isActive = false;
      this.setListeners(name, this.listeners.get(name)?.filter((other) => other !== listener) ?? []);
    };
  }

  /** `bytes` is the size of the buffers in the event. */
  emit<Name extends ServerEventName>(name: Name, event: ServerEvents[Name], bytes = 0): void {
    const listeners = this.listeners.get(name);
    if (listeners === undefined) return;
    if (this.queuedBytes >= this.maxQueuedBytes) {
      this.droppedCount++;
      return;
    }
    this.queuedBytes += bytes + EVENT_BYTES;
    this.queue.push({ event, listeners, cause: this.cause });
    this.cancelDelivery ??= this.engine.unit.ending.add(() => this.deliver());
    if (this.isFallbackScheduled) return;
    // Some events happen outside any unit of work, so a delivery is also scheduled for after this turn's I/O.
    this.isFallbackScheduled = true;
    this.afterIo(() => {
      this.isFallbackScheduled = false;
      if (this.queue.length > 0) this.engine.unit.run(() => this.deliver());
    });
  }

  /** Delivers all queued events. Call this only between commands. */
  deliver(): void {
    if (this.isDelivering) return;
    this.isDelivering = true;
    while (this.queue.length > 0) {
      const { queue } = this;
      this.queue = [];
      this.queuedBytes = 0;
      for (const queued of queue) this.deliverOne(queued);
    }
    this.cause = undefined;
    this.isDelivering = false;
    this.cancelDelivery?.();
    this.cancelDelivery = undefined;
    if (this.droppedCount === 0) return;
    this.log(
      'warning',
      `${this.droppedCount} events were dropped: one unit of work caused more than ${this.maxQueuedBytes} bytes of them`,
    );
    this.droppedCount = 0;
  }

  private deliverOne({ event, listeners, cause }: QueuedEvent): void {
    for (const listener of listeners) {
      if (!listener.isActive || includes(cause, listener)) continue;
      this.cause = { listener, earlier: cause };
      listener.deliver(event);
    }
  }

  private setListeners(name: ServerEventName, listeners: readonly Listener[]): void {
    if (listeners.length > 0) this.listeners.set(name, listeners);
    else this.listeners.delete(name);
    this.listenersChanged.emit();
  }
}

function includes(cause: ListenerChain | undefined, listener: Listener): boolean {
  return cause !== undefined && (cause.listener === listener || includes(cause.earlier, listener));
}
