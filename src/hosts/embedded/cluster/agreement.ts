import { PropagationTarget } from '../../../core/engine/keyspace/effects.ts';
import { SLOT_COUNT } from '../../../core/store/table/key-slot.ts';
import { afterDelay } from '../../node/real-time.ts';
import type { NodeServer } from './node-server.ts';

const TIME_LIMIT_MS = 30_000;
const LONGEST_PAUSE_MS = 50;

/** What is still awaited, or undefined for nothing. */
type Obstacle = () => string | undefined;

/** Waits for the running nodes to get somewhere, and has them exchange their news sooner than they would. */
export async function hurry(nodeServers: readonly NodeServer[], findObstacle: Obstacle): Promise<void> {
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

/** Says who does not yet see another node as that sees itself. */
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
  // Clients are not told of a replica whose offset is zero, and an idle primary would leave it so for ten seconds.
  if (myself.isPrimary && myself.replicas.length > 0 && replication.offset === 0) {
    engine.unit.run(() => engine.effects.propagate(undefined, ['PING'], PropagationTarget.Replicas));
  }
}
