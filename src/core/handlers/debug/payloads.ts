import { parseInteger } from '../../arguments/numbers.ts';
import { OK, Status } from '../../resp/reply.ts';
import type { DebugSubcommand } from '../../server/debug-subcommand.ts';
import { digestOfDatabases, digestOfValue } from './digests.ts';
import type { DebugServices } from './services.ts';

export const PAYLOAD_SUBCOMMANDS: readonly DebugSubcommand<DebugServices>[] = [
  {
    usage: 'DIGEST',
    summary: 'Gives a fingerprint of all the data.',
    run: (_context, _args, { databases, platform }) => new Status(digestOfDatabases(databases.inUse, platform.hash)),
  },
  {
    usage: 'DIGEST-VALUE [key ...]',
    summary: 'Gives a fingerprint of the value of each key, even if it has expired.',
    run: ({ db }, keys, { platform }) =>
      keys.map((key) => new Status(digestOfValue(db, db.keyspace.find(key), platform.hash))),
  },
  {
    usage: 'SET-SKIP-CHECKSUM-VALIDATION <0|1>',
    summary: 'With 1, RESTORE and FUNCTION RESTORE take a payload whatever its checksum.',
    run(_, [flag], { payloads }) {
      payloads.skipsChecksum = parseInteger(flag) !== 0;
      return OK;
    },
  },
];
