import { type Header, type Heartbeat, PACKET_TYPES, type Packet, type PacketType } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { Claims } from './claims.ts';
import { type ContactParts, type Contacts, senderAddress } from './contacts.ts';
import type { Election } from './election.ts';
import type { FailureDetector } from './failure-detector.ts';
import type { Gossip } from './gossip.ts';
import type { Link } from './link.ts';
import type { ManualFailover } from './manual-failover.ts';
import type { Voter } from './voter.ts';

export interface ReceiverParts extends ContactParts {
  readonly contacts: Contacts;
  readonly claims: Claims;
  readonly gossip: Gossip;
  readonly failures: FailureDetector;
  readonly voter: Voter;
  readonly election: Election;
  readonly manualFailover: ManualFailover;
}

/** Hands each packet to the parts that it concerns. A stranger gets an answer to its ping, and is not believed. */
export class Receiver {
  readonly received = new Map<PacketType, number>();
  /** The number of the type that DEBUG DROP-CLUSTER-PACKET-FILTER has named. */
  droppedType = -1;
  private readonly parts: ReceiverParts;

  constructor(parts: ReceiverParts) {
    this.parts = parts;
  }

  receive(link: Link, { header, body }: Packet): void {
    const { host, topology, contacts } = this.parts;
    this.received.set(body.type, (this.received.get(body.type) ?? 0) + 1);
    if (body.type === PACKET_TYPES[this.droppedType]) return;
    const isHeartbeat = 'rumours' in body;
    const dialled = link.isInbound ? undefined : link.node;
    if (isHeartbeat && dialled !== undefined && !contacts.confirm(link, dialled, header)) return;
    const found = topology.find(header.senderId);
    const sender = found?.isMyself || found?.isInHandshake ? undefined : found;
    if (sender !== undefined) this.hearHeader(link, sender, header);
    if (isHeartbeat) {
      if (sender !== undefined) this.hearHeartbeat(link, sender, header, body);
      else if (body.type === 'meet' && found === undefined) contacts.beginHandshake(senderAddress(link, header), false);
      if (body.type !== 'pong') this.answer(link, body.type);
    } else if (sender !== undefined) {
      this.hearMessage(sender, header, body);
    }
    host.requestFlush();
  }

  private hearHeader(link: Link, sender: ClusterNode, header: Header): void {
    const { host, topology, links, manualFailover } = this.parts;
    links.identify(link, sender);
    sender.heardAt = host.now();
    sender.replicationOffset = header.replicationOffset;
    if (header.currentEpoch > topology.epochs.current) topology.setEpochs({ current: header.currentEpoch });
    manualFailover.hearOffset(sender, header);
  }

  private hearHeartbeat(link: Link, sender: ClusterNode, header: Header, heartbeat: Heartbeat): void {
    const { topology, contacts, failures, claims, gossip } = this.parts;
    topology.amend(sender, { refusesFailover: header.flags.refusesFailover });
    if (link.isInbound && heartbeat.type !== 'pong') contacts.move(sender, senderAddress(link, header));
    claims.hear(sender, header);
    if (!link.isInbound && heartbeat.type === 'pong') failures.hearPong(sender);
    gossip.hear(sender, heartbeat);
  }

  /** A node learns its own address from where others reach it. */
  private answer(link: Link, type: 'ping' | 'meet'): void {
    const { host, topology, messenger } = this.parts;
    const { myself } = topology;
    if (link.isClosed) return;
    const takesAddress = (type === 'meet' || myself.ip === '') && host.settings['cluster-announce-ip'] === '';
    if (takesAddress && topology.amend(myself, { ip: link.wire.localIp })) {
      host.log('notice', `Other nodes reach this one at ${myself.ip}`);
    }
    messenger.sendHeartbeat(link, 'pong');
  }

  private hearMessage(sender: ClusterNode, header: Header, body: Exclude<Packet['body'], Heartbeat>): void {
    const { host, topology, failures, claims, voter, election, manualFailover } = this.parts;
    switch (body.type) {
      case 'publish':
      case 'publishshard':
        host.data.deliver(body);
        break;
      case 'fail': {
        const node = topology.find(body.failedId);
        if (node !== undefined) failures.hearVerdict(sender, node);
        break;
      }
      case 'update': {
        const owner = topology.find(body.ownerId);
        if (owner !== undefined) claims.hearOf(owner, body.configEpoch, body.slots);
        break;
      }
      case 'auth-req':
        voter.consider(sender, header);
        break;
      case 'auth-ack':
        election.hearVote(sender, header.currentEpoch);
        break;
      case 'mfstart':
        manualFailover.hearRequest(sender);
        break;
    }
  }
}
