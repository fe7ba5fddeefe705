// Keeps the latest writes and refusals, from the result events of all commands.

import { type CommandResult, defineModule } from './generated/index.js';

const SHOWN_WORDS = 8;
const SHOWN_BYTES = 64;

interface Entry {
  readonly time: number;
  readonly outcome: 'wrote' | 'failed' | 'rejected' | 'denied';
  readonly user: string;
  readonly client: number;
  readonly request: string;
  readonly detail: string;
}

export default defineModule({
  setup(host) {
    const entries: Entry[] = [];
    const trim = (length: number): void => void entries.splice(0, entries.length - length);
    const limit = host.addDirective('max-entries', {
      type: 'integer',
      default: 1000,
      minimum: 0,
      maximum: 10_000,
      onChange: trim,
    });

    function record(
      outcome: Entry['outcome'],
      { args, user, clientId }: Omit<CommandResult, 'command'>,
      detail: string,
    ): void {
      const request = args
        .slice(0, SHOWN_WORDS)
        .map((word) => word.subarray(0, SHOWN_BYTES))
        .join(' ');
      entries.push({ time: host.context().now, outcome, user, client: clientId, request, detail });
      trim(limit.value);
    }

    host.on('commandSuccess', (result) => {
      // A module's command is recorded itself, and what it calls would only repeat that.
      if (result.dirty > 0 && !result.isFromModule) record('wrote', result, `changes: ${result.dirty}`);
    });
    host.on('commandFailure', (failure) => record('failed', failure, failure.error));
    host.on('commandRejected', (rejection) => record('rejected', rejection, rejection.error));
    host.on('commandAclRejected', (denial) => {
      record('denied', denial, `${denial.reason}: ${denial.denied.subarray(0, SHOWN_BYTES)}`);
      host.log('notice', `${denial.user} was denied ${denial.command}`);
    });
    host.addInfo(() => ({ entries: entries.length }));
    return entries;
  },

  commands: {
    'audit|tail': (_, { count = 10, outcome }, entries) =>
      entries.filter((entry) => outcome === undefined || entry.outcome === outcome).slice(-count),

    'audit|clear': (_context, _args, entries) => entries.splice(0).length,
  },
});
