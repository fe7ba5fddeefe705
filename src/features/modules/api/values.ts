import type { Value } from '../../../core/typed-calls/types.ts';

export type { Value };

/** A Node `Buffer` that is yours to keep. Without `@types/node`, its type is that of its base class. */
export type Binary = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer Bytes } }
  ? Bytes
  : Uint8Array;

/** A simple string, where no reply schema says that one is meant. `status` makes it. */
export interface Status {
  readonly '~status': string;
}

/** A reply that has no schema. A number is an integer if it is a safe one, and else a double. */
export type AnyReply =
  | null
  | boolean
  | Value
  | Status
  | Error
  | readonly AnyReply[]
  | ReadonlySet<AnyReply>
  | ReadonlyMap<Value, AnyReply>
  | { readonly [name: string]: AnyReply | undefined };

/** Ends a timer or a subscription. Calling it again does no harm. */
export type Cancel = () => void;
