import { Hook } from '../../events/hook.ts';
import type { Databases } from '../keyspace/databases.ts';
import { type AccessPolicy, NO_USERS } from './access-policy.ts';
import { Client, type ClientParts } from './client.ts';
import { type ClientLink, NO_PEER } from './link.ts';

/** Keeps state for some clients outside the `Client` object, so that a client that never uses a feature pays nothing. */
export interface ClientStateOwner {
  /** Drops all that is held for a client, on RESET or when it disconnects. */
  forget(client: Client): void;
}

/** The connected clients. */
export class Clients {
  access: AccessPolicy = NO_USERS;
  readonly connectionChanged: Hook<[client: Client, isConnected: boolean]> = new Hook();
  private readonly databases: Databases;
  private readonly parts: ClientParts;
  private readonly connected = new Map<number, Client>();
  private readonly stateOwners: ClientStateOwner[] = [];
  private lastId = 0;

  constructor(databases: Databases, parts: ClientParts) {
    this.databases = databases;
    this.parts = parts;
  }

  get size(): number {
    return this.connected.size;
  }

  all(): IterableIterator<Client> {
    return this.connected.values();
  }

  withId(id: number): Client | undefined {
    return this.connected.get(id);
  }

  addStateOwner(owner: ClientStateOwner): void {
    this.stateOwners.push(owner);
  }

  /** Creates a client for a caller inside the server. CLIENT LIST does not show it. */
  create(link: ClientLink): Client {
    return new Client(++this.lastId, link, this.databases.at(0), this.parts);
  }

  /** Creates the client that replays the AOF. Its commands may have been accepted under higher limits. */
  createReplaying(): Client {
    const settings = { ...this.parts.settings, 'proto-max-bulk-len': Number.MAX_SAFE_INTEGER };
    const client = new Client(++this.lastId, NO_PEER, this.databases.at(0), { ...this.parts, settings });
    client.isReplaying = true;
    client.mayBlock = false;
    return client;
  }

  connect(link: ClientLink): Client {
    const client = this.create(link);
    this.admit(client);
    this.connected.set(client.id, client);
    this.connectionChanged.emit(client, true);
    return client;
  }

  mustLogIn(client: Client): boolean {
    return !client.isAuthenticated && this.access.requiresLogin;
  }

  disconnect(client: Client): void {
    if (this.connected.delete(client.id)) this.connectionChanged.emit(client, false);
    this.forget(client);
  }

  /** Puts a client back in the state it connected in. */
  reset(client: Client): void {
    this.forget(client);
    client.db = this.databases.at(0);
    client.protocol = client.defaultProtocol;
    client.name = '';
    client.modes?.reset();
    this.admit(client);
  }

  private admit(client: Client): void {
    client.user = this.access.defaultUser;
    client.isAuthenticated = !this.access.requiresLogin;
  }

  /** Ends its subscriptions, its waiting and all else that is held for it. */
  forget(client: Client): void {
    for (const owner of this.stateOwners) owner.forget(client);
  }
}
