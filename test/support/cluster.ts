import { expect } from 'vitest';
import { OK } from './replies.ts';
import { freePort, startKvforge, startProcess } from './servers.ts';
import { TestClient, waitFor } from './test-client.ts';

const NODE_DIRECTIVES = {
  'cluster-enabled': true,
  'enable-debug-command': 'yes',
  'repl-diskless-sync-delay': 0,
  'repl-diskless-load': 'swapdb',
};

/** Our server in this process. It keeps nodes.conf in memory unless it is given a `dir`. */
export async function startLocalNode(directives = {}, options = {}) {
  const keepsNodesInMemory = directives.dir === undefined;
  return asNode(await startKvforge({ ...NODE_DIRECTIVES, ...directives }, { keepsNodesInMemory, ...options }));
}

/** An executable, ours or Redis's. */
export async function startNodeProcess(executable, directives = {}) {
  return asNode(
    await startProcess(executable, { ...NODE_DIRECTIVES, 'cluster-port': await freePort(), ...directives }),
  );
}

async function asNode(server) {
  const admin = await TestClient.connect(server.port);
  const text = async (request) => {
    const reply = await admin.call(request);
    return reply.verbatim ?? reply;
  };
  const node = {
    ...server,
    admin,
    id: await admin.call('CLUSTER MYID'),
    address: `127.0.0.1:${server.port}`,
    /** The fields of CLUSTER INFO. */
    info: async () =>
      Object.fromEntries(
        (await text('CLUSTER INFO'))
          .trim()
          .split('\r\n')
          .map((line) => line.split(':')),
      ),
    /** The lines of CLUSTER NODES, by ID. */
    view: async () => Object.fromEntries((await text('CLUSTER NODES')).trim().split('\n').map(parseNodeLine)),
  };
  return { ...node, busPort: Number(/@(\d+)/.exec((await node.view())[node.id].address)[1]) };
}

function parseNodeLine(line) {
  const [id, address, flags, primary, , , epoch, link, ...slots] = line.split(' ');
  const [role] = /master|slave/.exec(flags) ?? [];
  return [id, { address, flags: flags.split(','), role, primary, epoch: Number(epoch), link, slots: slots.join(' ') }];
}

export const meet = (node, other) =>
  node.admin.transcript([[['CLUSTER', 'MEET', '127.0.0.1', other.port, other.busPort], OK]]);

/** Waits until the nodes are up and see the same roles and slots. */
export function untilAgreed(nodes) {
  const gist = (view) =>
    Object.entries(view)
      .map(([id, { role, primary, slots }]) => `${id} ${role} ${primary} ${slots}`)
      .sort();
  return waitFor(async () => {
    const gists = await Promise.all(nodes.map(async (node) => gist(await node.view())));
    for (const node of nodes) expect(gists[0].join()).toContain(node.id);
    for (const other of gists) expect(other).toEqual(gists[0]);
    for (const node of nodes) expect((await node.info()).cluster_state).toBe('ok');
  });
}

export const untilSynced = (replica) =>
  waitFor(async () => expect((await replica.admin.info('replication')).master_link_status).toBe('up'));

/** The first nodes share the slots equally, and the others replicate them in turn. */
export async function formCluster(nodes, primaryCount = nodes.length) {
  const firstSlotOf = (index) => Math.round((index * 16384) / primaryCount);
  for (const [index, node] of nodes.entries()) {
    await node.admin.transcript([[`CLUSTER SET-CONFIG-EPOCH ${index + 1}`, OK]]);
    if (index >= primaryCount) continue;
    await node.admin.transcript([[`CLUSTER ADDSLOTSRANGE ${firstSlotOf(index)} ${firstSlotOf(index + 1) - 1}`, OK]]);
  }
  for (const [index, node] of nodes.entries()) for (const other of nodes.slice(0, index)) await meet(node, other);
  await untilAgreed(nodes);
  for (const [index, node] of nodes.slice(primaryCount).entries()) {
    await node.admin.transcript([[`CLUSTER REPLICATE ${nodes[index % primaryCount].id}`, OK]]);
  }
  for (const node of nodes.slice(primaryCount)) await untilSynced(node);
  await untilAgreed(nodes);
}
