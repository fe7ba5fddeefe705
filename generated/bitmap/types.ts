// Generated from commands/bitmap/ by `make generate`. Do not edit.

import type { BitOffset, BitType } from '../../src/core/arguments/bits.ts';
import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';

/** BITCOUNT, from commands/bitmap/bitcount.json. */
export type BitcountArgs = {
  readonly key: Bytes;
  readonly range:
    | { readonly start: Int64; readonly end: Int64; readonly unit: ('byte' | 'bit') | undefined }
    | undefined;
};

export type BitcountResult = number;

/** BITFIELD, from commands/bitmap/bitfield.json. */
export type BitfieldArgs = {
  readonly key: Bytes;
  readonly rest: (vet: BitfieldVet) => BitfieldRest;
};

export type BitfieldVet = {
  readonly field: (value: { readonly encoding: BitType; readonly offset: BitOffset }) => void;
};

export type BitfieldRest = {
  readonly operations: readonly (
    | { readonly kind: 'get'; readonly field: { readonly encoding: BitType; readonly offset: BitOffset } }
    | {
        readonly kind: 'set';
        readonly field: { readonly encoding: BitType; readonly offset: BitOffset };
        readonly value: Int64;
      }
    | {
        readonly kind: 'incrby';
        readonly field: { readonly encoding: BitType; readonly offset: BitOffset };
        readonly increment: Int64;
      }
    | { readonly kind: 'overflow'; readonly value: 'wrap' | 'sat' | 'fail' }
  )[];
};

export type BitfieldResult = Items<Int64 | null>;

/** BITFIELD_RO, from commands/bitmap/bitfield_ro.json. */
export type BitfieldRoArgs = {
  readonly key: Bytes;
  readonly rest: (vet: BitfieldRoVet) => BitfieldRoRest;
};

export type BitfieldRoVet = {
  readonly field: (value: { readonly encoding: BitType; readonly offset: BitOffset }) => void;
};

export type BitfieldRoRest = {
  readonly operations: readonly (
    | { readonly kind: 'get'; readonly field: { readonly encoding: BitType; readonly offset: BitOffset } }
    | {
        readonly kind: 'set';
        readonly field: { readonly encoding: BitType; readonly offset: BitOffset };
        readonly value: Int64;
      }
    | {
        readonly kind: 'incrby';
        readonly field: { readonly encoding: BitType; readonly offset: BitOffset };
        readonly increment: Int64;
      }
    | { readonly kind: 'overflow'; readonly value: 'wrap' | 'sat' | 'fail' }
  )[];
};

export type BitfieldRoResult = Items<Int64>;

/** BITOP, from commands/bitmap/bitop.json. */
export type BitopArgs = {
  readonly operation: 'and' | 'or' | 'xor' | 'not';
  readonly destkey: Bytes;
  readonly keys: readonly Bytes[];
};

export type BitopResult = number;

/** BITPOS, from commands/bitmap/bitpos.json. */
export type BitposArgs = {
  readonly key: Bytes;
  readonly bit: number;
  readonly rest: () => BitposRest;
};

export type BitposRest = {
  readonly range:
    | (
        | { readonly kind: 'open'; readonly start: number }
        | { readonly kind: 'closed'; readonly start: number; readonly end: number }
        | {
            readonly kind: 'withUnit';
            readonly start: number;
            readonly end: () => number;
            readonly unit: 'byte' | 'bit';
          }
      )
    | undefined;
};

export type BitposResult = number;

/** GETBIT, from commands/bitmap/getbit.json. */
export type GetbitArgs = {
  readonly key: Bytes;
  readonly offset: number;
};

export type GetbitResult = number;

/** SETBIT, from commands/bitmap/setbit.json. */
export type SetbitArgs = {
  readonly key: Bytes;
  readonly offset: number;
  readonly value: () => number;
};

export type SetbitResult = number;

export interface BitmapSignatures {
  bitcount: { args: BitcountArgs; reply: BitcountResult };
  bitfield: { args: BitfieldArgs; reply: BitfieldResult };
  bitfield_ro: { args: BitfieldRoArgs; reply: BitfieldRoResult };
  bitop: { args: BitopArgs; reply: BitopResult };
  bitpos: { args: BitposArgs; reply: BitposResult };
  getbit: { args: GetbitArgs; reply: GetbitResult };
  setbit: { args: SetbitArgs; reply: SetbitResult };
}
