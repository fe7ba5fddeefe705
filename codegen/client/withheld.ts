import type { CommandModel } from '../model/command.ts';

const UNPAIRED = 'its replies could not be told from those of other calls';
const NEEDS_RESP3 = 'the client needs RESP3; open a new connection instead';
const USE_SUBSCRIPTION = 'use subscribe, psubscribe or ssubscribe, and close what they return';

/** Why the typed client never sends the command, if that is so. */
export function whyWithheld({ traits }: CommandModel): string | undefined {
  const { connection, subscription, unansweredWith } = traits;
  if (subscription !== undefined) return USE_SUBSCRIPTION;
  if (connection === 'reset') return NEEDS_RESP3;
  const breaksPairing = unansweredWith !== undefined || (connection !== undefined && connection !== 'protocol');
  return breaksPairing ? UNPAIRED : undefined;
}

/** The reason for each request that the client refuses, by its first word or its first two. */
export function withheldRequests(commands: readonly CommandModel[]): [name: string, reason: string][] {
  return commands.flatMap((command): [string, string][] => {
    if (command.traits.connection === 'protocol') return [[`${command.name}|2`, NEEDS_RESP3]];
    const reason = whyWithheld(command);
    return reason === undefined ? [] : [[command.name, reason]];
  });
}
