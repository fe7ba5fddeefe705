import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodePacket } from '../../src/features/cluster/packets/decode.ts';
import { encodePacket } from '../../src/features/cluster/packets/encode.ts';
import { MalformedPacket } from '../../src/features/cluster/packets/packet.ts';
import { PacketReader } from '../../src/features/cluster/packets/packet-reader.ts';
import { parseNodesFile } from '../../src/features/cluster/topology/nodes-parser.ts';
import { formatNodesFile } from '../../src/features/cluster/topology/nodes-text.ts';
import { SlotSet } from '../../src/features/cluster/topology/slot-set.ts';
import { holds } from '../support/properties.ts';

const run = fc.tuple(fc.oneof(fc.nat(16383), fc.constantFrom(0, 16376)), fc.nat(40));
const slotList = fc
  .array(run, { maxLength: 6 })
  .map((runs) => runs.flatMap(([first, more]) => Array.from({ length: more + 1 }, (_, index) => first + index)))
  .map((slots) => [...new Set(slots)].filter((slot) => slot < 16384).sort((left, right) => left - right));

test('a set of slots agrees with a list', () => {
  holds(
    fc.property(slotList, slotList, (slots, others) => {
      const set = SlotSet.of(slots);
      const [firsts, lasts] = [-1, 1].map((side) => slots.filter((slot) => !slots.includes(slot + side)));
      expect(set.toArray()).toEqual(slots);
      expect(set.without(SlotSet.of(others))).toEqual(slots.filter((slot) => !others.includes(slot)));
      expect(set.toRanges()).toEqual(firsts.map((first, index) => [first, lasts[index]]));
    }),
  );
});

describe('packets', () => {
  const record = (fields) => fc.record(fields, { noNullPrototype: true });
  const id = fc.string({ unit: fc.constantFrom(...'0123456789abcdef'), minLength: 40, maxLength: 40 });
  const [port, epoch, seconds] = [fc.nat(65535), fc.bigInt(0n, 2n ** 64n - 1n), fc.nat().map((count) => count * 1000)];
  const [slots, bytes, yesNo] = [slotList.map(SlotSet.of), fc.uint8Array().map(Buffer.from), fc.boolean()];
  const address = record({ ip: fc.constantFrom('', '127.0.0.1', '::1'), tcpPort: port, tlsPort: port, busPort: port });
  const flags = record({
    role: fc.constantFrom('primary', 'replica', undefined),
    health: fc.constantFrom('ok', 'suspected', 'failed'),
    isMyself: yesNo,
    isInHandshake: yesNo,
    hasNoAddress: yesNo,
    refusesFailover: yesNo,
    attractsReplicas: yesNo,
  });
  const header = record({
    senderId: id,
    address,
    flags,
    primaryId: fc.option(id, { nil: undefined }),
    currentEpoch: epoch,
    configEpoch: epoch,
    slots,
    replicationOffset: fc.maxSafeNat(),
    isClusterDown: yesNo,
    isPaused: yesNo,
    isForced: yesNo,
  }).filter(({ senderId, primaryId }) => senderId !== primaryId);
  const heartbeat = record({
    type: fc.constantFrom('ping', 'pong', 'meet'),
    gossipEntries: fc.array(record({ id, address, flags, pingSentAt: seconds, pongReceivedAt: seconds }), {
      maxLength: 3,
    }),
    hostname: fc.constantFrom('', 'a.test', 'ab.test', 'abc.test'),
    humanName: fc.constantFrom('', 'two words'),
    shardId: fc.option(id, { nil: undefined }),
    forgotten: fc.array(record({ id, secondsLeft: fc.nat(60) }), { maxLength: 2 }),
  });
  const body = fc.oneof(
    heartbeat,
    record({ type: fc.constant('fail'), failedId: id }),
    record({ type: fc.constant('update'), ownerId: id, configEpoch: epoch, slots }),
    record({ type: fc.constantFrom('publish', 'publishshard'), channel: bytes, message: bytes }),
    record({ type: fc.constantFrom('auth-req', 'auth-ack', 'mfstart') }),
  );
  const packet = record({ header, body });
  const text = (value) => JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : sorted(part)));
  const sorted = (part) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part;

  function readAll(stream, chunkLength, isTls) {
    const reader = new PacketReader();
    const packets = [];
    for (let at = 0; at < stream.length; at += chunkLength) {
      reader.feed(stream.subarray(at, at + chunkLength));
      for (let next = reader.next(1e6); next !== undefined; next = reader.next(1e6))
        packets.push(decodePacket(next, isTls));
    }
    return packets;
  }

  test('they come back as they were sent, however the stream is cut', () => {
    holds(
      fc.property(fc.array(packet, { maxLength: 3 }), fc.constantFrom(1, 7, 2300, 1e6), yesNo, (sent, cut, isTls) => {
        const stream = Buffer.concat(sent.map((one) => encodePacket(one.header, one.body, isTls)));
        expect(text(readAll(stream, cut, isTls))).toBe(text(sent));
      }),
      60,
    );
  });

  test('a damaged one is read or refused by name, and never breaks the reader', () => {
    const place = fc.oneof(fc.nat(80), fc.integer({ min: 2128, max: 2700 }));
    const refusals = new Set();
    holds(
      fc.property(packet, fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1 }), (one, edits) => {
        const stream = encodePacket(one.header, one.body, false);
        for (const [at, byte] of edits) stream[at] = byte;
        try {
          readAll(stream, 1e6, false);
        } catch (error) {
          if (!(error instanceof MalformedPacket)) throw error;
          refusals.add(error.message.replace(/\d+|a \S+ packet/g, ''));
        }
      }),
      400,
    );
    expect(refusals.size).toBeGreaterThanOrEqual(5);
  });
});

