import type { Argv, Bytes } from '../../../core/bytes/bytes.ts';
import { BytesList } from '../../../core/bytes/bytes-list.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { Command } from '../../../core/engine/commands/command.ts';
import { CommandFlag } from '../../../core/engine/commands/command-info.ts';
import type { Engine } from '../../../core/engine/engine.ts';
import { type QueuedRequest, Redirection } from '../../../core/engine/execution/transactions.ts';
import type { Requests } from '../../../core/engine/keyspace/request-list.ts';
import { slotOfKey } from '../../../core/store/table/key-slot.ts';
import type { Cluster } from '../cluster.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { SlotTransfer } from '../topology/topology.ts';
import { CROSS_SLOT, DOWN, DOWN_FOR_WRITES, endpointOf, TRY_AGAIN, UNSERVED } from './redirections.ts';
import { keysOf, soleKeyIndex } from './routed-keys.ts';

export const NO_SLOT = -1;

/** Decides from a request's keys whether this node serves it, and otherwise where to redirect the client. */
export class Router {
  /** The slot of the last request that was accepted. */
  slot: number = NO_SLOT;
  private readonly cluster: Cluster;
  private readonly engine: Engine;

  constructor(cluster: Cluster, engine: Engine) {
    this.cluster = cluster;
    this.engine = engine;
  }

  /** The cluster's gate: returns the redirection or error for a request. EXEC is routed by all its queued commands. */
  refusal(client: Client, command: Command, argv: Argv): Redirection | undefined {
    const { topology, health } = this.cluster.membership;
    this.slot = NO_SLOT;
    if (command.traits.transaction === 'execute') {
      return this.route(client, this.engine.transactions.expand(client, command, argv));
    }
    if (command.info.keySpecs.length === 0) return undefined;
    // Fast path: nearly every request has one key, in a slot that this node owns and that is not migrating.
    const index = soleKeyIndex(command.info);
    if (index > 0 && index < argv.length && health.isUp) {
      const slot = slotOfKey(argv[index]);
      if (topology.ownerOf(slot) === topology.myself && !topology.transfers.has(slot)) {
        this.slot = slot;
        return undefined;
      }
    }
    return this.route(client, [{ command, argv }]);
  }

  /** The error for a client that is blocked on `key`, if this node can no longer serve it. */
  refusalToWait(client: Client, command: Command, key: Bytes): Redirection | undefined {
    const { topology, health } = this.cluster.membership;
    if (!health.isUp) return DOWN;
    const slot = slotOfKey(key);
    const owner = topology.ownerOf(slot);
    if (owner === topology.myself || topology.isImporting(slot)) return undefined;
    if (owner === undefined) return UNSERVED;
    const readsReplica = client.modes?.readsReplicas && !command.has(CommandFlag.Write);
    return readsReplica && owner === topology.myself.primary ? undefined : this.redirect('MOVED', slot, owner, client);
  }

  private route(client: Client, requests: Requests<QueuedRequest>): Redirection | undefined {
    const { topology } = this.cluster.membership;
    let slot = NO_SLOT;
    let owner: ClusterNode | undefined;
    for (const request of requests) {
      for (const key of keysOf(request)) {
        if (owner === undefined) {
          slot = slotOfKey(key);
          owner = topology.ownerOf(slot);
          if (owner === undefined) return UNSERVED;
        } else if (slotOfKey(key) !== slot) {
          return CROSS_SLOT;
        }
      }
    }
    if (owner === undefined) return undefined;
    this.slot = slot;
    return this.refusalWhileDown(client, requests) ?? this.refusalBySlot(client, requests, slot, owner);
  }

  private refusalWhileDown({ settings }: Client, requests: Requests<QueuedRequest>): Redirection | undefined {
    if (this.cluster.membership.health.isUp) return undefined;
    const writes = this.writes(requests);
    if (requests.some(namesChannels) && !writes) {
      return settings['cluster-allow-pubsubshard-when-down'] ? undefined : DOWN;
    }
    if (!settings['cluster-allow-reads-when-down']) return DOWN;
    return writes ? DOWN_FOR_WRITES : undefined;
  }

  private refusalBySlot(
    client: Client,
    requests: Requests<QueuedRequest>,
    slot: number,
    owner: ClusterNode,
  ): Redirection | undefined {
    const { myself, transfers } = this.cluster.membership.topology;
    const transfer = transfers.get(slot);
    if (transfer !== undefined && (transfer.direction === 'importing' || owner === myself)) {
      // MIGRATE runs on the source and on the target alike, and moves the keys that it finds.
      if (requests.length === 1 && requests.some(({ command }) => command.traits.cluster === 'moves-keys'))
        return undefined;
      const isAsking = client.modes?.isAsking || !requests.some(({ command }) => !command.has(CommandFlag.Asking));
      if (transfer.direction === 'migrating' || isAsking)
        return this.refusalInTransfer(client, requests, slot, transfer);
    }
    if (owner === myself) return undefined;
    const acceptsReplica = client.modes?.readsReplicas || requests.some(namesChannels);
    if (acceptsReplica && owner === myself.primary && !this.writes(requests)) return undefined;
    return this.redirect('MOVED', slot, owner, client);
  }

  /** While a slot migrates, each of its keys is on either the source or the target. New keys go to the target. */
  private refusalInTransfer(
    client: Client,
    requests: Requests<QueuedRequest>,
    slot: number,
    { direction, peer }: SlotTransfer,
  ): Redirection | undefined {
    const keys = new BytesList();
    for (const request of requests) if (!namesChannels(request)) for (const key of keysOf(request)) keys.push(key);
    const { now } = this.engine.time;
    let presentCount = 0;
    for (const key of keys) if (client.db.keyspace.find(key)?.hasExpired(now) === false) presentCount++;
    if (presentCount === keys.length) return undefined;
    if (direction === 'importing') return keys.every((key) => key.equals(keys.at(0))) ? undefined : TRY_AGAIN;
    if (presentCount > 0) return TRY_AGAIN;
    return peer.isMyself ? undefined : this.redirect('ASK', slot, peer, client);
  }

  private writes(requests: Requests<QueuedRequest>): boolean {
    return requests.some(
      ({ command, argv }) => (this.engine.commands.flagsOf(command, argv) & CommandFlag.Write) !== 0,
    );
  }

  private redirect(code: 'MOVED' | 'ASK', slot: number, node: ClusterNode, client: Client): Redirection {
    const port = node.portFor(this.cluster.usesTls(client));
    return new Redirection(`${code} ${slot} ${endpointOf(node, client.settings)}:${port}`);
  }
}

/** Whether it is a shard pub/sub command. Every node of the shard serves those, and no key has to exist. */
function namesChannels({ command }: QueuedRequest): boolean {
  return command.traits.cluster === 'shard-channels';
}
