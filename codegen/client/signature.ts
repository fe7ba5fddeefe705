import {
  argumentsIn,
  type Option,
  optionsIn,
  type PositionalPart,
  type RequestPart,
  type Slot,
} from '../../src/core/typed-calls/syntax.ts';
import type { CommandModel } from '../model/command.ts';
import { camelCase, NameScope, pluralOf, RESERVED_WORDS } from '../names.ts';
import { type Documented, documentedGrammar, isTuple, isWord } from './documented.ts';

/** How a command's grammar is spread over a method's parameters. */
export interface Signature {
  readonly parts: readonly RequestPart[];
  /** The argument behind each part that takes a value, at any depth. */
  readonly origins: ReadonlyMap<Slot, Documented>;
  /**
   * For each argument's name, the options that show that the argument is given. Arguments that no option shows are left
   * out.
   */
  readonly witnesses: ReadonlyMap<string, readonly string[]>;
}

export function signatureOf(command: CommandModel): Signature {
  const scope = new Scope(new Map());
  const parts = documentedGrammar(command).flatMap((argument) => scope.place(argument, true));
  return { parts, origins: scope.origins, witnesses: scope.witnesses };
}

/** One list of positional values and one object of options: a method's, or those of a value inside it. */
class Scope {
  readonly origins: Map<Slot, Documented>;
  readonly witnesses = new Map<string, string[]>();
  private readonly argumentNames = new NameScope([...RESERVED_WORDS, 'options']);
  private readonly optionNames = new NameScope();

  constructor(origins: Map<Slot, Documented>) {
    this.origins = origins;
  }

  /** `isFixed` says that nothing around the argument is optional, so that it can be positional. */
  place(argument: Documented, isFixed: boolean): RequestPart[] {
    const parts = argument.optional ? this.placeOptional(argument, isFixed) : this.placeRequired(argument, isFixed);
    const options = optionsIn(parts);
    // An empty list counts as absent, which its type does not show.
    if (options.length > 0 && argumentsIn(parts).length === 0 && !argument.multiple) {
      this.witnesses.set(argument.name, [...(this.witnesses.get(argument.name) ?? []), ...options]);
    }
    return parts;
  }

  private placeOptional(argument: Documented, isFixed: boolean): RequestPart[] {
    const { type, token, multiple, on_conflict, arguments: children } = argument;
    if (token !== undefined) return [this.option(argument)];
    if (multiple) return [isFixed ? this.argument(argument) : this.option(argument)];
    if (on_conflict === 'combine') return children.flatMap((child) => this.place({ ...child, optional: true }, false));
    if (type === 'oneof') return [{ together: [this.alternatives(argument)] }];
    return [type === 'block' ? { together: this.members(argument, false) } : this.option(argument)];
  }

  private placeRequired(argument: Documented, isFixed: boolean): RequestPart[] {
    const { type, token, multiple, halves } = argument;
    if (type === 'pure-token') return [isFixed ? { literal: token ?? '' } : this.option(argument)];
    if (multiple || halves || isWord(argument)) return [isFixed ? this.argument(argument) : this.option(argument)];
    if (!isFixed && token !== undefined) return [this.option(argument)];
    const inner = type === 'block' ? this.members(argument, isFixed) : [this.alternatives(argument)];
    return token === undefined ? inner : [{ literal: token }, ...inner];
  }

  private members(block: Documented, isFixed: boolean): RequestPart[] {
    const { name, arguments: children } = block;
    if (isFixed || !children.every(({ type, optional }) => type === 'pure-token' && !optional)) {
      return children.flatMap((child) => this.place(child, isFixed));
    }
    // A phrase such as NO ONE is one flag.
    const flag = this.option({ name, type: 'pure-token', arguments: [], isNumeric: false });
    return [flag, ...children.map(({ token = '' }) => ({ literal: token }))];
  }

  private alternatives({ arguments: branches }: Documented): RequestPart {
    return { oneOf: branches.map((branch) => this.place({ ...branch, optional: false }, false)) };
  }

  private argument(argument: Documented): PositionalPart {
    const wanted = nameOf(argument);
    const name = this.argumentNames.claim(RESERVED_WORDS.includes(wanted) ? `${wanted}Name` : wanted);
    return this.record({ argument: name, ...this.slotOf(argument) }, argument);
  }

  private option(argument: Documented): Option {
    const { token = '' } = argument;
    const name = this.optionNames.claim(/[A-Z]/.test(token) ? camelCase(token) : nameOf(argument));
    return this.record({ option: name, ...this.slotOf(argument) }, argument);
  }

  private record<Kind extends Slot>(slot: Kind, origin: Documented): Kind {
    this.origins.set(slot, origin);
    return slot;
  }

  private slotOf(argument: Documented): Slot {
    const { type, token, multiple, multiple_token, halves, isCounted, arguments: children } = argument;
    const optional = argument.optional || undefined;
    if (type === 'pure-token') return { token, optional, flag: true };
    const value = this.valueOf(
      halves ? { ...argument, arguments: children.map((half) => ({ ...half, multiple: false })) } : argument,
    );
    if (!multiple && !halves) return { token, optional, ...value };
    const list = halves ? 'halves' : multiple_token ? 'repeated' : 'plain';
    const keyed = value.tuple?.length === 2 && !children[0].isNumeric && children[0].type !== 'oneof';
    return { token, optional, ...value, list, keyed: keyed || undefined, counted: isCounted || undefined };
  }

  private valueOf(argument: Documented): Slot {
    const { type, arguments: children } = argument;
    if (isWord(argument)) {
      const isEnumeration = type === 'oneof' && children.every((branch) => branch.type === 'pure-token');
      return isEnumeration ? { choices: children.map(({ token = '' }) => token) } : {};
    }
    const inner = new Scope(this.origins);
    if (isTuple(argument)) return { tuple: inner.members(argument, true) };
    return { fields: type === 'block' ? inner.members(argument, false) : [inner.alternatives(argument)] };
  }
}

function nameOf({ name, multiple }: Documented): string {
  return multiple ? pluralOf(camelCase(name)) : camelCase(name);
}
