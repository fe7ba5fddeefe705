import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { buildModule } from '../../../codegen/module/build.ts';
import { initModule } from '../../../codegen/module/init.ts';
import { formatFault } from '../../../codegen/spec/faults.ts';
import { kvforge } from '../../support/kvforge-command.ts';
import { KIT, spec, startWith } from '../../support/modules.ts';
import { error, map, OK } from '../../support/replies.ts';
import { ROOT, run } from '../../support/run-module.ts';
import { scratchDirectory } from '../../support/scratch-directory.ts';
import { freePort, KVFORGE_SERVER } from '../../support/servers.ts';
import { TestClient, waitFor } from '../../support/test-client.ts';

const STORED = join(ROOT, 'test/fixtures/stored');

/** The module of `kvforge init`, with these files added or replaced. */
function helloWith(files = {}) {
  const folder = join(scratchDirectory(), 'hello');
  initModule(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return folder;
}

const indexWith = (definition, top = '') =>
  `import { defineModule } from './generated/index.js';\n${top}\nexport default defineModule({ ${definition} });`;

test('init and build make a module in an odd folder, whose types hold a handler to its spec', async () => {
  const cwd = scratchDirectory();
  const name = `9 Café's "$(x)" #1`;
  expect(kvforge(['init', `a b/${name}`], { cwd }).status).toBe(0);
  const { status, stdout } = kvforge(['build', `a b/${name}`], { cwd });
  const [folder, path] = [join(cwd, 'a b', name), stdout.trimEnd().split('\n').at(-1)];
  expect([status, path]).toEqual([0, join(folder, 'dist/9-Cafe-s-x-1.cjs')]);
  const { client } = await startWith([]);
  await client.transcript([
    [['MODULE', 'LOAD', Buffer.from(path).toString('latin1')], OK],
    ['9-CAFE-S-X-1.GREET k', 'Hello, world!'],
    ['SET k you'],
    ['9-cafe-s-x-1.greet k', 'Hello, you!'],
  ]);

  const tsc = () => run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd: folder });
  await tsc();
  const wrong = [
    '(_, { key }) => key.length',
    '(_, { name }) => name',
    "async () => 'late'",
    '({ redis }) => redis.get()',
  ];
  for (const [index, handler] of wrong.entries())
    writeFileSync(join(folder, `wrong${index}.ts`), indexWith(`commands: { '9-cafe-s-x-1.greet': ${handler} }`));
  writeFileSync(join(folder, `wrong${wrong.length}.ts`), indexWith('commands: {}'));
  const report = await tsc().catch(({ message }) => message);
  expect(new Set(report.match(/^\w+(?=\.ts\()/gm))).toEqual(
    new Set([...wrong, 'missing'].map((_, index) => `wrong${index}`)),
  );
});

describe('init', () => {
  test.each([
    ['my.mod', 'my-mod'],
    ['Hello_World', 'Hello_World'],
    ['--force', 'force'],
    ['日本語', 'mymodule'],
    ['x'.repeat(200), 'x'.repeat(64)],
  ])('names the module in %s', (folder, name) => {
    expect(initModule(join(scratchDirectory(), folder)).name).toBe(name);
  });

  test('replaces no file', () => {
    const folder = scratchDirectory();
    writeFileSync(join(folder, 'index.ts'), 'mine');
    expect(kvforge(['init', '.'], { cwd: folder })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('index.ts exists already'),
    });
    expect([readFileSync(join(folder, 'index.ts'), 'utf8'), existsSync(join(folder, 'module.json'))]).toEqual([
      'mine',
      false,
    ]);
  });
});

