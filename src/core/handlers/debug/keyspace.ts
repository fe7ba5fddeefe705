import { checkStringLength, putString } from '../../../types/string/handlers/strings.ts';
import { parseInteger } from '../../arguments/numbers.ts';
import { Bytes } from '../../bytes/bytes.ts';
import { MUST_BE_POSITIVE, NO_SUCH_KEY, refuse } from '../../resp/errors.ts';
import { OK, Status } from '../../resp/reply.ts';
import type { DebugSubcommand } from '../../server/debug-subcommand.ts';
import { encodingOf } from '../../store/encoding.ts';
import type { DebugServices } from './services.ts';

/** Belongs to no class, so nobody is notified. */
const NO_EVENT_CLASS = 0;

export const KEYSPACE_SUBCOMMANDS: readonly DebugSubcommand<DebugServices>[] = [
  {
    usage: 'OBJECT <key>',
    summary: 'Shows where and how a key is stored, even if it has expired.',
    run({ db }, [key], { access, payloads }) {
      const entry = db.keyspace.find(key) ?? refuse(NO_SUCH_KEY);
      const storage = `Value at:0x${(entry.ref >>> 0).toString(16)} refcount:1 encoding:${encodingOf(entry)}`;
      const length = `serializedlength:${payloads.lengthOf(entry)}`;
      return new Status(`${storage} ${length} lru:${entry.access} lru_seconds_idle:${access.idleSeconds(entry)}`);
    },
  },
  {
    usage: 'POPULATE <count> [prefix] [size]',
    summary: 'Adds the strings key:0, key:1 and so on, where they are missing.',
    run(context, [countWord, prefix = 'key', sizeWord]) {
      const { db } = context;
      const [count, size] = [parseInteger(countWord), sizeWord === undefined ? 0 : parseInteger(sizeWord)];
      if (count < 0 || size < 0) throw MUST_BE_POSITIVE;
      checkStringLength(context, size);
      for (let index = 0; index < count; index++) {
        const key = Bytes.from(`${prefix}:${index}`);
        if (db.write(key) !== undefined) continue;
        const text = `value:${index}`;
        const value = Bytes.from(size === 0 ? text : text.padEnd(size, '\0').slice(0, size));
        putString(db, key, value);
        db.changed(key, NO_EVENT_CLASS, 'set', 0);
        db.propagateAs(['SET', key, value]);
      }
      return OK;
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
