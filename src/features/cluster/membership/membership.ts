import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { Publication } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import { parseNodesFile } from '../topology/nodes-parser.ts';
import { describeNode, formatNodesFile, type IsConnected } from '../topology/nodes-text.ts';
import { SlotSet } from '../topology/slot-set.ts';
import { Topology } from '../topology/topology.ts';
import { Administration } from './administration.ts';
import { Claims } from './claims.ts';
import { Contacts } from './contacts.ts';
import { Election } from './election.ts';
import { FailureDetector } from './failure-detector.ts';
import { Forgotten } from './forgotten.ts';
import { Gossip } from './gossip.ts';
import { Health } from './health.ts';
import type { Host } from './host.ts';
import { Links } from './links.ts';
import { ManualFailover } from './manual-failover.ts';
import { Messenger } from './messenger.ts';
import { Receiver } from './receiver.ts';
import { ReplicaMigration } from './replica-migration.ts';
import { Roles } from './roles.ts';
import { busInfo } from './statistics.ts';
import { Voter } from './voter.ts';

/** How often the host calls `Membership.tick`. */
export const TICK_MS = 100;

/** One node's part in a cluster, from its start to its stop. It has no socket, clock or file but those of its host. */
export class Membership {
  readonly topology: Topology;
  readonly health: Health;
  readonly links: Links;
  readonly messenger: Messenger;
  readonly receiver: Receiver;
  readonly failures: FailureDetector;
  readonly forgotten: Forgotten;
  readonly admin: Administration;
  private readonly host: Host;
  private readonly roles: Roles;
  private readonly contacts: Contacts;
  private readonly manualFailover: ManualFailover;
  private readonly election: Election;
  private readonly replicaMigration: ReplicaMigration;
  private isSaved = false;
  private hasChanged = true;
  private announcedIp = '';
  private readonly isConnected: IsConnected = (node) => this.links.to(node) !== undefined;

  /** `saved` is the content of nodes.conf. If that is empty the node is new, and if it is damaged this throws. */
  constructor(host: Host, saved: string) {
    const loaded = parseNodesFile(saved, { isTls: host.settings['tls-cluster'], now: host.now(), newId: host.newId });
    const topology = loaded ?? new Topology(host.newId(), host.newId());
    host.log('notice', `Starting as the ${loaded ? 'saved' : 'new'} cluster node ${topology.myself.id}`);
    const links = new Links(host, {
      opened: (link) => this.contacts.greet(link),
      received: (link, packet) => this.receiver.receive(link, packet),
    });
    const health = new Health(host, topology);
    const forgotten = new Forgotten(host);
    const messenger = new Messenger({ host, topology, links, health, forgotten });
    const roles = new Roles({ host, topology, messenger });
    const parts = { host, topology, links, health, forgotten, messenger, roles };
    const contacts = new Contacts(parts);
    const failures = new FailureDetector(parts);
    const manualFailover = new ManualFailover(parts);
    const election = new Election({ ...parts, manualFailover });
    const gossip = new Gossip({ ...parts, contacts, failures });
    const [claims, voter] = [new Claims(parts), new Voter(parts)];

    this.host = host;
    this.topology = topology;
    this.links = links;
    this.health = health;
    this.forgotten = forgotten;
    this.messenger = messenger;
    this.roles = roles;
    this.contacts = contacts;
    this.failures = failures;
    this.manualFailover = manualFailover;
    this.election = election;
    this.replicaMigration = new ReplicaMigration(parts);
    this.receiver = new Receiver({ ...parts, contacts, claims, gossip, failures, voter, election, manualFailover });
    this.admin = new Administration({ ...parts, contacts, election, manualFailover });
    this.listenToTopology();
  }

  /** A replica must be one before its data is loaded, to go on from where that data ends. */
  resumeRole(): void {
    this.roles.keepUp();
  }

  /** The data is loaded. */
  begin(): void {
    this.admin.adoptKeys();
    this.health.begin();
    this.tick();
  }

  /** The host calls nothing after this. */
  end(): void {
    this.manualFailover.end();
    this.links.closeAll();
  }

  tick(): void {
    this.followSettings();
    this.links.tick();
    this.contacts.tick();
    this.failures.tick();
    this.manualFailover.tick();
    this.roles.keepUp();
    this.replicaMigration.tick();
    this.health.update();
    this.host.requestFlush();
  }

  /**
   * Ends a turn of work, and returns whether the topology has changed in it. No packet leaves before nodes.conf is on
   * disk, so a node never says what a crash could make it forget. If saving fails, this throws.
   */
  flush(): boolean {
    this.election.advance();
    const { hasChanged } = this;
    if (hasChanged) {
      this.roles.keepUp();
      this.health.update();
    }
    this.hasChanged = false;
    this.release();
    return hasChanged;
  }

  /** For a node that cannot listen for now, as during a long script. Any packet keeps the others from suspecting it. */
  showLife(): void {
    this.messenger.announce();
    this.release();
  }

  save(): void {
    this.host.save(formatNodesFile(this.topology, this.isConnected));
    this.isSaved = true;
  }

  /** Takes on what the directives say of this node. */
  followSettings(): void {
    const { settings, busPort } = this.host;
    const ip = settings['cluster-announce-ip'];
    this.topology.amend(this.topology.myself, {
      // An address that is withdrawn leaves none, and the next ping tells the true one.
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

  /** Passes a client's message on: to every node, or for a shard channel to the nodes of this shard. */
  publish(type: Publication['type'], channel: Buffer, message: Buffer): void {
    const { peers, myself } = this.topology;
    const receivers = type === 'publish' ? peers : peers.filter((node) => node.shardId === myself.shardId);
    this.messenger.send(receivers, { type, channel, message });
  }

  /** A line of CLUSTER NODES. */
  describe(node: ClusterNode, isTls: boolean): string {
    return describeNode(this.topology, node, isTls, this.isConnected);
  }

  offsetOf(node: ClusterNode): number {
    return node.isMyself ? this.host.replicator.offset : node.replicationOffset;
  }

  /** The fields of CLUSTER INFO that count packets. */
  get traffic(): Record<string, number> {
    return busInfo(this.messenger.sent, this.receiver.received, this.links.overflowCount);
  }

  private release(): void {
    if (!this.isSaved) this.save();
    this.links.release();
  }

  private listenToTopology(): void {
    const { host } = this;
    this.topology.listener = {
      changed: () => {
        this.isSaved = false;
        this.hasChanged = true;
        host.requestFlush();
      },
      slotsLeft(slots) {
        const left = SlotSet.of(slots);
        host.data.dropShardChannels((slot) => left.has(slot));
      },
      removed: (node) => {
        this.contacts.forget(node);
        this.failures.forget(node);
      },
    };
  }
}
