import { Buffer } from '../../../core/bytes/buffer.ts';
import { NODE_ID_LENGTH, type NodeAddress } from '../topology/node.ts';
import {
  type AddressLayout,
  bitsOfFlags,
  EXTENSION,
  ExtensionType,
  FORGOTTEN,
  GOSSIP_ENTRY,
  HEADER,
  IP_BYTES,
  PacketFlag,
  PUBLISH,
  SIGNATURE,
  UPDATE,
  VERSION,
} from './layout.ts';
import {
  type ForgottenNode,
  type GossipEntry,
  type Heartbeat,
  PACKET_TYPES,
  type PacketBody,
  type PacketHeader,
} from './packet.ts';

/** `isTls` is whether the bus uses TLS, which decides the order of a node's two client ports. */
export function encodePacket(header: PacketHeader, body: PacketBody, isTls: boolean): Buffer {
  const head = encodeHeader(header, isTls);
  const extensions = 'gossipEntries' in body ? extensionsOf(body) : [];
  head.writeUInt16BE(PACKET_TYPES.indexOf(body.type), HEADER.type);
  head.writeUInt16BE('gossipEntries' in body ? body.gossipEntries.length : 0, HEADER.gossipCount);
  head.writeUInt16BE(extensions.length, HEADER.extensionCount);
  if (extensions.length > 0) head[HEADER.packetFlags] |= PacketFlag.HasExtensions;
  const packet = Buffer.concat([head, ...partsOf(body, isTls), ...extensions]);
  packet.writeUInt32BE(packet.length, HEADER.length);
  return packet;
}

function encodeHeader(header: PacketHeader, isTls: boolean): Buffer {
  const bytes = Buffer.allocUnsafe(HEADER.size).fill(0);
  bytes.write(SIGNATURE, 'latin1');
  bytes.writeUInt16BE(VERSION, HEADER.version);
  bytes.writeBigUInt64BE(header.currentEpoch, HEADER.currentEpoch);
  bytes.writeBigUInt64BE(header.configEpoch, HEADER.configEpoch);
  bytes.writeBigUInt64BE(BigInt(header.replicationOffset), HEADER.replicationOffset);
  bytes.write(header.senderId, HEADER.senderId, 'latin1');
  bytes.set(header.slots.bits, HEADER.slots);
  bytes.write(header.primaryId ?? '', HEADER.primaryId, 'latin1');
  writeAddress(bytes, HEADER, header.address, isTls);
  bytes.writeUInt16BE(bitsOfFlags(header.flags), HEADER.flags);
  bytes[HEADER.clusterState] = header.isClusterDown ? 1 : 0;
  bytes[HEADER.packetFlags] = (header.isPaused ? PacketFlag.Paused : 0) | (header.isForced ? PacketFlag.Forced : 0);
  return bytes;
}

function partsOf(body: PacketBody, isTls: boolean): Buffer[] {
  switch (body.type) {
    case 'ping':
    case 'pong':
    case 'meet':
      return body.gossipEntries.map((entry) => encodeGossipEntry(entry, isTls));
    case 'fail':
      return [Buffer.from(body.failedId, 'latin1')];
    case 'update': {
      const start = Buffer.alloc(UPDATE.slots);
      start.writeBigUInt64BE(body.configEpoch, UPDATE.configEpoch);
      start.write(body.ownerId, UPDATE.ownerId, 'latin1');
      return [start, body.slots.bits];
    }
    case 'publish':
    case 'publishshard': {
      const lengths = Buffer.allocUnsafe(PUBLISH.size);
      lengths.writeUInt32BE(body.channel.length, PUBLISH.channelLength);
      lengths.writeUInt32BE(body.message.length, PUBLISH.messageLength);
      return [lengths, body.channel, body.message];
    }
    default:
      return [];
  }
}

function encodeGossipEntry({ id, address, flags, pingSentAt, pongReceivedAt }: GossipEntry, isTls: boolean): Buffer {
  const bytes = Buffer.alloc(GOSSIP_ENTRY.size);
  bytes.write(id, GOSSIP_ENTRY.id, 'latin1');
  bytes.writeUInt32BE((pingSentAt / 1000) >>> 0, GOSSIP_ENTRY.pingSent);
  bytes.writeUInt32BE((pongReceivedAt / 1000) >>> 0, GOSSIP_ENTRY.pongReceived);
  writeAddress(bytes, GOSSIP_ENTRY, address, isTls);
  bytes.writeUInt16BE(bitsOfFlags(flags), GOSSIP_ENTRY.flags);
  return bytes;
}

function writeAddress(bytes: Buffer, layout: AddressLayout, address: NodeAddress, isTls: boolean): void {
  bytes.write(address.ip, layout.ip, IP_BYTES - 1, 'latin1');
  bytes.writeUInt16BE(isTls ? address.tlsPort : address.tcpPort, layout.port);
  bytes.writeUInt16BE(isTls ? address.tcpPort : address.tlsPort, layout.secondPort);
  bytes.writeUInt16BE(address.busPort, layout.busPort);
}

function extensionsOf({ hostname, humanName, forgotten, shardId }: Heartbeat): Buffer[] {
  const ofText = (type: number, text: string): Buffer => extension(type, Buffer.from(text, 'latin1'));
  return [
    ...(hostname === '' ? [] : [ofText(ExtensionType.Hostname, `${hostname}\0`)]),
    ...(humanName === '' ? [] : [ofText(ExtensionType.HumanName, `${humanName}\0`)]),
    ...forgotten.map((node) => extension(ExtensionType.Forgotten, encodeForgotten(node))),
    ...(shardId === undefined ? [] : [ofText(ExtensionType.ShardId, shardId)]),
  ];
}

function encodeForgotten({ id, secondsLeft }: ForgottenNode): Buffer {
  const bytes = Buffer.alloc(FORGOTTEN.size);
  bytes.write(id, FORGOTTEN.id, NODE_ID_LENGTH, 'latin1');
  bytes.writeBigUInt64BE(BigInt(secondsLeft), FORGOTTEN.secondsLeft);
  return bytes;
}

function extension(type: number, content: Buffer): Buffer {
  const bytes = Buffer.alloc(EXTENSION.size * (1 + Math.ceil(content.length / EXTENSION.size)));
  bytes.writeUInt32BE(bytes.length, EXTENSION.length);
  bytes.writeUInt16BE(type, EXTENSION.type);
  bytes.set(content, EXTENSION.size);
  return bytes;
}
