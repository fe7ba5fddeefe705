import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { error, OK, onlyKvforge, since, useServer } from '../support/harness.ts';

const folder = mkdtempSync(join(tmpdir(), 'kvforge-acl-'));
const aclfile = join(folder, 'users.acl');
writeFileSync(aclfile, 'user first on >pw +@all\n');
const server = useServer({ aclfile });
const { call, transcript } = server;
afterAll(() => rmSync(folder, { recursive: true }));

function load(content, expected = OK) {
  writeFileSync(aclfile, content);
  return transcript([['ACL LOAD', expected]]);
}

test('the file is read at start', () => transcript([['ACL USERS', ['default', 'first']]]));

test('what ACL SAVE writes, ACL LOAD reads', async () => {
  await load('');
  await transcript([['ACL SETUSER "b\\xe9" on >pw %R~a"b" &c +@read -get (+set ~x)'], ['ACL SETUSER "" on']]);
  const listed = await call('ACL LIST');
  await transcript([
    ['ACL SAVE', OK],
    ['ACL DELUSER "b\\xe9"', 1],
    ['ACL SETUSER extra'],
    ['ACL LOAD', OK],
    ['ACL LIST', listed],
  ]);
  expect(readFileSync(aclfile, 'latin1')).toBe(`${listed.join('\n')}\n`);
});

test.each([
  ['usr b', /users\.acl:2 should start with user keyword followed by the username\. /],
  ['user b +nope', /users\.acl:2: Error in applying operation '\+nope': Unknown command or category name in ACL\. /],
  ['user b hunter2', /^(?!.*hunter2).*users\.acl:2: Syntax error\. WARNING: ACL errors detected, no change/],
  ['user b (+get', /users\.acl:2: Unmatched parenthesis in selector definition\./],
  ['user a', /Duplicate user 'a' found on line 2\. /],
])('a file with the line "%s" changes nothing', async (line, cause) => {
  await load('user kept');
  await load(`user a on\n${line}\n`, error(cause));
  await transcript([['ACL USERS', ['default', 'kept']]]);
});

since('7.4')('ACL LOAD closes only the connections that it must', async () => {
  await load('user a on nopass +@all &*\nuser b on nopass +@all');
  const [stays, listens, vanishes] = [await server.connect(), await server.connect(), await server.connect()];
  await stays.transcript([['AUTH a x']]);
  await listens.transcript([['AUTH a x'], ['SUBSCRIBE c']]);
  await vanishes.transcript([['AUTH b x']]);
  await load('user a on nopass +ping');
  await Promise.all([listens.closed, vanishes.closed]);
  await stays.transcript([['PING'], ['ECHO x', error(/^NOPERM/)]]);
});

const CLEAN = 'user a on >pässword ~k* +get\nuser b (+set ~b)\n';
onlyKvforge.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['tabs and blank lines', `\n${CLEAN.replaceAll(' ', ' \t')}\n \n`],
  ['capitals', CLEAN.replace('user a on', 'USER a ON').replace('get', 'GET')],
])('a file with %s reads like a clean one', async (_, content) => {
  await load(CLEAN);
  const listed = await call('ACL LIST');
  await load(content);
  await transcript([['ACL LIST', listed]]);
});

onlyKvforge('ACL SAVE keeps the old file rather than write one that does not load', async () => {
  await load(CLEAN);
  await transcript([
    [['ACL', 'SETUSER', 'b', '(~a) +get)'], OK],
    ['ACL SAVE', error(/^ERR There was an error trying to save/)],
  ]);
  expect(readFileSync(aclfile, 'utf8')).toBe(CLEAN);
});