describe('build', () => {
  test('reads files with a byte-order mark, CRLF or UTF-16, and the result is what a server loads next', async () => {
    const folder = helloWith();
    const { path } = await buildModule(folder, KIT);
    const clean = readFileSync(path, 'utf8');
    const resave = (file, encode) =>
      writeFileSync(
        join(folder, file),
        encode(`\ufeff${readFileSync(join(folder, file), 'utf8').replaceAll('\n', '\r\n')}`),
      );
    resave('module.json', (text) => text);
    resave('commands/greet.json', (text) => Buffer.from(text, 'utf16le').swap16());
    for (const file of ['index.ts', 'tsconfig.json']) resave(file, (text) => Buffer.from(text, 'utf16le'));
    await buildModule(folder, KIT);
    expect(readFileSync(path, 'utf8')).toBe(clean);

    const [first, second] = [await startWith([]), await startWith([])];
    await first.client.transcript([
      [['MODULE', 'LOAD', path], OK],
      ['MODULE UNLOAD hello', OK],
    ]);
    writeFileSync(
      join(folder, 'index.ts'),
      indexWith(
        "commands: { 'hello.greet': () => [++calls, basename(import.meta.url)].join(' ') }",
        "import { basename } from 'node:path'; let calls = 0;",
      ),
    );
    await buildModule(folder, KIT);
    await first.client.transcript([
      [['MODULE', 'LOAD', path], OK],
      ['HELLO.GREET k', '1 hello.cjs'],
      ['HELLO.GREET k', '2 hello.cjs'],
    ]);
    await second.client.transcript([
      [['MODULE', 'LOAD', path], OK],
      ['HELLO.GREET k', '1 hello.cjs'],
    ]);
  });

  const withSpec = (name, fields) => ({ 'commands/more.json': { [name]: spec(1, fields) } });
  test.each([
    [{ 'module.json': { name: 'a.b', version: 1 } }, 'module.json: /name: error: must be up to 64 letters'],
    [{ 'module.json': { name: 'a', version: '1.0.0' } }, 'module.json: /version: error: must be a whole number'],
    [{ 'commands/greet.json': '{ "A": ' }, 'commands/greet.json: line 1'],
    [withSpec('MORE', { arity: 3 }), 'commands/more.json: /MORE/arity: error: arity is 3'],
    [withSpec('PING'), 'the server has a command "ping" already'],
    [withSpec('hello-greet'), 'differs from "hello-greet" only in punctuation'],
    [withSpec('MORE', { command_flags: ['PROTECTED'] }), "PROTECTED is for the server's own commands"],
    [withSpec('MORE', { reply_schema: { repeated: true } }), 'exactly one reply'],
    [withSpec('MORE'), 'index.ts: error: The command "more" has a spec but no handler'],
    [{ 'index.ts': 'let x = ;' }, 'index.ts: line 1, column 9: error: Unexpected ";"'],
    [{ 'index.ts': "import 'absent';" }, 'Could not resolve "absent"'],
    [{ 'index.ts': 'export default {};' }, 'its default export is not the result of defineModule'],
  ])('refuses %j', async (files, message) => {
    const folder = helloWith({ ...files, 'dist/hello.cjs': 'the last good one' });
    const { path, faults } = await buildModule(folder, KIT);
    expect([path, faults.map(formatFault)]).toEqual([null, [expect.stringContaining(message)]]);
    expect(readFileSync(join(folder, 'dist/hello.cjs'), 'utf8')).toBe('the last good one');
  });

  test('leaves a folder alone that is not its own', async () => {
    await expect(buildModule(helloWith({ 'generated/mine.ts': '' }), KIT)).rejects.toThrow(
      'holds files that kvforge did not write',
    );
    await expect(buildModule(scratchDirectory(), KIT)).rejects.toThrow('has no module.json');
  });
});

