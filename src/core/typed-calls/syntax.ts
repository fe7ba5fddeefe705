/**
 * The method that sends a `MethodSyntax`. Built modules call it too, so neither the symbol nor that format may change.
 */
export const RUN: unique symbol = Symbol.for('kvforge.client.run');

/** How a method's arguments become a request. The generator writes one for each command. */
export interface MethodSyntax {
  readonly words: readonly string[];
  readonly parts?: readonly RequestPart[];
  /** The depths of the reply at which the keys of maps are data, and not names that the spec lists. */
  readonly dataMaps?: DataMaps;
}

export type DataMaps = readonly number[] | 'all';

/** Parts are sent in order. A string is short for `{ argument: name }`. */
export type RequestPart =
  | string
  | PositionalPart
  | Option
  | { readonly literal: string }
  /** Left out unless one of the options inside is given. */
  | { readonly together: readonly RequestPart[] }
  | { readonly oneOf: readonly (readonly RequestPart[])[] };

/** Takes the next positional value. */
export interface PositionalPart extends Slot {
  readonly argument: string;
}

/** Takes a property of the options object. */
export interface Option extends Slot {
  readonly option: string;
}

export interface Slot {
  readonly token?: string;
  readonly optional?: boolean;

  // The value is one word, unless one of these four is set.
  readonly flag?: boolean;
  readonly choices?: readonly string[];
  readonly tuple?: readonly RequestPart[];
  readonly fields?: readonly RequestPart[];

  /** `repeated` sends the token before each element; `halves` sends the pairs' first words, then their second. */
  readonly list?: 'plain' | 'repeated' | 'halves';
  /** The list is of pairs that may be given as an object or a Map. */
  readonly keyed?: boolean;
  /** The list's length goes before it. */
  readonly counted?: boolean;
}

/** The names of the options that the parts take. */
export function optionsIn(parts: readonly RequestPart[]): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    if ('together' in part) return optionsIn(part.together);
    if ('oneOf' in part) return part.oneOf.flatMap(optionsIn);
    return 'option' in part ? [part.option] : [];
  });
}

/** The names of the positional values that the parts take. */
export function argumentsIn(parts: readonly RequestPart[]): string[] {
  return parts.flatMap((part) => (typeof part === 'string' ? [part] : 'argument' in part ? [part.argument] : []));
}
