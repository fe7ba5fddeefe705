import { type Argv, Bytes } from '../../../core/bytes/bytes.ts';
import type { CommandContext, Host, Module } from '../api/index.ts';
import { API_VERSION, type BuiltCommand, type BuiltModule, type CommandFacts } from '../loading/built.ts';

/** What the generator has made of a module's folder. */
export interface Generated {
  readonly name: string;
  readonly version: number;
  readonly commands: readonly CommandFacts[];
  /** By the names of the commands that need a handler. */
  readonly parsers: ReadonlyMap<string, (argv: Argv) => unknown>;
  readonly counters: ReadonlyMap<string, (argv: Argv) => Readonly<Record<string, number>>>;
}

interface Definition {
  readonly setup?: (host: Host) => unknown;
  readonly commands?: Readonly<Record<string, (context: CommandContext, args: unknown, state: unknown) => unknown>>;
}

/**
 * Pairs each parser with its handler. It also checks the definition, because JavaScript callers are not type-checked.
 */
export function joinModule(generated: Generated, definition: Definition): Module {
  if (typeof definition !== 'object' || definition === null) {
    throw new TypeError('defineModule takes an object with "commands", "setup" or both');
  }
  const { setup = () => undefined, commands: handlers = {}, ...others } = definition;
  const [other] = Object.keys(others);
  if (other !== undefined) throw new TypeError(`defineModule has no option "${other}". It has setup, commands.`);
  const surplus = Object.keys(handlers).find((name) => !generated.parsers.has(name));
  if (surplus !== undefined) {
    const wanted = [...generated.parsers.keys()].join(', ') || 'none';
    throw new TypeError(`The handler "${surplus}" has no spec. The specs ask for these: ${wanted}`);
  }
  const commands = generated.commands.map((facts): BuiltCommand => {
    const [parse, count] = [generated.parsers.get(facts.name), generated.counters.get(facts.name)];
    if (parse === undefined) return facts;
    const handler = Object.hasOwn(handlers, facts.name) ? handlers[facts.name] : undefined;
    if (typeof handler !== 'function') throw new TypeError(`The command "${facts.name}" has a spec but no handler`);
    return {
      ...facts,
      run: (context, words, state) => handler(context, parse(words.map(Bytes.of)), state),
      isAsync: Object.prototype.toString.call(handler) === '[object AsyncFunction]',
      countArguments: count && ((words) => count(words.map(Bytes.of))),
    };
  });
  const built: BuiltModule = {
    name: generated.name,
    version: generated.version,
    apiVersion: API_VERSION,
    commands,
    setup,
  };
  return built;
}
