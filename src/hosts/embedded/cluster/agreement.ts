import { PropagationTarget } from '../../../core/engine/keyspace/effects.ts';
import { SLOT_COUNT } from '../../../core/store/table/key-slot.ts';
import { afterDelay } from '../../node/real-time.ts';
import type { NodeServer } from './node-server.ts';

const TIME_LIMIT_MS = 30_000;
const LONGEST_PAUSE_MS = 50;

/** Describes what has not happened yet, or gives undefined when the wait is over. */
type UnmetCondition = () => string | undefined;

/** Waits until a condition holds on the running nodes. Meanwhile it makes them gossip more often than usual. */
export async function hurry(nodeServers: readonly NodeServer[], findObstacle: UnmetCondition): Promise<void> {
  for (let waitedMs = 0, pauseMs = 1; ; waitedMs += pauseMs, pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS)) {
    if (nodeServers.every(({ server }) => server.isClosing)) throw new Error('The cluster is closed');
    const obstacle = findObstacle();
    if (obstacle === undefined) return;
    if (waitedMs > TIME_LIMIT_MS) throw new Error(`After ${TIME_LIMIT_MS / 1000} seconds, ${obstacle}`);
    const running = nodeServers.filter((nodeServer) => nodeServer.isRunning);
    for (const nodeServer of running) spreadNews(nodeServer, running);
    await new Promise<void>((resolve) => afterDelay(pauseMs, resolve));
  }
}

export function untilReady(nodeServers: readonly NodeServer[]): Promise<void> {
  return hurry(nodeServers, () => {
    const running = nodeServers.filter((nodeServer) => nodeServer.isRunning);
    const unserved = SLOT_COUNT - running.reduce((sum, { myself }) => sum + myself.slotCount, 0);
    if (unserved > 0) return `${unserved} slots have no primary that runs`;
    const laggard = running.find((nodeServer) => !nodeServer.membership.health.isUp || !isSynced(nodeServer));
    return laggard ? `the node on port ${laggard.controls.port} is down or not in sync` : disagreement(running);
  });
}

/** Describes a node whose view of another node still differs from that node's own view. */
export function disagreement(running: readonly NodeServer[]): string | undefined {
  const behind = running.find((observer) => !running.every((nodeServer) => knows(observer, nodeServer)));
  return behind && `the node on port ${behind.controls.port} does not agree with the others`;
}

export function isSynced({ myself, replication }: NodeServer): boolean {
  return myself.isPrimary || (replication.link?.state === 'connected' && replication.offset > 0);
}

function knows({ membership }: NodeServer, nodeServer: NodeServer): boolean {
  const { myself } = nodeServer;
  const seen = membership.topology.find(myself.id);
  if (seen?.health !== 'ok' || seen.role !== myself.role || seen.primary?.id !== myself.primary?.id) return false;
  const isListed = (membership.offsetOf(seen) === 0) === (nodeServer.replication.offset === 0) || seen.isPrimary;
  const isLinked = seen.isMyself || membership.links.from(seen) !== undefined;
  return isListed && isLinked && seen.ip !== '' && seen.slots.bits.equals(myself.slots.bits);
}

function spreadNews(nodeServer: NodeServer, running: readonly NodeServer[]): void {
  const { topology, packetSender } = nodeServer.membership;
  const {
    replication,
    server: { engine },
  } = nodeServer;
  const { myself } = topology;
  const behind = running.filter((observer) => !knows(observer, nodeServer));
  packetSender.announce(behind.flatMap((observer) => topology.find(observer.myself.id) ?? []));
  // A replica with offset 0 is hidden from clients, and with an idle primary the offset would stay 0 for ten seconds.
  if (myself.isPrimary && myself.replicas.length > 0 && replication.offset === 0) {
    engine.unit.run(() => engine.effects.propagate(undefined, ['PING'], PropagationTarget.Replicas));
  }
}
