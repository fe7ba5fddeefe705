import { defineConfig } from 'vitest/config';
import { replyCoverage } from './test/support/reply-coverage-reporter.ts';

function project(name: string, include: string[], target: 'kvforge' | 'redis', protocol: 2 | 3) {
  return {
    test: { name, include, provide: { target, protocol }, isolate: false, testTimeout: 60_000, hookTimeout: 60_000 },
  };
}

const COMMAND_TESTS = ['test/commands/**/*.test.ts'];

export default defineConfig({
  test: {
    projects: [
      project('kvforge', ['test/{unit,server}/**/*.test.ts'], 'kvforge', 2),
      project('resp2', COMMAND_TESTS, 'kvforge', 2),
      { ...project('resp3', COMMAND_TESTS, 'kvforge', 3), plugins: [replyCoverage(['kvforge', 'resp2', 'resp3'])] },
      project('package', ['test/package/*.test.ts'], 'kvforge', 2),
      project('soak', ['test/soak/**/*.test.ts'], 'kvforge', 2),
      // These need redis-server on the PATH, or its path in REDIS_SERVER.
      project('interop', ['test/interop/**/*.test.ts'], 'redis', 2),
      project('redis-resp2', COMMAND_TESTS, 'redis', 2),
      project('redis-resp3', COMMAND_TESTS, 'redis', 3),
    ],
  },
});
