import type { ClusterLink } from '../bus/link.ts';
import type { FailoverElection } from '../failover/election.ts';
import type { FailureDetector } from '../failover/failure-detector.ts';
import type { ManualFailover } from '../failover/manual-failover.ts';
import type { FailoverVoter } from '../failover/voter.ts';
import { type Heartbeat, PACKET_TYPES, type Packet, type PacketHeader, type PacketType } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { GossipHandler } from './gossip.ts';
import { type PeerConnectionParts, type PeerConnections, senderAddress } from './peer-connections.ts';
import type { SlotClaims } from './slot-claims.ts';

export interface PacketReceiverParts extends PeerConnectionParts {
  readonly peerConnections: PeerConnections;
  readonly claims: SlotClaims;
  readonly gossip: GossipHandler;
  readonly failures: FailureDetector;
  readonly voter: FailoverVoter;
  readonly election: FailoverElection;
  readonly manualFailover: ManualFailover;
}

/** Passes each packet to the parts that it concerns. An unknown node's ping is answered, but its content is ignored. */
export class PacketReceiver {
  readonly received = new Map<PacketType, number>();
  /** The packet type that DEBUG DROP-CLUSTER-PACKET-FILTER drops, or -1. */
  droppedType = -1;
  private readonly parts: PacketReceiverParts;

  constructor(parts: PacketReceiverParts) {
    this.parts = parts;
  }

  receive(link: ClusterLink, { header, body }: Packet): void {
    const { env, topology, peerConnections } = this.parts;
    this.received.set(body.type, (this.received.get(body.type) ?? 0) + 1);
    if (body.type === PACKET_TYPES[this.droppedType]) return;
    const isHeartbeat = 'gossipEntries' in body;
    const dialled = link.isInbound ? undefined : link.node;
    if (isHeartbeat && dialled !== undefined && !peerConnections.confirm(link, dialled, header)) return;
    const found = topology.find(header.senderId);
    const sender = found?.isMyself || found?.isInHandshake ? undefined : found;
    if (sender !== undefined) this.handleHeader(link, sender, header);
    if (isHeartbeat) {
      if (sender !== undefined) this.handleHeartbeat(link, sender, header, body);
      else if (body.type === 'meet' && found === undefined)
        peerConnections.beginHandshake(senderAddress(link, header), false);
      if (body.type !== 'pong') this.answer(link, body.type);
    } else if (sender !== undefined) {
      this.handleMessage(sender, header, body);
    }
    env.requestFlush();
  }

  private handleHeader(link: ClusterLink, sender: ClusterNode, header: PacketHeader): void {
    const { env, topology, links, manualFailover } = this.parts;
    links.identify(link, sender);
    sender.dataReceivedAt = env.now();
    sender.replicationOffset = header.replicationOffset;
    if (header.currentEpoch > topology.epochs.current) topology.setEpochs({ current: header.currentEpoch });
    manualFailover.handleOffset(sender, header);
  }

  private handleHeartbeat(link: ClusterLink, sender: ClusterNode, header: PacketHeader, heartbeat: Heartbeat): void {
    const { topology, peerConnections, failures, claims, gossip } = this.parts;
    topology.update(sender, { refusesFailover: header.flags.refusesFailover });
    if (link.isInbound && heartbeat.type !== 'pong') peerConnections.move(sender, senderAddress(link, header));
    claims.handleHeartbeat(sender, header);
    if (!link.isInbound && heartbeat.type === 'pong') failures.handlePong(sender);
    gossip.handleHeartbeat(sender, heartbeat);
  }

  /** Sends a pong. A node also learns its own IP here, from the address at which the sender reached it. */
  private answer(link: ClusterLink, type: 'ping' | 'meet'): void {
    const { env, topology, packetSender } = this.parts;
    const { myself } = topology;
    if (link.isClosed) return;
    const takesAddress = (type === 'meet' || myself.ip === '') && env.settings['cluster-announce-ip'] === '';
    if (takesAddress && topology.update(myself, { ip: link.socket.localIp })) {
      env.log('notice', `Other nodes reach this one at ${myself.ip}`);
    }
    packetSender.sendHeartbeat(link, 'pong');
  }

  private handleMessage(sender: ClusterNode, header: PacketHeader, body: Exclude<Packet['body'], Heartbeat>): void {
    const { env, topology, failures, claims, voter, election, manualFailover } = this.parts;
    switch (body.type) {
      case 'publish':
      case 'publishshard':
        env.data.deliver(body);
        break;
      case 'fail': {
        const node = topology.find(body.failedId);
        if (node !== undefined) failures.handleFail(sender, node);
        break;
      }
      case 'update': {
        const owner = topology.find(body.ownerId);
        if (owner !== undefined) claims.handleUpdate(owner, body.configEpoch, body.slots);
        break;
      }
      case 'auth-req':
        voter.handleVoteRequest(sender, header);
        break;
      case 'auth-ack':
        election.handleVote(sender, header.currentEpoch);
        break;
      case 'mfstart':
        manualFailover.handleRequest(sender);
        break;
    }
  }
}
