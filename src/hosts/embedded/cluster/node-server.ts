import type { Client } from '../../../core/engine/clients/client.ts';
import { NO_PEER } from '../../../core/engine/clients/link.ts';
import { type CommandWord, toOwnedBytes } from '../../../core/engine/keyspace/effects.ts';
import { refuse } from '../../../core/resp/errors.ts';
import { type Reply, ReplyError } from '../../../core/resp/reply.ts';
import type { Server } from '../../../core/server/server.ts';
import { clusterFeature } from '../../../features/cluster/feature.ts';
import type { Membership } from '../../../features/cluster/membership/membership.ts';
import type { ClusterNode } from '../../../features/cluster/topology/node.ts';
import { replicationFeature } from '../../../features/replication/feature.ts';
import type { Replication } from '../../../features/replication/replication.ts';
import type { EmbeddedServer } from '../api.ts';

/** One server of an embedded cluster, with the internal access that the cluster controls need. */
export class NodeServer {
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
    return this.server.features.get(clusterFeature).membership;
  }

  get replication(): Replication {
    return this.server.features.get(replicationFeature);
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

  /** Runs a command, such as `cluster|meet`, without passwords, redirections or faults. Throws its error reply. */
  call(name: string, ...args: readonly CommandWord[]): Reply {
    const { engine } = this.server;
    const command = engine.commands.withOwnName(name) ?? refuse(new ReplyError(`ERR unknown command '${name}'`));
    const argv = [...name.split('|'), ...args].map(toOwnedBytes);
    const reply = engine.unit.run(() => engine.caller.call(this.operator, command, argv));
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
