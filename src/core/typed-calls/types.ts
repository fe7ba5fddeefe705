/** The vocabulary of the generated method signatures. `S` is what a bulk string is read as: `string` or `Buffer`. */

import type { CommandError } from './errors.ts';

/** One word of a request. Text is sent as UTF-8. */
export type Value = string | number | bigint | Uint8Array;
export type Numeric = number | bigint;
export type List<Item> = Item | readonly Item[];
export type Pairs<Item> = Readonly<Record<string, Item>> | Iterable<readonly [Value, Item]>;

/** A reply of which the specs say nothing. */
export type Reply<S = string> =
  null | boolean | Numeric | string | S | CommandError | Reply<S>[] | { [name: string]: Reply<S> };

/** A map whose keys are data. Bytes cannot be an object's keys, so with Buffers it is a list of pairs. */
export type Dictionary<S, Item> = S extends string ? Record<string, Item> : [S, Item][];

/** A bulk string whose text is known. */
export type Known<S, Text> = S extends string ? Text : S;

/** A command of a pipeline or a transaction that has not run yet. */
export interface Queued<Result = unknown> {
  readonly '~result': Result;
}

/** A module's calls are `direct`. */
export type Mode = 'sent' | 'queued' | 'direct';
export type Returns<M extends Mode, Result> = M extends 'sent'
  ? Promise<Result>
  : M extends 'queued'
    ? Queued<Result>
    : Result;

type Absent = undefined | false;

export type Has<Names extends string> = { readonly [Name in Names]: Value | true | object };
export type Lacks<Names extends string> = { readonly [Name in Names]?: Absent };
export type AtMostOne<Names extends string> = { [Name in Names]: Lacks<Exclude<Names, Name>> }[Names];

/**
 * The last parameter of a method whose result depends on it. As a tuple, because TypeScript would forget that an
 * optional parameter may be undefined. It also would not look for misspelt properties in a type that it infers.
 */
export type Given<O extends readonly [unknown?], Allowed> = readonly [
  options?: (Allowed & { readonly [Name in Exclude<keyof NonNullable<O[0]>, keyof Allowed>]: never }) | undefined,
];
export type GivenAlways<O extends readonly [unknown?], Allowed> = readonly [options: NonNullable<Given<O, Allowed>[0]>];

/** `Result`, if one of these options may be given. */
export type If<O extends readonly [unknown?], Names, Result> = [Possible<O[0], Names>] extends [Absent]
  ? never
  : Result;

/** `Result`, if all of these options may be absent. */
export type Unless<O extends readonly [unknown?], Names, Result> = true extends MayLack<O[0], Names> ? Result : never;

type Possible<Options, Names> = Options extends object ? Options[Names & keyof Options] : never;

type MayLack<Options, Names> = Options extends object
  ? [Certain<Options, Names & keyof Options>] extends [never]
    ? true
    : false
  : true;

type Certain<Options, Names extends keyof Options> = Names extends unknown
  ? [Extract<Options[Names], Absent>] extends [never]
    ? Names
    : never
  : never;
