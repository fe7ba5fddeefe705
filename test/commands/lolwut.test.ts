import { expect, test } from 'vitest';
import { error, onlyKvforge, useServer } from '../support/harness.ts';

const server = useServer();
const draw = async (request) => {
  const reply = await server.call(request);
  return reply.verbatim ?? reply;
};

test('LOLWUT ends with the version', async () => {
  for (const words of ['', 'VERSION', 'VERSION 1', 'other words']) {
    expect(await draw(`LOLWUT ${words}`)).toMatch(/^Redis ver\. \d+\.\d+\.\d+\n$/);
  }
  for (const words of ['VERSION 5', 'version 6 10 10']) {
    expect(await draw(`LOLWUT ${words}`)).toMatch(/\n.* Redis ver\. \d+\.\d+\.\d+\n$/);
  }
  await server.transcript([
    ['LOLWUT VERSION x', error('ERR value is not an integer or out of range')],
    ['LOLWUT VERSION 5 x', error('ERR value is not an integer or out of range')],
  ]);
});

onlyKvforge('LOLWUT draws in the size asked for, within limits', async () => {
  expect((await draw('LOLWUT VERSION 5 7 4')).split('\n', 4)).toEqual(['   *   ', '  * *  ', ' *   * ', '* * * *']);
  expect((await draw('LOLWUT VERSION 6 99999999 -1')).indexOf('\n\n')).toBe(1000);
});
