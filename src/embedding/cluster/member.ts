import type { Membership } from '../../cluster/membership/membership.ts';
import type { ClusterNode } from '../../cluster/topology/node.ts';
import type { Client } from '../../engine/client.ts';
import { toOwnedBytes, type Word } from '../../engine/effects.ts';
import { NO_PEER } from '../../engine/link.ts';
import { refuse } from '../../resp/errors.ts';
import { type Reply, ReplyError } from '../../resp/reply.ts';
import type { Server } from '../../server/server.ts';
import type { EmbeddedServer } from '../api.ts';

/** One server of an embedded cluster, as the cluster's own controls reach it. */
export class Member {
  readonly server: Server;
  readonly controls: EmbeddedServer;
  private readonly operator: Client;
  private outage: { readonly begun: Promise<unknown>; readonly ended: Promise<void>; end(): void } | undefined;

  constructor(server: Server, controls: EmbeddedServer) {
    this.server = server;
    this.controls = controls;
    this.operator = server.engine.clients.create(NO_PEER);
  }

  get membership(): Membership {
    return this.server.cluster.membership;
  }

  get myself(): ClusterNode {
    return this.membership.topology.myself;
  }

  get host(): string {
    return new URL(this.controls.url).hostname.replace(/^\[|\]$/g, '');
  }

  get isRunning(): boolean {
    return this.outage === undefined && !this.server.isClosing;
  }

  /** Runs a command, such as `cluster|meet`, past passwords, redirections and faults. Throws its error. */
  call(name: string, ...args: readonly Word[]): Reply {
    const { engine } = this.server;
    const command = engine.commands.withOwnName(name) ?? refuse(new ReplyError(`ERR unknown command '${name}'`));
    engine.time.tick();
    const reply = engine.caller.call(this.operator, command, [...name.split('|'), ...args].map(toOwnedBytes));
    engine.settle();
    if (reply instanceof ReplyError) throw new Error(`The node on port ${this.controls.port} says: ${reply.text}`);
    return reply;
  }

  async stop(): Promise<void> {
    if (this.outage === undefined) {
      const [down, up] = [signal(), signal()];
      const ended = this.controls.restart(() => {
        down.give();
        return up.given;
      });
      this.outage = { begun: Promise.race([down.given, ended]), ended, end: up.give };
    }
    await this.outage.begun;
  }

  async start(): Promise<void> {
    const { outage } = this;
    if (outage === undefined) return;
    outage.end();
    try {
      await outage.ended;
    } finally {
      this.outage = undefined;
    }
  }
}

function signal(): { readonly given: Promise<void>; give(): void } {
  let give = (): void => undefined;
  const given = new Promise<void>((resolve) => {
    give = resolve;
  });
  return { given, give };
}
