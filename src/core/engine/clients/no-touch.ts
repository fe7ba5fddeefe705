import type { Command } from '../commands/command.ts';
import type { Caller, CallObserver } from '../execution/caller.ts';
import type { AccessTracker } from '../keyspace/access-tracker.ts';
import type { Client } from './client.ts';
import type { ClientStateOwner } from './clients.ts';

/** Keeps the commands of some clients, and of their scripts, from counting as uses of keys. */
export class NoTouch implements CallObserver, ClientStateOwner {
  private readonly caller: Caller;
  private readonly access: AccessTracker;
  private readonly clients = new Set<Client>();

  constructor(caller: Caller, access: AccessTracker) {
    this.caller = caller;
    this.access = access;
  }

  set(client: Client, isOn: boolean): void {
    if (isOn) this.clients.add(client);
    else this.clients.delete(client);
    client.ownModes().isNoTouch = isOn;
    this.caller.setObserving(this, this.clients.size > 0);
    if (this.clients.size === 0) this.access.isSuspended = false;
  }

  forget(client: Client): void {
    if (client.modes?.isNoTouch) this.set(client, false);
  }

  beforeCall(client: Client, command: Command): void {
    const { modes } = this.caller.onBehalfOf(client);
    this.access.isSuspended = modes?.isNoTouch === true && !command.traits.alwaysTouches;
  }
}
