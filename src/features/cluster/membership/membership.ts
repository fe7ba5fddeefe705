import type { Buffer } from '../../../core/bytes/buffer.ts';
import { ClusterLinks } from '../bus/links.ts';
import { PacketSender } from '../bus/packet-sender.ts';
import { busInfo } from '../bus/statistics.ts';
import type { ClusterEnvironment } from '../environment.ts';
import { FailoverElection } from '../failover/election.ts';
import { FailureDetector } from '../failover/failure-detector.ts';
import { ManualFailover } from '../failover/manual-failover.ts';
import { ReplicaMigration } from '../failover/replica-migration.ts';
import { FailoverVoter } from '../failover/voter.ts';
import type { PublishBody } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import { parseNodesFile } from '../topology/nodes-parser.ts';
import { describeNode, formatNodesFile, type IsConnected } from '../topology/nodes-text.ts';
import { SlotSet } from '../topology/slot-set.ts';
import { Topology } from '../topology/topology.ts';
import { ClusterAdmin } from './admin.ts';
import { ForgottenNodes } from './forgotten.ts';
import { GossipHandler } from './gossip.ts';
import { ClusterHealth } from './health.ts';
import { PacketReceiver } from './packet-receiver.ts';
import { PeerConnections } from './peer-connections.ts';
import { RoleChanger } from './roles.ts';
import { SlotClaims } from './slot-claims.ts';

/** How often the owner of a `Membership` must call `tick`. */
export const TICK_MS = 100;

/**
 * The cluster protocol of one node, from its start to its stop. It reaches sockets, the clock and nodes.conf only
 * through its `ClusterEnvironment`, so a test can simulate a whole cluster.
 *
 * `Topology` holds the state, and the other parts change it. Work comes in three ways:
 * - A packet arrives on a link, and `PacketReceiver` passes it to the parts that it concerns.
 * - `tick` sends pings and checks timeouts.
 * - A CLUSTER command calls `admin`.
 *
 * All of them only change the topology and queue packets. `flush` then saves nodes.conf, and sends the packets after
 * that.
 */
export class Membership {
  readonly topology: Topology;
  readonly health: ClusterHealth;
  readonly links: ClusterLinks;
  readonly packetSender: PacketSender;
  readonly receiver: PacketReceiver;
  readonly failures: FailureDetector;
  readonly forgotten: ForgottenNodes;
  readonly admin: ClusterAdmin;
  private readonly env: ClusterEnvironment;
  private readonly roles: RoleChanger;
  private readonly peerConnections: PeerConnections;
  private readonly manualFailover: ManualFailover;
  private readonly election: FailoverElection;
  private readonly replicaMigration: ReplicaMigration;
  private isSaved = false;
  private hasChanged = true;
  private announcedIp = '';
  private readonly isConnected: IsConnected = (node) => this.links.to(node) !== undefined;

  /** `saved` is the content of nodes.conf. Empty content makes a new node, and damaged content throws. */
  constructor(env: ClusterEnvironment, saved: string) {
    const loaded = parseNodesFile(saved, { isTls: env.settings['tls-cluster'], now: env.now(), newId: env.newId });
    const topology = loaded ?? new Topology(env.newId(), env.newId());
    env.log('notice', `Starting as the ${loaded ? 'saved' : 'new'} cluster node ${topology.myself.id}`);
    const links = new ClusterLinks(env, {
      opened: (link) => this.peerConnections.sendFirstPing(link),
      received: (link, packet) => this.receiver.receive(link, packet),
    });
    const health = new ClusterHealth(env, topology);
    const forgotten = new ForgottenNodes(env);
    const packetSender = new PacketSender({ env, topology, links, health, forgotten });
    const roles = new RoleChanger({ env, topology, packetSender });
    const parts = { env, topology, links, health, forgotten, packetSender, roles };
    const peerConnections = new PeerConnections(parts);
    const failures = new FailureDetector(parts);
    const manualFailover = new ManualFailover(parts);
    const election = new FailoverElection({ ...parts, manualFailover });
    const gossip = new GossipHandler({ ...parts, peerConnections, failures });
    const [claims, voter] = [new SlotClaims(parts), new FailoverVoter(parts)];

    this.env = env;
    this.topology = topology;
    this.links = links;
    this.health = health;
    this.forgotten = forgotten;
    this.packetSender = packetSender;
    this.roles = roles;
    this.peerConnections = peerConnections;
    this.failures = failures;
    this.manualFailover = manualFailover;
    this.election = election;
    this.replicaMigration = new ReplicaMigration(parts);
    this.receiver = new PacketReceiver({
      ...parts,
      peerConnections,
      claims,
      gossip,
      failures,
      voter,
      election,
      manualFailover,
    });
    this.admin = new ClusterAdmin({ ...parts, peerConnections, election, manualFailover });
    this.listenToTopology();
  }