describe('nodes.conf', () => {
  const [a, b, c, shard] = ['a', 'b', 'c', 'd'].map((letter) => letter.repeat(40));
  const FILE = [
    `${a} 127.0.0.1:7000@17000,one.test,tls-port=7100,nodename=first,shard-id=${shard} myself,master - 0 0 3 connected 0-99 101 [5->-${c}] [200-<-${c}]`,
    `${b} ::1:7001@17001,,tls-port=0,shard-id=${shard} slave,fail?,nofailover ${a} 9 9 3 connected`,
    `${c} :0@0,,tls-port=0,shard-id=${c} master,fail,noaddr - 0 9 18446744073709551615 connected 200-16383`,
    'vars currentEpoch 18446744073709551615 lastVoteEpoch 2',
    '',
  ].join('\n');
  const parse = (text, isTls = false) => parseNodesFile(text, { isTls, now: 9, newId: () => 'e'.repeat(40) });
  const rewrite = (text) => formatNodesFile(parse(text), () => true);

  test('it is written as it was read', () => {
    expect(rewrite(FILE)).toBe(FILE);
  });

  test('line ends, blank lines and letter case make no difference', () => {
    const odd = FILE.replace(/myself,master|vars|lastVoteEpoch|shard-id|b{40}/g, (word) => word.toUpperCase());
    expect(rewrite(`\r\n${odd.replaceAll('\n', ' \r\n\r\n')}`)).toBe(FILE);
  });

  test('the files of older versions give one port, and perhaps none for the bus', () => {
    const old = `${a} 127.0.0.1:7000 myself,master - 0 0 4 connected 0-5\n`;
    expect(parse(old).myself).toMatchObject({ tcpPort: 7000, tlsPort: 0, busPort: 17000, slotCount: 6 });
    expect(parse(old, true).myself).toMatchObject({ tcpPort: 0, tlsPort: 7000 });
    expect(parse(old).epochs).toEqual({ current: 4n, lastVote: 0n });
  });

  test('a handshake that CLUSTER NODES has shown is no node', () => {
    expect(rewrite(`${'f'.repeat(40)} 127.0.0.1:7009@17009 handshake - 9 0 0 disconnected\n${FILE}`)).toBe(FILE);
  });

  test('an empty one describes no node', () => {
    expect(parse('\n')).toBeUndefined();
  });

  test.each([
    ['myself,master', 'master', "0 lines have the flag 'myself', where one must"],
    ['nofailover', 'tired', 'line 2: "tired" is not a flag'],
    ['200-16383', '200-16384', 'line 3: "16384" is not a slot'],
    ['::1:7001', '::1:70001', 'line 2: "70001" is not a port'],
    [':0@0', 'nowhere', `line 3: "nowhere,,tls-port=0,shard-id=${c.slice(9)}" is not an address`],
    ['[5->-c', '[5->-', `line 1: "${c.slice(1)}" is not a node ID`],
    [' 9 9 3 connected', '', 'line 2: a node needs 8 fields, and this has 4'],
    ['lastVoteEpoch 2', 'lastVoteEpoch -2', 'line 4: "-2" is not an epoch'],
    [b, c, 'two lines have the same node ID'],
  ])('with %s turned into %s it is refused', (from, to, message) => {
    expect(() => parse(FILE.replace(from, to))).toThrow(message);
  });
});
