import type { Argv } from '../../bytes/bytes.ts';
import type { Client } from '../clients/client.ts';
import type { ClientStateOwner } from '../clients/clients.ts';
import { requestBytes } from '../clients/state-bytes.ts';
import type { Command } from '../commands/command.ts';

/** A reason to serve some requests later, such as a pause. */
export interface Holder {
  /** Asked about each request that has passed the gates, and asked again after a release. */
  claims(client: Client, command: Command, argv: Argv): boolean;
}

interface Held {
  readonly request: Argv;
  /** Undefined once it is released. */
  holder: Holder | undefined;
}

/**
 * The requests that are held back before they run or are queued: at most one for each client, whose later requests
 * wait behind it. A released request starts again at the look-up. One whose client has gone never runs.
 */
export class Holds implements ClientStateOwner {
  private readonly serveRequest: (client: Client, argv: Argv) => void;
  private holders: readonly Holder[] = [];
  /** In order of arrival. */
  private readonly held = new Map<Client, Held>();
  private hasReleased = false;

  constructor(serveRequest: (client: Client, argv: Argv) => void) {
    this.serveRequest = serveRequest;
  }

  get clientCount(): number {
    return this.held.size;
  }

  /** Only active holders are asked. One that stops being active keeps what it holds until it releases it. */
  setActive(holder: Holder, isActive: boolean): void {
    const others = this.holders.filter((other) => other !== holder);
    this.holders = isActive ? [...others, holder] : others;
  }

  /** Holds the request if a holder claims it, and returns whether one did. It is looked up again as it stands. */
  take(client: Client, command: Command, argv: Argv): boolean {
    if (this.holders.length === 0) return false;
    const holder = this.holders.find((candidate) => candidate.claims(client, command, argv));
    if (holder === undefined) return false;
    this.held.set(client, { holder, request: argv.map((word) => word.copy()) });
    client.stateBytes += requestBytes(argv);
    client.isWaiting = true;
    return true;
  }

  /** Lets go of a holder's requests, or of just one client's. They are served when the unit of work ends. */
  release(holder: Holder, client?: Client): void {
    for (const held of client === undefined ? this.held.values() : [this.held.get(client)]) {
      if (held?.holder !== holder) continue;
      held.holder = undefined;
      this.hasReleased = true;
    }
  }

  serveReleased(): void {
    if (!this.hasReleased) return;
    this.hasReleased = false;
    for (const [client, { holder, request }] of this.held) {
      if (holder !== undefined) continue;
      this.forget(client);
      this.serveRequest(client, request);
      client.link.resume();
    }
  }

  forget(client: Client): void {
    const held = this.held.get(client);
    if (held === undefined) return;
    this.held.delete(client);
    client.stateBytes -= requestBytes(held.request);
    client.isWaiting = false;
  }
}
