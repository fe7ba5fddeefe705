import { SLOT_COUNT } from '../../../core/store/table/key-slot.ts';
import { type ClusterNode, fitsAddressField, isNodeId, type NodeFlags, type SavedNodeFields } from './node.ts';
import { FLAG_WORDS } from './nodes-text.ts';
import { type Epochs, type SlotTransfer, Topology } from './topology.ts';

export const BUS_PORT_OFFSET = 10_000;
const LONGEST_QUOTE = 60;

export interface NodesFileContext {
  /** A file of Redis 7.0 or older gives only one port for a node. This says whether that is the TLS port. */
  readonly isTls: boolean;
  readonly now: number;
  newId(): string;
}

interface NodeLine {
  readonly id: string;
  readonly fields: Partial<SavedNodeFields>;
  readonly primaryId: string | undefined;
  readonly wasPinged: boolean;
  readonly hadAnswered: boolean;
  readonly slots: readonly number[];
  readonly transfers: readonly { slot: number; direction: SlotTransfer['direction']; peerId: string }[];
}

class BadLine extends Error {}

/** Parses nodes.conf. Returns undefined if it is empty. If it is damaged, throws an error that names the line. */
export function parseNodesFile(text: string, context: NodesFileContext): Topology | undefined {
  if (text.trim() === '') return undefined;
  const lines: NodeLine[] = [];
  let epochs: Partial<Epochs> = {};
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const words = line.split(/[ \t]+/).filter((word) => word !== '');
    try {
      if (words[0]?.toLowerCase() === 'vars') epochs = { ...epochs, ...parseVariables(words.slice(1)) };
      else if (words.length > 0) lines.push(parseNodeLine(words, context.isTls));
    } catch (error) {
      throw error instanceof BadLine ? new Error(`line ${index + 1}: ${error.message}`) : error;
    }
  }
  // A file made from CLUSTER NODES may list a node in handshake. Drop it, or its placeholder ID would stay forever.
  const answered = lines.filter(({ fields }) => !fields.isInHandshake);
  return assemble(answered, epochs, context);
}

function assemble(lines: readonly NodeLine[], epochs: Partial<Epochs>, { now, newId }: NodesFileContext): Topology {
  const own = lines.filter(({ fields }) => fields.isMyself);
  if (own.length !== 1) throw new Error(`${own.length} lines have the flag 'myself', where one must`);
  if (new Set(lines.map(({ id }) => id)).size < lines.length) throw new Error('two lines have the same node ID');
  const topology = new Topology(own[0].id, newId());
  const nodeWith = (id: string): ClusterNode => topology.find(id) ?? topology.add(id, { shardId: newId() });
  for (const { id, fields } of lines) topology.update(nodeWith(id), fields);
  for (const { id, primaryId, wasPinged, hadAnswered, slots, transfers } of lines) {
    const node = nodeWith(id);
    node.pingSentAt = wasPinged ? now : 0;
    node.pongReceivedAt = hadAnswered ? now : 0;
    node.failedAt = node.hasFailed ? now : 0;
    if (primaryId !== undefined) topology.makeReplica(node, nodeWith(primaryId));
    topology.assign(
      slots.filter((slot) => topology.ownerOf(slot) === undefined),
      node,
    );
    for (const { slot, direction, peerId } of transfers)
      topology.setTransfer(slot, { direction, peer: nodeWith(peerId) });
  }
  topology.setEpochs(epochs);
  topology.catchUpEpoch();
  // A replica's line shows its primary's epoch.
  for (const node of topology.nodes) if (node.primary !== undefined) topology.update(node, { configEpoch: 0n });
  return topology;
}

function parseVariables(words: readonly string[]): Partial<Epochs> {
  if (words.length % 2 !== 0) throw new BadLine('a variable has no value');
  const epochs: { current?: bigint; lastVote?: bigint } = {};
  for (let index = 0; index < words.length; index += 2) {
    const name = words[index].toLowerCase();
    if (name === 'currentepoch') epochs.current = parseEpoch(words[index + 1]);
    else if (name === 'lastvoteepoch') epochs.lastVote = parseEpoch(words[index + 1]);
  }
  return epochs;
}

