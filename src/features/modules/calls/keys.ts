import { type Argv, Bytes, textToBinary } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { Database as EngineDatabase } from '../../../core/engine/keyspace/database.ts';
import type { CommandWord } from '../../../core/engine/keyspace/effects.ts';
import { WRONG_TYPE } from '../../../core/resp/errors.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { inspect } from '../../../core/text/inspect.ts';
import type { Database, DataType, UpdateOptions, Value } from '../api/index.ts';
import { finished, requireSyncFunction } from '../checks.ts';
import { refusalIn } from '../errors.ts';
import { type ModuleType, ModuleValue, moduleValueIn } from '../module-value.ts';
import type { ModuleEntryPoint } from './call-stack.ts';
import { toWords } from './redis.ts';
import type { ContextState, ServerAccess } from './server-access.ts';

const CHANGING: ModuleEntryPoint = { place: 'the function of db.update', allowedFlags: undefined };
const [DUMP, RESTORE] = ['DUMP', 'RESTORE'].map(Bytes.from);

interface Change {
  readonly key: Bytes;
  readonly type: ModuleType;
  readonly event: string;
  readonly propagateAs: Argv | undefined;
}

/** A module's access to the keys of its own types. */
export class ModuleKeys implements Database {
  readonly #access: ServerAccess;
  readonly #state: ContextState;

  constructor(access: ServerAccess, state: ContextState) {
    this.#access = access;
    this.#state = state;
  }

  get id(): number {
    return this.#state.db.id;
  }

  read<Data>(name: Value, given: DataType<Data>): Readonly<Data> | undefined {
    const [[key], type] = [toWords([name]), this.#typeOf(given)];
    return this.#access.perform(this.#state, (client) => {
      this.#access.requireAllowed(this.#state, client, [DUMP, key]);
      return valueIn(client.db.read(key), type)?.data as Data | undefined;
    });
  }

  update<Data>(
    name: Value,
    given: DataType<Data>,
    apply: (value: Data | undefined) => Data | null,
    options: UpdateOptions = {},
  ): void {
    requireSyncFunction('change', apply);
    const change: Change = {
      key: toWords([name])[0],
      type: this.#typeOf(given),
      event: eventName(options.event ?? 'update'),
      propagateAs: options.propagateAs && this.#replayable(toWords(options.propagateAs)),
    };
    this.#access.perform(this.#state, (client) => {
      this.#access.requireAllowed(this.#state, client, [RESTORE, change.key, Bytes.EMPTY, Bytes.EMPTY]);
      this.#update(client, change, (data) => apply(data as Data | undefined));
    });
  }

  notify(name: Value, event: string): void {
    const [[key], binary] = [toWords([name]), eventName(event)];
    this.#access.perform(this.#state, ({ db }) => db.notify(key, EventClass.Module, binary));
  }

  #update({ db }: Client, change: Change, apply: (data: unknown) => unknown): void {
    const { key, type } = change;
    const entry = db.write(key);
    const value = valueIn(entry, type);
    let [data, bytes]: [unknown, number] = [undefined, 0];
    try {
      data = this.#state.module.callStack.run(CHANGING, () => finished(apply(value?.data)));
      if (data === undefined)
        throw new TypeError('The function of db.update must return the value, or null to delete it');
      if (data !== null) bytes = type.size(data);
    } catch (thrown) {
      // A bug may have left the value half changed, and the AOF and replicas must have what is here.
      const isRefusal = data === undefined && refusalIn(thrown) !== undefined;
      if (entry !== undefined && !isRefusal) this.#report(db, { ...change, propagateAs: undefined }, entry);
      throw thrown;
    }
    if (data === null) {
      if (entry === undefined) return;
      this.#report(db, change, undefined);
      db.removeEmptied(entry);
    } else {
      value?.replace(data, bytes);
      this.#report(db, change, entry ?? db.putObject(key, type.id, new ModuleValue(db.store, type, data, bytes)));
    }
  }

  #report(db: EngineDatabase, { key, event, propagateAs }: Change, entry: Entry | undefined): void {
    const { engine, payloads } = this.#access.parts;
    db.changed(key, EventClass.Module, event);
    if (!db.isPropagating) return;
    const whole = (): CommandWord[] =>
      entry === undefined
        ? ['DEL', key]
        : [RESTORE, key, entry.expiresAt ?? 0, payloads.ofValue(entry), 'REPLACE', 'ABSTTL'];
    engine.effects.propagate(db.id, propagateAs ?? whole());
  }

  /** An AOF with a command that cannot be replayed would not load. */
  #replayable(argv: Argv): Argv {
    if (this.#access.isWrite(argv)) return argv;
    throw new TypeError(`propagateAs must be a WRITE command with the right number of words, unlike this '${argv[0]}'`);
  }

  #typeOf(given: object): ModuleType {
    const type = this.#state.module.types.get(given);
    if (type === undefined)
      throw new TypeError(`The type must be one that setup gave to addType, not ${inspect(given)}`);
    return type;
  }
}

function valueIn(entry: Entry | undefined, type: ModuleType): ModuleValue | undefined {
  const value = entry && moduleValueIn(entry);
  if (entry !== undefined && value?.type !== type) throw WRONG_TYPE;
  return value;
}

function eventName(event: string): string {
  if (typeof event !== 'string' || event === '') throw new TypeError(`An event needs a name, not ${inspect(event)}`);
  return textToBinary(event);
}
