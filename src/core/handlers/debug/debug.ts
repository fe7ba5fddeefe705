import type { Handler } from '../../engine/commands/handler.ts';
import { badSubcommand } from '../../resp/errors.ts';
import { Status } from '../../resp/reply.ts';
import type { DebugSubcommand } from '../../server/debug-subcommand.ts';
import { type BoundSubcommand, withServices } from '../../server/debug-subcommand.ts';
import { CLIENT_SUBCOMMANDS } from './clients.ts';
import { CONFIG_SUBCOMMANDS } from './config.ts';
import { KEYSPACE_SUBCOMMANDS } from './keyspace.ts';
import { PAYLOAD_SUBCOMMANDS } from './payloads.ts';
import { PROCESS_SUBCOMMANDS } from './process.ts';
import { PROTOCOL_SUBCOMMANDS } from './protocol.ts';
import type { DebugServices } from './services.ts';
import { STRUCTURE_SUBCOMMANDS } from './structures.ts';

const helpFor = (subcommands: readonly BoundSubcommand[]): BoundSubcommand => ({
  usage: 'HELP',
  summary: 'Lists the subcommands.',
  run: () =>
    [
      'DEBUG <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
      ...subcommands.flatMap(({ usage, summary }) => [usage, `    ${summary}`]),
    ].map((line) => new Status(line)),
});

const OWN_SUBCOMMANDS: readonly DebugSubcommand<DebugServices>[] = [
  ...CLIENT_SUBCOMMANDS,
  ...CONFIG_SUBCOMMANDS,
  ...KEYSPACE_SUBCOMMANDS,
  ...PAYLOAD_SUBCOMMANDS,
  ...PROCESS_SUBCOMMANDS,
  ...PROTOCOL_SUBCOMMANDS,
  ...STRUCTURE_SUBCOMMANDS,
];

export const debug: Handler<'debug', DebugServices> = (context, argv, services) => {
  const args = argv.slice(2);
  const subcommands = [...withServices(OWN_SUBCOMMANDS, services), ...services.subcommandsOfFeatures()];
  subcommands.sort((left, right) => (left.usage < right.usage ? -1 : 1)).push(helpFor(subcommands));
  const subcommand = subcommands.find(({ usage }) => {
    const [name, ...parameters] = usage.split(' ');
    const required = parameters.filter((parameter) => parameter.startsWith('<')).length;
    return (
      argv[1].isToken(name) && args.length >= required && (args.length <= parameters.length || usage.includes('...'))
    );
  });
  if (subcommand === undefined) throw badSubcommand(argv);
  return subcommand.run(context, args);
};
