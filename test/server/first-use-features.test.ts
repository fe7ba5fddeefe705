import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/run-module.ts';

const SAVING = ['BackgroundFile', 'SnapshotJob'];
const AOF = ['AofFolder', 'AofLoader', 'AofRewriter', 'AofWriter'];
const PRIMARY = ['Backlog', 'FullSyncs', 'Replica'];
const REPLICA = ['FullSyncLoader', 'PrimaryLink', 'ReplicaExpiry'];
const CLUSTER = ['Membership', 'Router'];
const MIGRATE = ['LocalClient', 'Migrator'];

/** Runs the steps in a new process beside a new server, and returns which of the classes above were loaded. */
function classesAfter(steps) {
  const program = `
    const { createServer } = require(${JSON.stringify(join(ROOT, 'dist/lib/index.cjs'))});
    createServer().then(async (server) => {
      const client = server.client();
      ${steps};
      await server.close();
      console.log(JSON.stringify(Object.keys(require.cache)));
    });`;
  const cwd = mkdtempSync(join(tmpdir(), 'kvforge-first-use-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const paths = JSON.parse(execFileSync(process.execPath, ['-e', program], { cwd, encoding: 'utf8' }));
  const code = paths.map((path) => readFileSync(path, 'utf8')).join('\n');
  return [...SAVING, ...AOF, ...PRIMARY, ...REPLICA, ...CLUSTER, ...MIGRATE].filter((name) =>
    new RegExp(`\\b${name}\\s*[:=]\\s*class\\b`).test(code),
  );
}

test('a plain server loads no code for files, replication, clusters or MIGRATE', () => {
  const steps = `
    await client.call('SET', 'k', 'v');
    await client.call('INFO', 'everything');
    await client.call('DUMP', 'k');
    await client.call('WAIT', '0', '0');
    await server.reset()`;
  expect(classesAfter(steps)).toEqual([]);
});

test.each([
  ['BGSAVE', "await client.call('BGSAVE')", SAVING],
  ['BGREWRITEAOF', "await client.call('BGREWRITEAOF')", [...SAVING, ...AOF]],
  ['a cluster node', "await (await createServer({ config: { 'cluster-enabled': true } })).close()", CLUSTER],
  [
    'MIGRATE',
    `const target = await createServer();
    await client.call('SET', 'k', 'v');
    await client.call('MIGRATE', '127.0.0.1', String(target.port), 'k', '0', '1000');
    await target.close()`,
    MIGRATE,
  ],
  [
    'a full sync',
    `const replica = await createServer({ config: { replicaof: '127.0.0.1 ' + server.port } });
    await client.call('WAIT', '1', '0');
    await replica.close()`,
    [...SAVING, ...PRIMARY, ...REPLICA],
  ],
])('%s loads only what it needs', (_, steps, classes) => {
  expect(classesAfter(steps)).toEqual(classes);
});
