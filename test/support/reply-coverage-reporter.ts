/**
 * A plugin that fails a whole run of `projects` if its tests leave a reply branch unreached and unexcused.
 * With BRANCHES set to some commands, it checks just those, after a run of any size.
 */
export function replyCoverage(projects) {
  const reporterOf = (vitest) => ({
    async onTestRunEnd(modules, _errors, reason) {
      const commands = process.env.BRANCHES?.toLowerCase().match(/[^\s,]+/g);
      const ran = modules.filter(({ project }) => projects.includes(project.name));
      if (reason === 'interrupted' || !(commands || (await isWholeRun(vitest, projects, ran)))) return;
      const tests = ran.flatMap(({ children }) => [...children.allTests()]);
      const reached = new Set(tests.flatMap((test) => test.meta().replyBranches ?? []));
      // Loaded late, so that other runs do not wait for the validators.
      const { checkReplyCoverage } = await vitest.import(`${vitest.config.root}/test/support/reply-coverage.ts`);
      const { passed, message } = checkReplyCoverage(reached, commands);
      if (!passed && reason === 'failed') vitest.logger.log('A failed test may be why a reply below is missing.');
      vitest.logger.log(`${message}\n`);
      if (!passed) process.exitCode = 1;
    },
  });
  return {
    name: 'reply-coverage',
    configureVitest: ({ vitest }) => void vitest.config.reporters.push(reporterOf(vitest)),
  };
}

async function isWholeRun(vitest, projects, ran) {
  const hasAll = projects.every((name) => ran.some(({ project }) => project.name === name));
  if (!hasAll || vitest.config.testNamePattern !== undefined) return false;
  const all = await vitest.globTestSpecifications();
  return ran.length === all.filter(({ project }) => projects.includes(project.name)).length;
}
