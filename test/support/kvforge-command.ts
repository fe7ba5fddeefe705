import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { LogReader } from '../../src/tools/validator/log-reader.ts';
import { scratchDirectory } from './scratch-directory.ts';
import { waitFor } from './test-client.ts';

const KVFORGE = join(import.meta.dirname, '../../dist/kvforge');

/** Runs the built executable to its end. `input` is a binary string. */
export function kvforge(words, { cwd = scratchDirectory(), input = '' } = {}) {
  const options = { cwd, encoding: 'utf8', input: Buffer.from(input, 'latin1'), maxBuffer: 2 ** 26 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [KVFORGE, ...words], options);
  return { status, stdout, stderr };
}

/** `kvforge record` in front of a port on loopback, for as long as the test lasts. */
export async function startRecording(upstreamPort, ...words) {
  const cwd = scratchDirectory();
  const addresses = ['--listen', '0', '--upstream', `127.0.0.1:${upstreamPort}`];
  const child = spawn(process.execPath, [KVFORGE, 'record', '--json', ...addresses, ...words], { cwd });
  const exited = once(child, 'close');
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  onTestFinished(() => void child.kill('SIGKILL'));
  await waitFor(() => expect(output.stderr).toMatch(/^Listening on 127\.0\.0\.1:\d+,/));
  const log = () => readFileSync(join(cwd, 'traffic.reqres'), 'latin1');
  return {
    port: Number(/:(\d+),/.exec(output.stderr)[1]),
    log,
    /** Without markers. */
    requests() {
      const all = [];
      const reader = new LogReader(({ request }) => all.push(request.join(' ')));
      reader.feed(Buffer.from(log(), 'latin1'));
      reader.end();
      return all.filter((request) => !request.startsWith('__connection__'));
    },
    async stop() {
      child.kill('SIGTERM');
      const [status] = await exited;
      return { status, summary: JSON.parse(output.stdout), warnings: output.stderr.trimEnd().split('\n').slice(1) };
    },
  };
}