describe('a file', () => {
  const stored = () => readFileSync(join(STORED, 'module-api-1.cjs'), 'utf8');

  test.each([
    ['libx.so', Buffer.from('7f454c4602010100', 'hex'), 'modules in C are not supported'],
    ['x', Buffer.from('cffaedfe07000001', 'hex'), 'modules in C are not supported'],
    ['index.js', 'globalThis.hasRun = true;', "it is not a built module: run 'kvforge build'"],
    ['later.cjs', stored().replace('API version 1', 'API version 2'), 'it needs version 2 of the module API'],
    ['cut.cjs', stored().slice(0, 3000), 'The cause: '],
    [
      'throws.cjs',
      `${stored()}\nsetInterval(() => { globalThis.hasRun = true; }); throw new Error('boom');`,
      'The cause: boom',
    ],
  ])('such as %s is refused with the cause', async (name, content, cause) => {
    const dir = scratchDirectory();
    writeFileSync(join(dir, name), content);
    const { client, logged } = await startWith([], { dir });
    await client.transcript([
      [['MODULE', 'LOAD', name], error(expect.stringContaining(cause))],
      ['BLPOP none 0.005', null],
      ['MODULE LIST', []],
    ]);
    expect(logged.at(-1)).toContain(`Could not load the module ${join(dir, name)}: `);
    expect(globalThis.hasRun).toBeUndefined();
  });

  test('is not loaded by a command unless enable-module-command says so', async () => {
    const { client } = await startWith([], { 'enable-module-command': 'no' });
    await client.transcript([
      ['MODULE LOAD x', error(/^ERR MODULE command not allowed/)],
      ['MODULE LIST', []],
    ]);
  });

  test('that the first release built loads, with the data that it saved', async () => {
    const dir = scratchDirectory();
    cpSync(join(STORED, 'module-api-1.rdb'), join(dir, 'dump.rdb'));
    const { client } = await startWith([], { dir, loadmodule: join(STORED, 'module-api-1.cjs') }, { readsRdb: true });
    await client.transcript([
      ['TYPE bucket', { status: 'ratelimit' }],
      ['RATELIMIT.PEEK bucket', expect.any(Number)],
      ['RATELIMIT.TAKE new 10 100000 COST 4', map({ allowed: true, remaining: 6, retry_after_ms: 0 })],
    ]);
  });
});

test('the executable follows loadmodule, rewrites its file, and is neither ended nor held by a module', async () => {
  const setup = "setup: (host) => host.addDirective('word', { type: 'string', default: 'hi' }),";
  const stray =
    "setTimeout(() => null.timer); Promise.resolve().then(() => null.promise); stat('.', () => null.callback); void readFile('/no/such');";
  const top =
    "import { stat } from 'node:fs'; import { readFile } from 'node:fs/promises'; import { setInterval } from 'node:timers'; setInterval(() => {}, 1000);";
  const folder = helloWith({
    'index.ts': indexWith(
      `${setup} commands: { 'hello.greet': (_, __, word) => { ${stray} return word.value; } }`,
      top,
    ),
  });
  const [{ path }, port, file] = [await buildModule(folder, KIT), await freePort(), join(folder, 'redis.conf')];
  const lines = [
    `port ${port}`,
    `dir "${folder}"`,
    'save ""',
    'enable-module-command local',
    'hello.word two words',
    'loadmodule dist/hello.cjs "an arg"',
    'user u on +hello.greet',
  ];
  writeFileSync(file, lines.join('\n'));
  const child = spawn(KVFORGE_SERVER, [file]);
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  onTestFinished(() => void child.kill('SIGKILL'));
  await waitFor(() => expect(output).toContain('Ready to accept'));
  const client = await TestClient.connect(port);
  await client.transcript([['HELLO.GREET k', 'two words'], ['CONFIG SET hello.word new'], ['CONFIG REWRITE', OK]]);
  for (const cause of ["'timer'", "'promise'", "'callback'", 'ENOENT'])
    await waitFor(() => expect(output).toContain(cause));
  expect(readFileSync(file, 'utf8')).toContain(`\nhello.word "new"\nloadmodule ${path} "an arg"\n`);
  await client.transcript([['ACL DELUSER u'], ['MODULE UNLOAD hello', OK], ['CONFIG REWRITE', OK]]);
  expect(readFileSync(file, 'utf8')).not.toMatch(/^(loadmodule|hello)/m);
  client.send('SHUTDOWN');
  expect(await once(child, 'close')).toEqual([0, null]);
});
