import type { Argv } from '../../bytes/bytes.ts';
import { NameIndex } from './name-index.ts';

interface IndexedCommand<Value> {
  readonly value: Value | undefined;
  readonly subcommands: NameIndex<Value>;
}

/** Finds a fact about a request's command by the request's words, for code that has no server's command table. */
export class RequestIndex<Value> {
  private readonly commands = new NameIndex<IndexedCommand<Value>>(64);

  /** The keys are full names, such as `auth` and `config|set`. */
  constructor(byName: ReadonlyMap<string, Value>) {
    const entries = new Map<string, IndexedCommand<Value>>();
    for (const [name, value] of byName) {
      const [command, subcommand] = name.split('|');
      const entry = entries.get(command) ?? { value: byName.get(command), subcommands: new NameIndex<Value>(4) };
      entries.set(command, entry);
      if (subcommand !== undefined) entry.subcommands.add(subcommand, value);
    }
    for (const [command, entry] of entries) this.commands.add(command, entry);
  }

  /** The subcommand's value, or else its container's. */
  find(argv: Argv): Value | undefined {
    const entry = this.commands.find(argv[0]);
    return (argv.length > 1 ? entry?.subcommands.find(argv[1]) : undefined) ?? entry?.value;
  }
}
