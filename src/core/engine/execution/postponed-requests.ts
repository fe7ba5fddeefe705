import type { Argv } from '../../bytes/bytes.ts';
import type { Client } from '../clients/client.ts';
import type { ClientStateOwner } from '../clients/clients.ts';
import { requestBytes } from '../clients/state-bytes.ts';
import type { Command } from '../commands/command.ts';

/** A reason to postpone some requests, such as CLIENT PAUSE. */
export interface Postponer {
  /** Whether to postpone a request that has passed the gates. It is asked again when the request is released. */
  claims(client: Client, command: Command, argv: Argv): boolean;
}

interface Postponed {
  readonly request: Argv;
  /** Undefined once it is released. */
  postponer: Postponer | undefined;
}

/**
 * The requests that are postponed before they run or are queued. A client has at most one, and its later requests wait
 * behind it. A released request passes the gates again. If its client has disconnected, it never runs.
 */
export class PostponedRequests implements ClientStateOwner {
  private readonly serveRequest: (client: Client, argv: Argv) => void;
  private postponers: readonly Postponer[] = [];
  /** In order of arrival. */
  private readonly held = new Map<Client, Postponed>();
  private hasReleased = false;

  constructor(serveRequest: (client: Client, argv: Argv) => void) {
    this.serveRequest = serveRequest;
  }

  get clientCount(): number {
    return this.held.size;
  }

  /** Only active postponers are asked. Requests stay postponed until `release`, even if theirs is no longer active. */
  setActive(postponer: Postponer, isActive: boolean): void {
    const others = this.postponers.filter((other) => other !== postponer);
    this.postponers = isActive ? [...others, postponer] : others;
  }

  /** Postpones the request if a postponer claims it, and returns whether it did. `argv` is the request as it was typed. */
  take(client: Client, command: Command, argv: Argv): boolean {
    if (this.postponers.length === 0) return false;
    const postponer = this.postponers.find((candidate) => candidate.claims(client, command, argv));
    if (postponer === undefined) return false;
    this.held.set(client, { postponer, request: argv.map((word) => word.copy()) });
    client.stateBytes += requestBytes(argv);
    client.isWaiting = true;
    return true;
  }

  /** Releases the requests of one postponer, or only that of one client. They are served when the unit of work ends. */
  release(postponer: Postponer, client?: Client): void {
    for (const held of client === undefined ? this.held.values() : [this.held.get(client)]) {
      if (held?.postponer !== postponer) continue;
      held.postponer = undefined;
      this.hasReleased = true;
    }
  }

  serveReleased(): void {
    if (!this.hasReleased) return;
    this.hasReleased = false;
    for (const [client, { postponer, request }] of this.held) {
      if (postponer !== undefined) continue;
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
