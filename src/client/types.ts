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

declare const RESULT: unique symbol;

/** A command of a pipeline or a transaction that has not run yet. */
export interface Queued<Result = unknown> {
  readonly [RESULT]: Result;
}

export type Mode = 'sent' | 'queued';
export type Returns<M extends Mode, Result> = M extends 'sent' ? Promise<Result> : Queued<Result>;

type Absent = undefined | false;

export type Has<Names extends string> = { readonly [Name in Names]: Value | true | object };
export type Lacks<Names extends string> = { readonly [Name in Names]?: Absent };
export type AtMostOne<Names extends string> = { [Name in Names]: Lacks<Exclude<Names, Name>> }[Names];
export type NoOptions = Record<never, never>;

/** TypeScript does not look for misspelt properties in an object whose type it infers. */
export type Exactly<Given, Allowed> = Given & { readonly [Name in Exclude<keyof Given, keyof Allowed>]: never };

/** `Result`, if one of these options may be given. */
export type If<Given, Names, Result> = Given extends unknown
  ? [Given[Names & keyof Given]] extends [Absent]
    ? never
    : Result
  : never;

/** `Result`, if all of these options may be absent. */
export type Unless<Given, Names, Result> = Given extends unknown
  ? [Certain<Given, Names & keyof Given>] extends [never]
    ? Result
    : never
  : never;

type Certain<Given, Names extends keyof Given> = Names extends unknown
  ? [Extract<Given[Names], Absent>] extends [never]
    ? Names
    : never
  : never;
