import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { kvforge } from '../support/kvforge-command.ts';
import { error, objectOf } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { KVFORGE_SERVER, startProcess } from '../support/servers.ts';
import { commandSpec, specFolder } from '../support/spec-folder.ts';
import { TestClient } from '../support/test-client.ts';

async function connectTo(directives) {
  const { port, close } = await startProcess(KVFORGE_SERVER, directives);
  onTestFinished(close);
  return TestClient.connect(port, 3);
}

/** A RESP3 reply as JSON has it. */
function asJson(reply) {
  if (Array.isArray(reply)) return reply.map(asJson);
  if (typeof reply === 'string') return Buffer.from(reply, 'latin1').toString();
  if (reply?.double) return Number(reply.double);
  return reply?.map ? Object.fromEntries(reply.map.map(([name, value]) => [name, asJson(value)])) : reply;
}

test('export fills in the derived facts', () => {
  const cwd = scratchDirectory();
  expect(kvforge(['export', '-o', 'all.json'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  const { commands, ...versions } = JSON.parse(readFileSync(join(cwd, 'all.json'), 'utf8'));
  expect(versions).toEqual({ kvforge_version: manifest.version, redis_version: '7.4.1' });
  expect(commands.setnx).toMatchObject({
    syntax: 'SETNX <key> <value>',
    arity: 3,
    doc_flags: ['DEPRECATED'],
    acl_categories: ['WRITE', 'STRING', 'FAST'],
    first_key: 1,
    last_key: 1,
    key_step: 1,
  });
  expect(commands.zunion.command_flags).toContain('MOVABLEKEYS');
  expect(commands.config.subcommands).toContain('config|get');
  expect(manifest.files).toContain('commands');
});

test('export and COMMAND DOCS give the same commands and reply schemas', async () => {
  const { commands } = JSON.parse(kvforge(['export']).stdout);
  const client = await connectTo({ 'command-docs-reply-schema': 'yes' });
  const docs = asJson(await client.call('COMMAND DOCS'));
  const all = Object.assign({}, docs, ...Object.values(docs).map(({ subcommands }) => subcommands));
  const schemasIn = (table) => Object.fromEntries(Object.entries(table).map(([name, one]) => [name, one.reply_schema]));
  expect(schemasIn(all)).toEqual(schemasIn(commands));
  expect(all.strlen.reply_schema).toMatchObject({ type: 'integer', minimum: 0 });
  expect(Object.keys(all.set).slice(-3)).toEqual(['history', 'reply_schema', 'arguments']);
});

test('without the directive, COMMAND DOCS has no reply_schema', async () => {
  const client = await connectTo({});
  expect(objectOf(objectOf(await client.call('COMMAND DOCS get')).get)).not.toHaveProperty('reply_schema');
  await client.transcript([['CONFIG SET command-docs-reply-schema yes', error(/can't set immutable config/)]]);
});

test('export takes other specs', () => {
  const specs = specFolder({ 'a.json': { PEEK: commandSpec({ summary: 'Né "x".' }) } });
  const { commands, redis_version } = JSON.parse(kvforge(['export', '--specs', specs]).stdout);
  expect(redis_version).toBeUndefined();
  expect(commands).toEqual({ peek: expect.objectContaining({ summary: 'Né "x".', acl_categories: ['SLOW'] }) });
});

test.each([
  [['-o', 'missing/all.json'], 'cannot write missing/all.json: No such file or directory'],
  [['--specs', 'missing'], 'the folder missing does not exist'],
])('export %j exits 2', (words, cause) => {
  expect(kvforge(['export', ...words])).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test.each(['check', 'validate', 'record', 'export'])('%s --help gives the exit statuses', (name) => {
  expect(kvforge([name, '--help'])).toEqual({
    status: 0,
    stdout: expect.stringContaining('Exit status: 0'),
    stderr: '',
  });
});
