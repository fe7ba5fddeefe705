import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { LOG_LEVELS } from '../../src/core/config/log-level.ts';
import { createLog } from '../../src/core/server/log.ts';
import { nodePlatform } from '../../src/hosts/node/platform.ts';
import { between } from '../support/replies.ts';
import { runSnippet } from '../support/run-snippet.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';

function logToFile(name = 'server.log') {
  const settings = { loglevel: 'notice', logfile: join(scratchDirectory(), name) };
  const written = () => readFileSync(settings.logfile, 'utf8');
  return {
    settings,
    log: createLog(settings, nodePlatform()),
    written,
    texts: () => written().replace(/^.*?\.\d{3} /gm, ''),
  };
}

afterEach(() => vi.useRealTimers());

it("writes Redis's format in local time, also under fake timers", () => {
  const { log, written } = logToFile();
  const before = Date.now();
  vi.setSystemTime(0);
  log('notice', 'Prêt');
  vi.useRealTimers();
  const [, pid, time] = /^(\d+):M (\d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d\.\d{3}) \* Prêt\n$/.exec(written());
  expect(Number(pid)).toBe(process.pid);
  expect(Date.parse(time)).toEqual(between(before - 5, Date.now() + 5));
});

it('follows loglevel as it changes', () => {
  const { settings, log, texts } = logToFile();
  for (const loglevel of ['debug', 'nothing', 'notice']) {
    settings.loglevel = loglevel;
    for (const level of LOG_LEVELS) log(level, loglevel);
  }
  expect(texts()).toBe('. debug\n- debug\n* debug\n# debug\n* notice\n# notice\n');
});

it('keeps any text on one bounded line', () => {
  const { log, texts } = logToFile();
  log('warning', 'a\r\n\0\x1b\x85\u2028');
  log('warning', 'x'.repeat(5000));
  expect(texts()).toBe(`# a\\r\\n\\x00\\x1b\\x85\\u2028\n# ${'x'.repeat(4096)}...\n`);
});

it('drops a line that it cannot write, and goes on', () => {
  const { settings, log, texts } = logToFile('later/server.log');
  log('notice', 'lost');
  mkdirSync(dirname(settings.logfile));
  log('notice', 'kept');
  expect(texts()).toBe('* kept\n');
});

it('writes to standard output at once, and outlives it', () => {
  const result = runSnippet(`
    import { closeSync } from 'node:fs';
    import { nodePlatform } from './src/hosts/node/platform.ts';
    import { createLog } from './src/core/server/log.ts';
    const log = createLog({ loglevel: 'notice', logfile: '' }, nodePlatform());
    log('notice', 'open');
    closeSync(1);
    log('notice', 'closed');`);
  expect(result).toEqual({ status: 0, stdout: expect.stringMatching(/^\d+:M .* \* open\n$/) });
});
