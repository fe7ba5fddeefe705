import { parseInteger } from '../../core/arguments/numbers.ts';
import { Bytes } from '../../core/bytes/bytes.ts';
import { MUST_BE_POSITIVE } from '../../core/resp/errors.ts';
import { OK } from '../../core/resp/reply.ts';
import type { DebugSubcommand } from '../../core/server/debug-subcommand.ts';
import { checkStringLength, putString } from './handlers/strings.ts';

/** Belongs to no class, so nobody is notified. */
const NO_EVENT_CLASS = 0;

export const STRING_SUBCOMMANDS: readonly DebugSubcommand[] = [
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
];
