import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { dump } from './dump.ts';
import { OK, pairsOf } from './replies.ts';
import { scratchDirectory } from './scratch-directory.ts';
import { startKvforge, startProcess } from './servers.ts';
import { encodeRequest, TestClient, waitFor } from './test-client.ts';

const DEFAULTS = { 'enable-debug-command': 'yes', 'repl-diskless-sync-delay': 0, 'shutdown-timeout': 0 };

/** A server with a client, which lasts as long as the test. Without `executable` it is ours, in this process. */
export async function startNode(directives = {}, executable = undefined) {
  const all = { ...DEFAULTS, dir: scratchDirectory(), ...directives };
  const running = await (executable === undefined
    ? startKvforge(all, { readsRdb: true })
    : startProcess(executable, all));
  onTestFinished(() => running.close());
  const client = await TestClient.connect(running.port);
  const field = async (name) => (await client.info())[name];
  return {
    ...running,
    client,
    field,
    dir: all.dir,
    call: (request) => client.call(request),
    transcript: (steps) => client.transcript(steps),
    /** Waits until INFO has these fields. */
    shows: (fields) => waitFor(async () => expect(await client.info()).toMatchObject(fields)),
    logs: (pattern) => waitFor(() => expect(running.logged?.join('\n') ?? running.output()).toMatch(pattern)),
  };
}

/** Resolves when the link is up. `primary` is anything with a port. */
export async function follow(replica, primary) {
  await replica.transcript([[`REPLICAOF 127.0.0.1 ${primary.port}`, OK]]);
  await replica.shows({ master_link_status: 'up' });
}

export async function startPair(ofPrimary = {}, ofReplica = {}) {
  const [primary, replica] = await Promise.all([startNode(ofPrimary), startNode(ofReplica)]);
  await follow(replica, primary);
  return { primary, replica };
}

/** Resolves when the replicas have applied all of the primary's stream. */
export function caughtUp(primary, ...replicas) {
  return waitFor(async () => {
    const { master_replid, master_repl_offset } = await primary.client.info('replication');
    for (const { client } of replicas) {
      expect(await client.info('replication')).toMatchObject({
        master_link_status: 'up',
        master_replid,
        master_repl_offset,
      });
    }
  });
}

export async function expectSameData(primary, ...replicas) {
  await caughtUp(primary, ...replicas);
  const digest = await primary.call('DEBUG DIGEST');
  for (const replica of replicas) await replica.transcript([['DEBUG DIGEST', digest]]);
}

/** Scores become numbers, because Redis 7.0 spells them differently, and -0 becomes 0, as it does in a small set that is loaded. */
async function dataOf({ port }) {
  const client = await TestClient.connect(port);
  const data = await dump(client);
  for (const item of Object.values(data).filter(({ type }) => type === 'zset')) {
    item.value = pairsOf(item.value).map(([member, score]) => [member, Number(score.replace('inf', 'Infinity')) + 0]);
  }
  await client.close();
  return data;
}

/** Closer than a digest, which knows nothing of expiry times and consumer groups. Resolves to the number of keys. */
export async function expectEqualDumps(primary, ...replicas) {
  await caughtUp(primary, ...replicas);
  const expected = await dataOf(primary);
  for (const replica of replicas) {
    const actual = await dataOf(replica);
    for (const key of Object.keys({ ...expected, ...actual })) expect(actual[key], key).toEqual(expected[key]);
  }
  return Object.keys(expected).length;
}

async function listen(onSocket) {
  const sockets = new Set();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket)));
    onSocket(socket);
  });
  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    server.close();
    cut();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: server.address().port, cut };
}

/**
 * A proxy to a server that a test can stall or cut. `allowance` is how many more bytes may come from the server; the
 * rest is held back until `allow` is called.
 */
export async function startProxy(target) {
  const flushes = new Set();
  const proxy = {
    allowance: Number.POSITIVE_INFINITY,
    allow(bytes = Number.POSITIVE_INFINITY) {
      proxy.allowance = bytes;
      for (const flush of flushes) flush();
    },
  };
  const listener = await listen((socket) => {
    const upstream = connect({ port: target.port, host: '127.0.0.1', noDelay: true });
    let held = Buffer.alloc(0);
    const flush = () => {
      if (socket.destroyed) return;
      const length = Math.min(held.length, proxy.allowance);
      proxy.allowance -= length;
      socket.write(held.subarray(0, length));
      held = held.subarray(length);
      if (held.length > 0) upstream.pause();
      else upstream.resume();
    };
    flushes.add(flush);
    upstream.on('data', (chunk) => {
      held = Buffer.concat([held, chunk]);
      flush();
    });
    upstream.on('error', () => socket.destroy()).on('close', () => socket.end());
    socket.pipe(upstream);
    socket.on('close', () => {
      flushes.delete(flush);
      upstream.destroy();
    });
  });
  const cut = () => {
    flushes.clear();
    listener.cut();
  };
  return Object.assign(proxy, { port: listener.port, cut });
}

/** A primary that gets through the handshake and then leaves each connection to `onPsync(socket, request)`. */
export function startFakePrimary(onPsync) {
  return listen(async (socket) => {
    const peer = new TestClient(socket);
    try {
      for (let request = await peer.read(); ; request = await peer.read()) {
        if (request[0].endsWith('SYNC')) onPsync(socket, request);
        else if (request[1] !== 'ACK') socket.write('+OK\r\n');
      }
    } catch {
      // The replica has gone.
    }
  });
}

/** Takes a server's RDB as SYNC gives it, and then reads the stream. `expect` takes lines of words. */
export async function tap({ port }, options = []) {
  const socket = connect(port, '127.0.0.1');
  onTestFinished(() => socket.destroy());
  let received = '';
  socket.setEncoding('latin1').on('data', (chunk) => {
    received += chunk;
  });
  for (const option of options) {
    socket.write(encodeRequest(`REPLCONF ${option}`));
    await waitFor(() => expect(received).toBe('+OK\r\n'));
    received = '';
  }
  socket.write('SYNC\r\n');
  const rdb = await waitFor(() => {
    const [header, length, mark] = /^\n*\$(?:(\d+)|EOF:(.{40}))\r\n/.exec(received);
    const end = mark === undefined ? header.length + Number(length) : received.indexOf(mark, header.length);
    expect(end >= 0 && end <= received.length).toBe(true);
    const content = received.slice(header.length, end);
    received = received.slice(end + (mark?.length ?? 0));
    return content;
  });
  return {
    socket,
    rdb,
    async expect(...lines) {
      const wanted = lines.map((line) => encodeRequest(line).toString('latin1')).join('');
      await waitFor(() => expect(received.length).toBeGreaterThanOrEqual(wanted.length));
      expect(received).toBe(wanted);
      received = '';
    },
  };
}
