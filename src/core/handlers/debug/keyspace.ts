import { parseInteger } from '../../arguments/numbers.ts';
import { NO_SUCH_KEY, refuse } from '../../resp/errors.ts';
import { OK, Status } from '../../resp/reply.ts';
import type { DebugSubcommand } from '../../server/debug-subcommand.ts';
import type { DebugServices } from './services.ts';

export const KEYSPACE_SUBCOMMANDS: readonly DebugSubcommand<DebugServices>[] = [
  {
    usage: 'OBJECT <key>',
    summary: 'Shows where and how a key is stored, even if it has expired.',
    run({ db }, [key], { access, payloads }) {
      const entry = db.keyspace.find(key) ?? refuse(NO_SUCH_KEY);
      const encoding = db.dataTypes.codecOf(entry).encodingOf(entry);
      const storage = `Value at:0x${(entry.ref >>> 0).toString(16)} refcount:1 encoding:${encoding}`;
      const length = `serializedlength:${payloads.lengthOf(entry)}`;
      return new Status(`${storage} ${length} lru:${entry.access} lru_seconds_idle:${access.idleSeconds(entry)}`);
    },
  },
  {
    usage: 'SET-ACTIVE-EXPIRE <0|1>',
    summary: 'With 0, expired keys stay until a command touches them.',
    run(_, [flag], { activeExpiry }) {
      activeExpiry.expiresActively = parseInteger(flag) !== 0;
      return OK;
    },
  },
];
