import { parseInteger } from '../../arguments/numbers.ts';
import type { Bytes } from '../../bytes/bytes.ts';
import type { Database } from '../../engine/keyspace/database.ts';
import { NO_SUCH_KEY, refuse } from '../../resp/errors.ts';
import { OK, ReplyError, Status, Verbatim } from '../../resp/reply.ts';
import type { DebugSubcommand } from '../../server/debug-subcommand.ts';
import type { Entry } from '../../store/entry.ts';
import { OBJECT_FORM } from '../../store/entry-tags.ts';
import { describeTable } from '../../store/table/table-statistics.ts';
import type { DebugServices } from './services.ts';

const NO_SUCH_DATABASE = new ReplyError('ERR Out of range database');
const NO_TABLE = new ReplyError('ERR The value stored at the specified key is not represented using an hash table');
const NOT_PACKED = new ReplyError('ERR Not a listpack encoded object.');
const MOST_PRINTED_BYTES = 1024;

export const STRUCTURE_SUBCOMMANDS: readonly DebugSubcommand<DebugServices>[] = [
  {
    usage: 'HTSTATS <db> [FULL]',
    summary: "Describes a database's hash table and its heap of expiries.",
    run({ settings }, [number, option], { databases }) {
      const id = parseInteger(number);
      if (id < 0 || id >= settings.databases) throw NO_SUCH_DATABASE;
      const { table, expiries } = databases.at(id).keyspace;
      const heap = `Heap stats:\n bytes: ${expiries.byteLength}\n number of elements: ${expiries.size}\n`;
      return new Verbatim(`[Dictionary HT]\n${describeTable(table, isFull(option))}[Expires HT]\n${heap}`);
    },
  },
  {
    usage: 'HTSTATS-KEY <key> [FULL]',
    summary: 'Describes the hash table of a large hash, set or sorted set.',
    run({ db }, [key, option]) {
      const entry = inspect(db, key);
      const table = entry.form === OBJECT_FORM ? entry.object.hashTable : undefined;
      return new Verbatim(describeTable(table ?? refuse(NO_TABLE), isFull(option)));
    },
  },
  {
    usage: 'DICT-RESIZING <0|1>',
    summary: 'With 0, hash tables do not shrink, and grow only when they must.',
    run({ db }, [flag]) {
      db.store.resizesTables = parseInteger(flag) !== 0;
      return OK;
    },
  },
  {
    usage: 'LISTPACK <key>',
    summary: 'Writes the first bytes of a packed collection to the log.',
    run({ db }, [key], { log }) {
      const entry = inspect(db, key);
      if (!db.dataTypes.codecOf(entry).encodingOf(entry).startsWith('listpack')) throw NOT_PACKED;
      const printed = entry.value.toBuffer().toString('hex', 0, MOST_PRINTED_BYTES);
      log('notice', `Packed value of ${entry.length} bytes: ${printed}`);
      return new Status('Listpack structure written to the log');
    },
  },
];

function inspect(db: Database, key: Bytes): Entry {
  return db.inspect(key, false) ?? refuse(NO_SUCH_KEY);
}

function isFull(option: Bytes | undefined): boolean {
  return option?.isToken('FULL') === true;
}
