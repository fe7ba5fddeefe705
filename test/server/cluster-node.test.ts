// A node's file, its bus and its limits.
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { connect as connectTls } from 'node:tls';
import { describe, expect, onTestFinished, test } from 'vitest';
import { clusterFeature } from '../../src/features/cluster/feature.ts';
import { decodePacket } from '../../src/features/cluster/packets/decode.ts';
import { encodePacket } from '../../src/features/cluster/packets/encode.ts';
import { ClusterNode } from '../../src/features/cluster/topology/node.ts';
import { SlotSet } from '../../src/features/cluster/topology/slot-set.ts';
import { modulesFeature } from '../../src/features/modules/feature.ts';
import { issue, tlsSetup } from '../support/certificates.ts';
import { formCluster, meet, startLocalNode, startNodeProcess, untilAgreed } from '../support/cluster.ts';
import { error, OK, push } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { freePort, KVFORGE_SERVER, startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

async function start(directives = {}, options = {}) {
  const node = await startLocalNode({ 'cluster-ping-interval': 100, ...directives }, options);
  onTestFinished(() => node.close());
  return node;
}

async function startPair(directives = {}) {
  const nodes = [await start(directives), await start(directives)];
  await formCluster(nodes);
  return nodes;
}

describe('nodes.conf', () => {
  test('a node comes back as itself, with its slots, transfers and epochs', async () => {
    const dir = scratchDirectory();
    const [node, other] = [await start({ dir }), await start()];
    await formCluster([node, other]);
    await node.admin.transcript([[`CLUSTER SETSLOT 9000 IMPORTING ${other.id}`, OK]]);
    expect(readFileSync(join(dir, 'nodes.conf'), 'latin1')).toContain(`0-8191 [9000-<-${other.id}]\n`);
    await node.close();
    const again = await start({ dir });
    expect((await again.view())[node.id]).toMatchObject({ epoch: 1, slots: `0-8191 [9000-<-${other.id}]` });
    await waitFor(async () => expect((await other.view())[node.id].address).toBe(`${again.address}@${again.busPort}`));
  });

  test('only one node may use it, by whatever path', async () => {
    const [dir, elsewhere] = [scratchDirectory(), scratchDirectory()];
    const node = await start({ dir });
    await node.admin.transcript([['CLUSTER SAVECONFIG', OK]]);
    symlinkSync(join(dir, 'nodes.conf'), join(elsewhere, 'link.conf'));
    await expect(start({ dir: elsewhere, 'cluster-config-file': 'link.conf' })).rejects.toThrow(
      /Another node is using/,
    );
    await expect(startNodeProcess(KVFORGE_SERVER, { dir })).rejects.toThrow(/Another node is using/);
    expect((await start({ dir, 'cluster-config-file': 'other.conf' })).id).not.toBe(node.id);
  });

  test('a killed process leaves no lock', async () => {
    const dir = scratchDirectory();
    const killed = await startNodeProcess(KVFORGE_SERVER, { dir });
    await killed.close();
    expect((await start({ dir })).id).toBe(killed.id);
  });

  test('it may be UTF-16, and a damaged one stops the start and is left alone', async () => {
    const dir = scratchDirectory();
    const [path, id] = [join(dir, 'nodes.conf'), 'a'.repeat(40)];
    const damaged = `${id} :0@0 myself,master - 0 0 0 connected 0-99999\r\n`;
    writeFileSync(path, damaged);
    await expect(start({ dir })).rejects.toThrow(
      `The cluster-config-file ${path} is damaged: line 1: "99999" is not a slot`,
    );
    expect(readFileSync(path, 'latin1')).toBe(damaged);
    writeFileSync(path, `\ufeff${damaged.replace('99999', '9')}`, 'utf16le');
    expect((await (await start({ dir })).view())[id].slots).toBe('0-9');
  });

  test('a node that cannot write it stops', async () => {
    const dir = scratchDirectory();
    mkdirSync(join(dir, 'gone'));
    const node = await startNodeProcess(KVFORGE_SERVER, { dir, 'cluster-config-file': 'gone/nodes.conf' });
    onTestFinished(() => node.close());
    rmSync(join(dir, 'gone'), { recursive: true });
    await node.admin.transcript([
      ['CLUSTER SAVECONFIG', error(/^ERR error saving the cluster node config: No such file/)],
    ]);
    node.admin.send('CLUSTER ADDSLOTS 1');
    expect((await node.exited)[0]).toBe(1);
    expect(node.output()).toContain('Could not save the cluster-config-file');
  });

  test('outside cluster mode there is none', async () => {
    const dir = scratchDirectory();
    await (await startKvforge({ dir })).close();
    expect(existsSync(join(dir, 'nodes.conf'))).toBe(false);
  });
});

describe('at the start', () => {
  async function saved(...requests) {
    const dir = scratchDirectory();
    const plain = await startKvforge({ dir });
    await (await TestClient.connect(plain.port)).transcript([...requests, 'SAVE'].map((request) => [request]));
    await plain.close();
    return dir;
  }

  test("keys claim a free slot, and mark another node's as being imported", async () => {
    const dir = await saved('SET {b} 1', 'SET {a} 1');
    const [id, other] = ['a'.repeat(40), 'b'.repeat(40)];
    const lines = [`${id} :0@0 myself,master - 0 0 0 connected`, `${other} :0@0 master,noaddr - 0 0 1 connected 15495`];
    writeFileSync(join(dir, 'nodes.conf'), lines.join('\n'));
    expect((await (await start({ dir }, { readsRdb: true })).view())[id].slots).toBe(`3300 [15495-<-${other}]`);
  });

  test('keys in another database are refused', async () => {
    const dir = await saved('SELECT 1', 'SET k 1');
    await expect(start({ dir }, { readsRdb: true })).rejects.toThrow(/Fatal error loading .*database/);
  });

  test.each([
    [{ replicaof: '127.0.0.1 1' }, 'not from replicaof'],
    [{ 'cluster-announce-ip': '127.0.0.1,x' }, /cluster-announce-ip[\s\S]*must be an address or a hostname/],
    [{ 'tls-cluster': true }, 'TLS needs a tls-cert-file'],
  ])('%o is refused', (directives, message) => expect(start(directives)).rejects.toThrow(message));

  test("a bus port that is taken stops it, and frees the clients' port", async () => {
    const [holder, port] = [await start(), await freePort()];
    await expect(start({ port, 'cluster-port': holder.busPort })).rejects.toThrow(`port ${holder.busPort} (cluster)`);
    expect((await start({ port, 'cluster-port': await freePort() })).port).toBe(port);
  });
});

describe('the bus', () => {
  const stranger = new ClusterNode('5'.repeat(40), '5'.repeat(40));
  const packet = (body) =>
    encodePacket(
      {
        senderId: stranger.id,
        address: stranger,
        flags: stranger,
        currentEpoch: 99n,
        configEpoch: 99n,
        slots: SlotSet.of([1]),
        replicationOffset: 0,
      },
      body,
      false,
    );
  const ping = (more = {}) =>
    packet({ type: 'ping', gossipEntries: [], hostname: '', humanName: '', forgotten: [], ...more });
  const edited = (bytes, offset, hex) => Buffer.from(bytes).fill(hex, offset, offset + hex.length / 2, 'hex');

  test('a malformed packet closes its link, and only that', async () => {
    const [node, other] = await startPair();
    const linkTimes = async () => (await node.admin.call('CLUSTER LINKS')).map((link) => link[5]);
    await waitFor(async () => expect(await linkTimes()).toHaveLength(2));
    const before = await linkTimes();
    const malformed = [
      Buffer.from('*1\r\n$4\r\nPING\r\n'),
      edited(ping(), 4, '00000010'),
      edited(ping(), 4, 'ffffffff'),
      edited(ping(), 14, '0001'),
      edited(ping(), 40, '20'),
      edited(ping(), 2128, Buffer.from(stranger.id).toString('hex')),
      edited(ping({ hostname: 'host' }), 2256, '00000000'),
      ping({ hostname: 'two\nlines' }),
      edited(packet({ type: 'publish', channel: Buffer.from('c'), message: Buffer.from('m') }), 2260, 'ffffffff'),
    ];
    for (const bytes of malformed) {
      const socket = connect(node.busPort, '127.0.0.1').resume();
      socket.write(bytes);
      await once(socket, 'close');
    }
    expect(node.logged.filter((line) => line.startsWith('Closing the cluster bus link'))).toHaveLength(
      malformed.length,
    );
    expect(await linkTimes()).toEqual(before);
    await untilAgreed([node, other]);
  });

  test('a stranger is answered and not believed, and packets of a later protocol are passed over', async () => {
    const [node, other] = await startPair();
    const socket = connect(node.busPort, '127.0.0.1');
    onTestFinished(() => socket.destroy());
    const unknown = [edited(ping(), 8, '0002'), edited(ping(), 12, '00ff')];
    socket.write(Buffer.concat([...unknown, packet({ type: 'fail', failedId: other.id }), ping()]));
    const [answer] = await once(socket, 'data');
    expect(decodePacket(answer, false)).toMatchObject({ header: { senderId: node.id }, body: { type: 'pong' } });
    expect(await node.info()).toMatchObject({
      cluster_state: 'ok',
      cluster_known_nodes: '2',
      cluster_current_epoch: '2',
    });
  });

  test('a link that is killed, or holds more than its limit, is made again', async () => {
    const [node, other] = await startPair();
    const subscriber = await TestClient.connect(other.port);
    await subscriber.transcript([['SUBSCRIBE news']]);
    const [, links] = await node.admin.pipeline([`DEBUG CLUSTERLINK KILL ALL ${other.id}`, 'CLUSTER LINKS']);
    expect(links).toEqual([]);
    await waitFor(async () => expect(await node.admin.call('CLUSTER LINKS')).toHaveLength(2));

    const { topology, links: othersLinks } = other.server.features.get(clusterFeature).membership;
    othersLinks.from(topology.find(node.id)).socket.socket.pause();
    await node.admin.transcript([['CONFIG SET cluster-link-sendbuf-limit 1mb', OK]]);
    await waitFor(async () => {
      await node.admin.call(['PUBLISH', 'nobody', 'x'.repeat(1 << 20)]);
      expect((await node.info()).total_cluster_links_buffer_limit_exceeded).toBe('1');
    });
    await node.admin.transcript([['PUBLISH news hello', 0]]);
    await subscriber.expectNext(push('message', 'news', 'hello'));
  });

  test('announced addresses reach the other nodes and their clients', async () => {
    const [node, other] = await startPair();
    await node.admin.transcript([
      ['CONFIG SET cluster-announce-ip localhost cluster-announce-port 7 cluster-announce-human-nodename one', OK],
    ]);
    await other.admin.until('GET {b}', error('MOVED 3300 localhost:7'));
    await waitFor(() =>
      expect(other.server.features.get(clusterFeature).membership.topology.find(node.id).label).toBe(
        `${node.id} (one)`,
      ),
    );
    await node.admin.transcript([['CONFIG SET cluster-announce-ip "" cluster-announce-port 0', OK]]);
    await other.admin.until('GET {b}', error(`MOVED 3300 ${node.address}`));
    await waitFor(async () => expect((await node.view())[node.id].address).toBe(`${node.address}@${node.busPort}`));
  });

  test('a node that cannot dial says why, and goes on', async () => {
    const [node, other] = [await start({ 'bind-source-addr': 'nowhere' }), await start()];
    await meet(node, other);
    await waitFor(() => expect(node.logged.join()).toContain('failed: Invalid IP address: nowhere'));
    await node.admin.transcript([['CONFIG SET bind-source-addr 127.0.0.1', OK]]);
    await waitFor(async () => expect(await node.view()).toHaveProperty(other.id));
  });

  test('a node in a long script is not suspected', async () => {
    const timing = { 'cluster-node-timeout': 500, 'cluster-ping-interval': 100, loglevel: 'debug' };
    const busy = await startNodeProcess(KVFORGE_SERVER, {
      ...timing,
      'busy-reply-threshold': 50,
      'script-time-limit': 1200,
    });
    onTestFinished(() => busy.close());
    const observer = await start(timing);
    await formCluster([busy, observer]);
    await busy.admin.transcript([['EVAL "while true do end" 0', error(/script-time-limit/)]]);
    expect(observer.logged.filter((line) => line.includes('has not answered in time'))).toEqual([]);
  });

  test('its connections count towards maxclients', async () => {
    const [node] = await startPair({ maxclients: 3 });
    expect((await node.admin.info('clients')).cluster_connections).toBe('2');
    await (await TestClient.connect(node.port)).expectNext(
      error('ERR max number of clients + cluster connections reached'),
    );
  });

  test('a node that loses a slot to a greater epoch deletes its keys in it, and tells only its listeners', async () => {
    const [node, other] = await startPair({ 'notify-keyspace-events': 'Eg' });
    const [heard, subscriber] = [[], await TestClient.connect(node.port)];
    await subscriber.call('SUBSCRIBE __keyevent@0__:del');
    await node.admin.transcript([
      ['MSET {b}1 x {b}2 y', OK],
      ['SET {f} z', OK],
    ]);
    const listener = (event) => heard.push(`${event.class} ${event.event} ${event.key}`);
    node.server.features.get(modulesFeature).events.on('keyspace', listener, (run) => run());
    await other.admin.transcript([[`CLUSTER SETSLOT 3300 NODE ${other.id}`, OK]]);
    await node.admin.until('KEYS *', ['{f}']);
    expect(heard.sort()).toEqual(['generic del {b}1', 'generic del {b}2']);
    await node.admin.call('DEL {f}');
    expect(JSON.stringify(await subscriber.read())).toContain('{f}');
  });
});

test('with tls-cluster the bus needs a trusted certificate, and each client hears of ports of its own kind', async () => {
  const { directives, authority, client, write } = await tlsSetup();
  const secure = async (more = {}) => {
    const tlsPort = await freePort();
    const node = await start({
      ...directives,
      'tls-port': tlsPort,
      // The default, 10,000 higher, may be a port that the system has handed out.
      'cluster-port': await freePort(),
      'tls-auth-clients': 'no',
      'tls-cluster': true,
      'tls-replication': true,
      ...more,
    });
    return { ...node, tlsPort };
  };
  const forged = issue('forged', issue('nobody'));
  const outsider = await secure({
    'tls-client-cert-file': write('f.crt', forged.cert),
    'tls-client-key-file': write('f.key', forged.key),
  });
  const nodes = [
    await secure(),
    await secure({
      'tls-client-cert-file': write('c.crt', client.cert),
      'tls-client-key-file': write('c.key', client.key),
    }),
    await secure(),
  ];
  await meet(outsider, nodes[0]);
  await formCluster(nodes, 2);

  const tlsClient = new TestClient(connectTls({ host: '127.0.0.1', port: nodes[0].tlsPort, ca: authority.cert }));
  await tlsClient.transcript([['GET {a}', error(`MOVED 15495 127.0.0.1:${nodes[1].tlsPort}`)]]);
  await nodes[0].admin.transcript([['GET {a}', error(`MOVED 15495 ${nodes[1].address}`)]]);
  expect((await nodes[2].admin.info('replication')).master_port).toBe(String(nodes[0].tlsPort));
  await waitFor(() => expect(nodes[0].logged.join()).toContain('certificate is missing or not trusted'));
  expect(Object.keys(await nodes[0].view())).toHaveLength(3);
});
