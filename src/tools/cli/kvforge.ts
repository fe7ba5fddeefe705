import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { messageOf } from '../../core/text/thrown.ts';
import { registerBuild } from './build.ts';
import { registerCheck } from './check.ts';
import { registerExport } from './export.ts';
import { registerFuzz } from './fuzz.ts';
import { registerInit } from './init.ts';
import { registerRecord } from './record.ts';
import { registerValidate } from './validate.ts';

/** The status for "could not run". Status 1 means "ran and found faults", so a script can tell the two apart. */
const EXIT_COULD_NOT_RUN = 2;

const program: Command = new Command('kvforge')
  .description('Tools for modules and Redis command specs')
  .version(manifest.version)
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();

registerInit(program);
registerBuild(program);
registerCheck(program);
registerValidate(program);
registerRecord(program);
registerExport(program);
registerFuzz(program);

// A reader such as `head` may close the pipe before the report ends.
process.stdout.on('error', (failure: NodeJS.ErrnoException) => {
  if (failure.code !== 'EPIPE') throw failure;
});

program.parseAsync().catch((thrown: unknown) => {
  if (thrown instanceof CommanderError) {
    process.exitCode = thrown.exitCode === 0 ? 0 : EXIT_COULD_NOT_RUN;
    return;
  }
  console.error(`kvforge: ${messageOf(thrown)}`);
  process.exitCode = EXIT_COULD_NOT_RUN;
});