function parseNodeLine(words: readonly string[], isTls: boolean): NodeLine {
  if (words.length < 8) throw new BadLine(`a node needs 8 fields, and this has ${words.length}`);
  const [id, address, flags, primary, pingSent, pongReceived, epoch, , ...rest] = words;
  return {
    id: parseId(id),
    fields: { ...parseAddress(address, isTls), ...parseFlags(flags), configEpoch: parseEpoch(epoch) },
    primaryId: primary === '-' ? undefined : parseId(primary),
    wasPinged: pingSent !== '0',
    hadAnswered: pongReceived !== '0',
    slots: parseSlots(rest.filter((word) => !word.startsWith('['))),
    transfers: rest.filter((word) => word.startsWith('[')).map(parseTransfer),
  };
}

/** `ip:port@bus-port,hostname,name=value,...`, of which only `ip:port` is required. */
function parseAddress(word: string, isTls: boolean): Partial<SavedNodeFields> {
  const [endpoint, hostname = '', ...pairs] = word.split(',');
  const [, ip, portText, busPortText] = /^(.*):(\d+)(?:@(\d+))?$/.exec(endpoint) ?? refuse('an address', word);
  if (!fitsAddressField(ip + hostname)) refuse('an address', word);
  const extras = new Map(
    pairs.map((pair) => {
      const [, name, value] = /^([^=]+)=([^=]*)$/.exec(pair) ?? refuse('a name with a value', pair);
      return [name.toLowerCase(), value];
    }),
  );
  const [tcpText, tlsText, shardId] = ['tcp-port', 'tls-port', 'shard-id'].map((name) => extras.get(name));
  const namesTlsPort = tlsText === undefined && (tcpText !== undefined || isTls);
  return {
    ip,
    hostname,
    humanName: extras.get('nodename') ?? '',
    tcpPort: parsePort(tcpText ?? (namesTlsPort ? '0' : portText)),
    tlsPort: parsePort(tlsText ?? (namesTlsPort ? portText : '0')),
    busPort: parsePort(busPortText ?? String(Number(portText) + BUS_PORT_OFFSET)),
    ...(shardId !== undefined && { shardId: parseId(shardId) }),
  };
}

function parseFlags(word: string): Partial<NodeFlags> {
  const names = word
    .toLowerCase()
    .split(',')
    .filter((name) => name !== 'noflags');
  const found = names.map((name) => FLAG_WORDS.find(([known]) => known === name) ?? refuse('a flag', name));
  return Object.fromEntries(found.map(([, flag, value]) => [flag, value]));
}

function parseSlots(words: readonly string[]): number[] {
  const slots: number[] = [];
  for (const word of words) {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(word) ?? refuse('a slot or a range', word);
    for (let slot = parseSlot(from), last = parseSlot(to); slot <= last; slot++) slots.push(slot);
    if (slots.length > SLOT_COUNT) throw new BadLine('slots are listed twice');
  }
  return slots;
}

function parseTransfer(word: string): NodeLine['transfers'][number] {
  const [, slot, arrow, peerId] = /^\[(\d+)-([<>])-(.*)\]$/.exec(word) ?? refuse('a slot in transfer', word);
  return { slot: parseSlot(slot), direction: arrow === '>' ? 'migrating' : 'importing', peerId: parseId(peerId) };
}

function parseId(word: string): string {
  const id = word.toLowerCase();
  return isNodeId(id) ? id : refuse('a node ID', word);
}

function parseSlot(digits: string): number {
  return Number(digits) < SLOT_COUNT ? Number(digits) : refuse('a slot', digits);
}

function parsePort(word: string): number {
  return /^\d+$/.test(word) && Number(word) <= 0xffff ? Number(word) : refuse('a port', word);
}

function parseEpoch(word: string): bigint {
  return /^\d{1,20}$/.test(word) && BigInt(word) < 2n ** 64n ? BigInt(word) : refuse('an epoch', word);
}

function refuse(expected: string, word: string): never {
  throw new BadLine(`${JSON.stringify(word.slice(0, LONGEST_QUOTE))} is not ${expected}`);
}
