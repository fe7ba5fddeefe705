import { join } from 'node:path';
import { readExcuses } from '../../codegen/spec/excuses.ts';
import { CONTRACTS } from '../../generated/validators.ts';
import {
  describeUnreached,
  isSettled,
  reportCoverage,
  summariseCoverage,
} from '../../src/tools/validator/coverage-report.ts';

const EXCUSES = 'test/reply-excuses.json';

/** Compares the branches reached with our specs and excuses: all of them, or those of `commands` and their subcommands. */
export function checkReplyCoverage(
  reached,
  commands,
  excuses = readExcuses(join(import.meta.dirname, '../..', EXCUSES)),
) {
  const isWanted = (name) => !commands || commands.includes(name) || commands.includes(name.split('|')[0]);
  const unknown = commands?.filter((wanted) => !CONTRACTS.some(({ name }) => name === wanted)) ?? [];
  if (unknown.length > 0) return { passed: false, message: `BRANCHES names what has no spec: ${unknown.join(', ')}` };
  const report = reportCoverage(
    CONTRACTS.filter(({ name }) => isWanted(name)),
    reached,
    new Map([...excuses].filter(([id]) => isWanted(id.split('#')[0]))),
  );
  const stale = report.staleExcuses.map(({ id, cause }) => `FAIL: remove "${id}" from ${EXCUSES}: ${cause}.`);
  const open = report.unreachedBranches.filter(({ excuse }) => excuse === undefined);
  const lines = [...(open.length > 0 ? instructions(open) : []), ...stale, summariseCoverage(report)];
  return { passed: isSettled(report), message: lines.join('\n') };
}

function instructions(open) {
  const commands = [...new Set(open.map(({ command }) => command))].join(',');
  return [
    'FAIL: no test gets these replies. "#2" is the second alternative of the command\'s reply_schema.',
    ...open.map((branch) => `  ${describeUnreached(branch)}`),
    'For each, do one of these:',
    '  1. In a file under test/commands/ that calls useServer(), add a transcript step that gets this reply.',
    '     An error reaches nothing. If the test needs a server of its own, give that a req-res-logfile and',
    "     end with expect(auditLog(path)).toBe(''), as test/server/reply-branches.test.ts does.",
    '  2. If the server can never send it, remove the branch from the spec under commands/.',
    `  3. If it can but no test can show it, add "${open[0].id}": "<why>" to ${EXCUSES}.`,
    `To check without the whole suite: BRANCHES='${commands}' make test ARGS=<your test file>`,
  ];
}
