import type { Buffer } from '../../../core/bytes/buffer.ts';
import { fitsAddressField, isNodeId, NODE_ID_LENGTH, type NodeAddress } from '../topology/node.ts';
import { SLOT_SET_BYTES, SlotSet } from '../topology/slot-set.ts';
import {
  type AddressLayout,
  EXTENSION,
  ExtensionType,
  FORGOTTEN,
  flagsOfBits,
  GOSSIP_ENTRY,
  HEADER,
  IP_BYTES,
  MODULE_MESSAGE,
  PacketFlag,
  PUBLISH,
  UPDATE,
  VERSION,
} from './layout.ts';
import {
  type ForgottenNode,
  type GossipEntry,
  type Heartbeat,
  MalformedPacket,
  PACKET_TYPES,
  type Packet,
  type PacketHeader,
  type PacketType,
} from './packet.ts';

/** A longer hostname or human-readable name is cut to this length. */
const LONGEST_NAME = 1024;

/**
 * Decodes one whole packet. The result shares the memory of `bytes`. Returns undefined for an unknown version or type,
 * which a later protocol may add. Throws `MalformedPacket`. `isTls` is as for `encodePacket`.
 */
export function decodePacket(bytes: Buffer, isTls: boolean): Packet | undefined {
  const type: PacketType | undefined = PACKET_TYPES[bytes.readUInt16BE(HEADER.type)];
  if (bytes.readUInt16BE(HEADER.version) !== VERSION || type === undefined) return undefined;
  const rest = new UnreadBytes(bytes.subarray(HEADER.size), type);
  const body = decodeBody(type, bytes, rest, isTls);
  rest.end();
  return { header: decodeHeader(bytes, isTls), body };
}

/** The part of a packet that has not been read yet. */
class UnreadBytes {
  private readonly bytes: Buffer;
  private readonly type: PacketType;
  private offset = 0;

  constructor(bytes: Buffer, type: PacketType) {
    this.bytes = bytes;
    this.type = type;
  }

