import { Bytes } from '../../../core/bytes/bytes.ts';
import { SLOT_COUNT, slotOfKey } from '../../../core/store/table/key-slot.ts';
import { badValue } from '../options.ts';
import { untilReady } from './agreement.ts';
import type { EmbeddedCluster, EmbeddedNode } from './api.ts';
import type { NodeServer } from './node-server.ts';
import { migrate, promote } from './operations.ts';

/** The object that `createCluster` returns. Its methods do not use `this`. */
export function clusterControls(nodeServers: readonly NodeServer[]): EmbeddedCluster {
  const nodes = Object.freeze(nodeServers.map(nodeFor));
  const primaryOf = (replica: NodeServer): NodeServer | undefined =>
    nodeServers.find(({ myself }) => myself.id === replica.myself.primary?.id);
  const close = async (): Promise<void> =>
    void (await Promise.all(nodeServers.map(({ controls }) => controls.close())));
  let lastOperation: Promise<unknown> = Promise.resolve();

  function nodeFor(nodeServer: NodeServer): EmbeddedNode {
    const { port, url, client, fail, delay, dropConnections } = nodeServer.controls;
    return {
      get id() {
        return nodeServer.myself.id;
      },
      host: nodeServer.host,
      port,
      url,
      get primary() {
        const primary = primaryOf(nodeServer);
        return primary && nodes[nodeServers.indexOf(primary)];
      },
      client,
      fail,
      delay,
      dropConnections,
      stop: () => nodeServer.stop(),
      start: () => nodeServer.start(),
    };
  }

  function memberFor(name: string, node: EmbeddedNode): NodeServer {
    if (!nodes.includes(node)) throw badValue(name, "one of the cluster's nodes", node);
    return nodeServers[nodes.indexOf(node)];
  }

  /** A stopped node may not know that it has been replaced, so the claim with the greatest epoch counts. */
  function ownerOf(slot: number): NodeServer {
    if (!Number.isInteger(slot) || slot < 0 || slot >= SLOT_COUNT)
      throw badValue('slot', 'an integer from 0 to 16383', slot);
    const claimants = nodeServers.filter(({ myself }) => myself.slots.has(slot));
    if (claimants.length === 0) throw new Error(`Slot ${slot} has no owner`);
    return claimants.reduce((one, other) => (other.myself.configEpoch > one.myself.configEpoch ? other : one));
  }

  /** Operations run one at a time, because two at once could take the same epoch or move the same slot. */
  function inTurn<Result>(operate: () => Promise<Result>): Promise<Result> {
    const result = lastOperation.then(operate);
    lastOperation = result.catch(() => undefined);
    return result;
  }

  async function failOver(node: EmbeddedNode): Promise<EmbeddedNode> {
    const chosen = memberFor('node', node);
    const [slot] = chosen.myself.slots.toRanges().flat();
    if (slot !== undefined && ownerOf(slot) !== chosen) return nodes[nodeServers.indexOf(ownerOf(slot))];
    const primary = primaryOf(chosen) ?? chosen;
    const candidates =
      chosen === primary ? nodeServers.filter((nodeServer) => primaryOf(nodeServer) === primary) : [chosen];
    const replica = candidates.find((nodeServer) => nodeServer.isRunning);
    if (replica === undefined)
      throw new Error(`The node on port ${primary.controls.port} has no such replica that runs`);
    if (!primary.myself.isVoter) throw new Error(`The node on port ${primary.controls.port} has no slots to take over`);
    await promote(nodeServers, replica, primary);
    return nodes[nodeServers.indexOf(replica)];
  }

  async function moveSlot(slot: number, to: EmbeddedNode): Promise<void> {
    const [source, target] = [ownerOf(slot), memberFor('to', to)];
    const stopped = [source, target].find((nodeServer) => !nodeServer.isRunning);
    if (stopped !== undefined) throw new Error(`The node on port ${stopped.controls.port} is not running`);
    if (!target.myself.isPrimary) throw new Error(`The node on port ${to.port} is a replica, and cannot have a slot`);
    if (source !== target) await migrate(nodeServers, slot, source, target);
  }

  return {
    nodes,
    slotOf(key) {
      if (typeof key !== 'string' && !Buffer.isBuffer(key)) throw badValue('key', 'a string or a Buffer', key);
      return slotOfKey(Bytes.of(typeof key === 'string' ? Buffer.from(key) : key));
    },
    ownerOf: (slot) => nodes[nodeServers.indexOf(ownerOf(slot))],
    failOver: (node) => inTurn(() => failOver(node)),
    moveSlot: (slot, to) => inTurn(() => moveSlot(slot, to)),
    ready: () => untilReady(nodeServers),
    close,
    [Symbol.asyncDispose]: close,
  };
}
