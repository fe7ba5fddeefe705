import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../../src/tools/client/index.ts';
import { describeClient } from '../support/client-behaviour.ts';
import { REDIS_SERVER, startProcess } from '../support/servers.ts';

describeClient((directives) => startProcess(REDIS_SERVER, directives));

test('logs in with the credentials of a URL', async () => {
  const server = await startProcess(REDIS_SERVER, { requirepass: 'p@ss:é' });
  onTestFinished(() => server.close());
  const urlWith = (credentials) => `redis://${credentials}127.0.0.1:${server.port}`;
  await expect(connect(urlWith(''))).rejects.toMatchObject({ name: 'CommandError', code: 'NOAUTH' });
  await expect(connect(urlWith(':wrong@'))).rejects.toMatchObject({ code: 'WRONGPASS' });
  const admin = await connect(urlWith(`:${encodeURIComponent('p@ss:é')}@`));
  await admin.call('ACL', 'SETUSER', 'ann', 'on', '>secret', '+@all', '&open');
  const ann = await connect(urlWith('ann:secret@'));
  expect(await ann.call('ACL', 'WHOAMI')).toBe('ann');

  await expect(ann.subscribe(['open', 'shut'])).rejects.toMatchObject({ code: 'NOPERM' });
  expect(await ann.pubsubNumsub('open')).toEqual(['open', 0]);
});
