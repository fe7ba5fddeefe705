import {
  type Option,
  optionsIn,
  type PositionalPart,
  type RequestPart,
  type Slot,
} from '../../../src/core/typed-calls/syntax.ts';
import type { Signature } from '../../client/signature.ts';
import { syntaxOf } from '../../model/syntax.ts';
import type { ImportList } from '../source/imports.ts';
import { docComment, quotedUnion, type TypeNamer, typeNamer } from './type-text.ts';

/** The types of what a client's method takes. */
export class ArgumentTypes {
  private readonly signature: Signature;
  private readonly named: TypeNamer;

  constructor(signature: Signature, imports: ImportList) {
    this.signature = signature;
    this.named = typeNamer(imports);
  }

  /** The positional parameters. */
  parameters(): string[] {
    const { parts } = this.signature;
    const slots = parts.filter(isArgument);
    const lastRequired = needsOptions(parts) ? slots.length : slots.findLastIndex(({ optional }) => !optional);
    return slots.map((slot, index) => `${slot.argument}${index > lastRequired ? '?' : ''}: ${this.ofSlot(slot)}`);
  }

  /** An object of the options in the parts, and the rules for which of them go together. */
  ofOptions(parts: readonly RequestPart[]): string {
    const properties = optionSlots(parts).map((slot) => {
      const type =
        parts.includes(slot) && !slot.optional ? `: ${this.ofSlot(slot)}` : `?: ${this.ofSlot(slot)} | undefined`;
      return `${this.docsOf(slot)}readonly ${slot.option}${type};`;
    });
    return [`{\n${properties.join('\n')}\n}`, ...this.rules(parts.filter((part) => !isOption(part)))].join(' & ');
  }

  private rules(parts: readonly RequestPart[]): string[] {
    const required = parts.filter(isOption).flatMap(({ option, optional }) => (optional ? [] : [option]));
    const nested = parts.flatMap((part) => {
      if (typeof part === 'string') return [];
      if ('together' in part) return this.rulesIfGiven(part.together);
      return 'oneOf' in part ? [this.exactlyOne(part.oneOf)] : [];
    });
    return [...(required.length > 0 ? [this.named('Has', quotedUnion(required))] : []), ...nested];
  }

  private rulesIfGiven(parts: readonly RequestPart[]): string[] {
    const options = optionsIn(parts);
    if (options.length <= 1) return [];
    const [first] = parts;
    const isPlainChoice =
      typeof first === 'object' && 'oneOf' in first && parts.length === 1 && first.oneOf.length === options.length;
    if (isPlainChoice) return [this.named('AtMostOne', quotedUnion(options))];
    const rules = this.rules(parts);
    return rules.length === 0 ? [] : [`(${this.named('Lacks', quotedUnion(options))} | ${rules.join(' & ')})`];
  }

  private exactlyOne(branches: readonly (readonly RequestPart[])[]): string {
    const forms = branches.map((branch) => {
      const others = branches.filter((other) => other !== branch).flatMap(optionsIn);
      return [...this.rules(branch), this.named('Lacks', quotedUnion(others))].join(' & ');
    });
    return `(${forms.join(' | ') || 'never'})`;
  }

  private ofSlot(slot: Slot): string {
    if (slot.list === undefined) return this.ofValue(slot);
    if (slot.keyed) return this.named('Pairs', this.ofValue(slot.tuple?.filter(isArgument)[1] ?? {}));
    return slot.tuple === undefined ? this.named('List', this.ofValue(slot)) : `readonly (${this.ofValue(slot)})[]`;
  }

  private ofValue(slot: Slot): string {
    const { flag, choices, tuple, fields } = slot;
    if (flag) return 'boolean';
    if (choices !== undefined) return quotedUnion(choices.map((choice) => choice.toLowerCase()));
    if (fields !== undefined) return this.ofOptions(fields);
    if (tuple === undefined) return this.named(this.signature.origins.get(slot)?.isNumeric ? 'Numeric' : 'Value');
    return `readonly [${tuple
      .filter(isArgument)
      .map((item) => `${item.argument}: ${this.ofValue(item)}`)
      .join(', ')}]`;
  }

  /** Documents only what the property's name and type do not already say. */
  private docsOf(slot: Option): string {
    const origin = this.signature.origins.get(slot);
    if (origin === undefined) return '';
    const { token, name, summary, since, deprecated_since, arguments: children } = origin;
    const namesItsValue = token !== undefined && !slot.flag && children.length === 0 && name.toUpperCase() !== token;
    return docComment([
      summary,
      namesItsValue ? `\`${syntaxOf([{ ...origin, optional: false }])}\`` : undefined,
      since && `@since ${since}`,
      deprecated_since && `@deprecated Since ${deprecated_since}.`,
    ]);
  }
}

/** Whether a call must have an object of options. */
export function needsOptions(parts: readonly RequestPart[]): boolean {
  return parts.some((part) => typeof part === 'object' && ('oneOf' in part || ('option' in part && !part.optional)));
}

function isArgument(part: RequestPart): part is PositionalPart {
  return typeof part === 'object' && 'argument' in part;
}

function isOption(part: RequestPart): part is Option {
  return typeof part === 'object' && 'option' in part;
}

function optionSlots(parts: readonly RequestPart[]): Option[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    if ('together' in part) return optionSlots(part.together);
    return 'oneOf' in part ? part.oneOf.flatMap(optionSlots) : isOption(part) ? [part] : [];
  });
}
