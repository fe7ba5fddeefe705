import { badSubcommand } from '../../../resp/errors.ts';
import { Status } from '../../../resp/reply.ts';
import type { Handler } from '../../handler.ts';
import { APPEND_ONLY_SUBCOMMANDS } from './append-only.ts';
import { CLIENT_SUBCOMMANDS } from './clients.ts';
import { CLUSTER_SUBCOMMANDS } from './cluster.ts';
import { CONFIG_SUBCOMMANDS } from './config.ts';
import { KEYSPACE_SUBCOMMANDS } from './keyspace.ts';
import { LIST_SUBCOMMANDS } from './list.ts';
import { PAYLOAD_SUBCOMMANDS } from './payloads.ts';
import { PROCESS_SUBCOMMANDS } from './process.ts';
import { PROTOCOL_SUBCOMMANDS } from './protocol.ts';
import { RELOAD } from './reload.ts';
import { REPLICATION_SUBCOMMANDS } from './replication.ts';
import { SCRIPTING_SUBCOMMANDS } from './scripting.ts';
import { STRUCTURE_SUBCOMMANDS } from './structures.ts';
import type { DebugSubcommand } from './subcommand.ts';

const HELP: DebugSubcommand = {
  usage: 'HELP',
  summary: 'Lists the subcommands.',
  run: () =>
    [
      'DEBUG <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
      ...SUBCOMMANDS.flatMap(({ usage, summary }) => [usage, `    ${summary}`]),
    ].map((line) => new Status(line)),
};

const SUBCOMMANDS: readonly DebugSubcommand[] = [
  ...APPEND_ONLY_SUBCOMMANDS,
  ...CLIENT_SUBCOMMANDS,
  ...CLUSTER_SUBCOMMANDS,
  ...CONFIG_SUBCOMMANDS,
  ...KEYSPACE_SUBCOMMANDS,
  ...LIST_SUBCOMMANDS,
  ...PAYLOAD_SUBCOMMANDS,
  ...PROCESS_SUBCOMMANDS,
  ...PROTOCOL_SUBCOMMANDS,
  RELOAD,
  ...REPLICATION_SUBCOMMANDS,
  ...SCRIPTING_SUBCOMMANDS,
  ...STRUCTURE_SUBCOMMANDS,
  HELP,
];

export const debug: Handler<'debug'> = (context, argv, services) => {
  const args = argv.slice(2);
  const subcommand = SUBCOMMANDS.find(({ usage }) => {
    const [name, ...parameters] = usage.split(' ');
    const required = parameters.filter((parameter) => parameter.startsWith('<')).length;
    return (
      argv[1].isToken(name) && args.length >= required && (args.length <= parameters.length || usage.includes('...'))
    );
  });
  if (subcommand === undefined) throw badSubcommand(argv);
  return subcommand.run(context, args, services);
};