  take(length: number): Buffer {
    if (length > this.bytes.length - this.offset) throw new MalformedPacket(`a ${this.type} packet is cut short`);
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  end(): void {
    if (this.offset < this.bytes.length) throw new MalformedPacket(`a ${this.type} packet is longer than its content`);
  }
}

function decodeHeader(bytes: Buffer, isTls: boolean): PacketHeader {
  const senderId = idAt(bytes, HEADER.senderId);
  const primaryId = bytes[HEADER.primaryId] === 0 ? undefined : idAt(bytes, HEADER.primaryId);
  if (primaryId === senderId) throw new MalformedPacket('the sender names itself as its primary');
  return {
    senderId,
    address: addressIn(bytes, HEADER, isTls),
    flags: flagsOfBits(bytes.readUInt16BE(HEADER.flags)),
    primaryId,
    currentEpoch: bytes.readBigUInt64BE(HEADER.currentEpoch),
    configEpoch: bytes.readBigUInt64BE(HEADER.configEpoch),
    slots: slotsAt(bytes, HEADER.slots),
    replicationOffset: countAt(bytes, HEADER.replicationOffset),
    isClusterDown: bytes[HEADER.clusterState] !== 0,
    isPaused: (bytes[HEADER.packetFlags] & PacketFlag.Paused) !== 0,
    isForced: (bytes[HEADER.packetFlags] & PacketFlag.Forced) !== 0,
  };
}

function decodeBody(type: PacketType, head: Buffer, rest: UnreadBytes, isTls: boolean): Packet['body'] {
  switch (type) {
    case 'ping':
    case 'pong':
    case 'meet': {
      const length = head.readUInt16BE(HEADER.gossipCount);
      const gossipEntries = Array.from({ length }, () => decodeGossipEntry(rest.take(GOSSIP_ENTRY.size), isTls));
      const hasExtensions = (head[HEADER.packetFlags] & PacketFlag.HasExtensions) !== 0;
      return {
        type,
        gossipEntries,
        ...decodeExtensions(rest, hasExtensions ? head.readUInt16BE(HEADER.extensionCount) : 0),
      };
    }
    case 'fail':
      return { type, failedId: idAt(rest.take(NODE_ID_LENGTH), 0) };
    case 'update': {
      const bytes = rest.take(UPDATE.size);
      const configEpoch = bytes.readBigUInt64BE(UPDATE.configEpoch);
      return { type, configEpoch, ownerId: idAt(bytes, UPDATE.ownerId), slots: slotsAt(bytes, UPDATE.slots) };
    }
    case 'publish':
    case 'publishshard': {
      const lengths = rest.take(PUBLISH.size);
      const channel = rest.take(lengths.readUInt32BE(PUBLISH.channelLength));
      return { type, channel, message: rest.take(lengths.readUInt32BE(PUBLISH.messageLength)) };
    }
    case 'module':
      rest.take(rest.take(MODULE_MESSAGE.size).readUInt32BE(MODULE_MESSAGE.payloadLength));
      return { type };
    default:
      return { type };
  }
}

function decodeGossipEntry(bytes: Buffer, isTls: boolean): GossipEntry {
  return {
    id: idAt(bytes, GOSSIP_ENTRY.id),
    address: addressIn(bytes, GOSSIP_ENTRY, isTls),
    flags: flagsOfBits(bytes.readUInt16BE(GOSSIP_ENTRY.flags)),
    pingSentAt: bytes.readUInt32BE(GOSSIP_ENTRY.pingSent) * 1000,
    pongReceivedAt: bytes.readUInt32BE(GOSSIP_ENTRY.pongReceived) * 1000,
  };
}

/** Skips extensions of unknown types. */
function decodeExtensions(rest: UnreadBytes, count: number): Omit<Heartbeat, 'type' | 'gossipEntries'> {
  const forgotten: ForgottenNode[] = [];
  let [hostname, humanName] = ['', ''];
  let shardId: string | undefined;
  for (let index = 0; index < count; index++) {
    const start = rest.take(EXTENSION.size);
    const [length, type] = [start.readUInt32BE(EXTENSION.length), start.readUInt16BE(EXTENSION.type)];
    if (length === 0 || length % EXTENSION.size !== 0) throw new MalformedPacket('an extension is not padded');
    const content = rest.take(length - EXTENSION.size);
    if (type === ExtensionType.Hostname) hostname = addressTextAt(content, 0, LONGEST_NAME);
    else if (type === ExtensionType.HumanName) humanName = textAt(content, 0, LONGEST_NAME).replace(/[^ -~]/g, '?');
    else if (type === ExtensionType.ShardId) shardId = idAt(content, 0);
    else if (type === ExtensionType.Forgotten) forgotten.push(decodeForgotten(content));
  }
  return { hostname, humanName, shardId, forgotten };
}

function decodeForgotten(bytes: Buffer): ForgottenNode {
  if (bytes.length < FORGOTTEN.size) throw new MalformedPacket('the extension about a forgotten node is cut short');
  return { id: idAt(bytes, FORGOTTEN.id), secondsLeft: countAt(bytes, FORGOTTEN.secondsLeft) };
}

function addressIn(bytes: Buffer, layout: AddressLayout, isTls: boolean): NodeAddress {
  const [port, secondPort] = [bytes.readUInt16BE(layout.port), bytes.readUInt16BE(layout.secondPort)];
  return {
    ip: addressTextAt(bytes, layout.ip, IP_BYTES - 1),
    tcpPort: isTls ? secondPort : port,
    tlsPort: isTls ? port : secondPort,
    busPort: bytes.readUInt16BE(layout.busPort),
  };
}

function idAt(bytes: Buffer, offset: number): string {
  const id = bytes.toString('latin1', offset, offset + NODE_ID_LENGTH);
  if (!isNodeId(id)) throw new MalformedPacket('a node ID is not 40 digits and lower-case letters');
  return id;
}

function addressTextAt(bytes: Buffer, offset: number, longest: number): string {
  const text = textAt(bytes, offset, longest);
  if (!fitsAddressField(text)) throw new MalformedPacket('an address or a hostname has a forbidden character');
  return text;
}

function textAt(bytes: Buffer, offset: number, longest: number): string {
  const end = bytes.indexOf(0, offset);
  return bytes.toString('latin1', offset, Math.min(end < 0 ? bytes.length : end, offset + longest));
}

function slotsAt(bytes: Buffer, offset: number): SlotSet {
  return new SlotSet(bytes.subarray(offset, offset + SLOT_SET_BYTES));
}

function countAt(bytes: Buffer, offset: number): number {
  return Math.min(Number(bytes.readBigUInt64BE(offset)), Number.MAX_SAFE_INTEGER);
}