  /** Call it before loading: a replica must know its role by then, to resume from the offset in its RDB file. */
  resumeRole(): void {
    this.roles.followPrimary();
  }

  /** Call it when the data is loaded. */
  begin(): void {
    this.admin.adoptKeys();
    this.health.begin();
    this.tick();
  }

  /** No other method may be called after this one. */
  end(): void {
    this.manualFailover.end();
    this.links.closeAll();
  }

  tick(): void {
    this.applySettings();
    this.links.tick();
    this.peerConnections.tick();
    this.failures.tick();
    this.manualFailover.tick();
    this.roles.followPrimary();
    this.replicaMigration.tick();
    this.health.update();
    this.env.requestFlush();
  }

  /**
   * Ends a turn of the event loop, and returns whether the topology changed in it. nodes.conf is saved before any
   * packet is sent, so a node never says what a crash could make it forget. Throws if saving fails.
   */
  flush(): boolean {
    this.election.advance();
    const { hasChanged } = this;
    if (hasChanged) {
      this.roles.followPrimary();
      this.health.update();
    }
    this.hasChanged = false;
    this.release();
    return hasChanged;
  }

  /** Sends a pong to every node while this one cannot read the bus, as during a long script, so it is not suspected. */
  sendKeepAlive(): void {
    this.packetSender.announce();
    this.release();
  }

  save(): void {
    this.env.save(formatNodesFile(this.topology, this.isConnected));
    this.isSaved = true;
  }

  /** Copies this node's announced address and names from the directives into the topology. */
  applySettings(): void {
    const { settings, busPort } = this.env;
    const ip = settings['cluster-announce-ip'];
    this.topology.update(this.topology.myself, {
      // Unsetting `cluster-announce-ip` clears the IP. The next ping that arrives gives the real one.
      ...(ip !== this.announcedIp && { ip }),
      tcpPort: settings['cluster-announce-port'] || settings.port,
      tlsPort: settings['cluster-announce-tls-port'] || settings['tls-port'],
      busPort: settings['cluster-announce-bus-port'] || busPort,
      hostname: settings['cluster-announce-hostname'],
      humanName: settings['cluster-announce-human-nodename'],
      refusesFailover: settings['cluster-replica-no-failover'],
    });
    this.announcedIp = ip;
  }

  /** Forwards a published message to every node, or for a shard channel to the nodes of this shard. */
  publish(type: PublishBody['type'], channel: Buffer, message: Buffer): void {
    const { peers, myself } = this.topology;
    const receivers = type === 'publish' ? peers : peers.filter((node) => node.shardId === myself.shardId);
    this.packetSender.send(receivers, { type, channel, message });
  }

  /** A line of CLUSTER NODES. */
  describe(node: ClusterNode, isTls: boolean): string {
    return describeNode(this.topology, node, isTls, this.isConnected);
  }

  offsetOf(node: ClusterNode): number {
    return node.isMyself ? this.env.replication.offset : node.replicationOffset;
  }

  /** The fields of CLUSTER INFO that count packets. */
  get traffic(): Record<string, number> {
    return busInfo(this.packetSender.sent, this.receiver.received, this.links.overflowCount);
  }

  private release(): void {
    if (!this.isSaved) this.save();
    this.links.release();
  }

  private listenToTopology(): void {
    const { env, topology } = this;
    topology.changed.add(() => {
      this.isSaved = false;
      this.hasChanged = true;
      env.requestFlush();
    });
    topology.slotsLeft.add((slots) => {
      const left = SlotSet.of(slots);
      env.data.dropShardChannels((slot) => left.has(slot));
    });
    topology.removed.add((node) => {
      this.peerConnections.forget(node);
      this.failures.forget(node);
    });
  }
}
