// Generated from commands/bitmap/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type {
  AtMostOne,
  Has,
  Lacks,
  List,
  Mode,
  Numeric,
  Pairs,
  Returns,
  Value,
} from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  bitcount: {
    words: ['BITCOUNT'],
    parts: [
      'key',
      {
        together: [
          { option: 'start' },
          { option: 'end' },
          {
            together: [
              {
                oneOf: [[{ option: 'byte', token: 'BYTE', flag: true }], [{ option: 'bit', token: 'BIT', flag: true }]],
              },
            ],
          },
        ],
      },
    ],
  },
  bitfield: {
    words: ['BITFIELD'],
    parts: [
      'key',
      {
        argument: 'operations',
        optional: true,
        fields: [
          {
            oneOf: [
              [{ option: 'get', token: 'GET', tuple: ['encoding', 'offset'] }],
              [
                { option: 'overflow', token: 'OVERFLOW', optional: true, choices: ['WRAP', 'SAT', 'FAIL'] },
                {
                  oneOf: [
                    [{ option: 'set', token: 'SET', tuple: ['encoding', 'offset', 'value'] }],
                    [{ option: 'incrby', token: 'INCRBY', tuple: ['encoding', 'offset', 'increment'] }],
                  ],
                },
              ],
            ],
          },
        ],
        list: 'plain',
      },
    ],
  },
  bitfieldRo: {
    words: ['BITFIELD_RO'],
    parts: [
      'key',
      { option: 'get', token: 'GET', optional: true, tuple: ['encoding', 'offset'], list: 'repeated', keyed: true },
    ],
  },
  bitop: {
    words: ['BITOP'],
    parts: [
      { argument: 'operation', choices: ['AND', 'OR', 'XOR', 'NOT'] },
      'destkey',
      { argument: 'keys', list: 'plain' },
    ],
  },
  bitpos: {
    words: ['BITPOS'],
    parts: [
      'key',
      'bit',
      {
        together: [
          { option: 'start' },
          {
            together: [
              { option: 'end' },
              {
                together: [
                  {
                    oneOf: [
                      [{ option: 'byte', token: 'BYTE', flag: true }],
                      [{ option: 'bit', token: 'BIT', flag: true }],
                    ],
                  },
                ],
              },
            ],
          },
        ],
      },
    ],
  },
  getbit: { words: ['GETBIT'], parts: ['key', 'offset'] },
  setbit: { words: ['SETBIT'], parts: ['key', 'offset', 'value'] },
};

export type BitcountOptions = {
  readonly start?: Numeric | undefined;
  readonly end?: Numeric | undefined;
  readonly byte?: boolean | undefined;
  readonly bit?: boolean | undefined;
} & (Lacks<'start' | 'end' | 'byte' | 'bit'> | (Has<'start' | 'end'> & AtMostOne<'byte' | 'bit'>));

export type BitfieldRoOptions = {
  readonly get?: Pairs<Value> | undefined;
};

export type BitposOptions = {
  readonly start?: Numeric | undefined;
  readonly end?: Numeric | undefined;
  readonly byte?: boolean | undefined;
  readonly bit?: boolean | undefined;
} & (
  | Lacks<'start' | 'end' | 'byte' | 'bit'>
  | (Has<'start'> & (Lacks<'end' | 'byte' | 'bit'> | (Has<'end'> & AtMostOne<'byte' | 'bit'>)))
);

export interface BitmapCommands<_S, M extends Mode> {
  /**
   * Counts the bits that are set in a string, or in a range of it.
   *
   * `BITCOUNT <key> [<start> <end> [BYTE|BIT]]` Time: O(N) for N bytes in the range
   * @since 2.6.0
   */
  bitcount(key: Value, options?: BitcountOptions): Returns<M, number>;

  /**
   * Reads, sets and increments integers of any width inside a string.
   *
   * `BITFIELD <key> [(GET <encoding> <offset>|[OVERFLOW (WRAP|SAT|FAIL)] (SET <encoding> <offset> <value>|INCRBY <encoding> <offset> <increment>)) [(GET <encoding> <offset>|[OVERFLOW (WRAP|SAT|FAIL)] (SET <encoding> <offset> <value>|INCRBY <encoding> <offset> <increment>)) ...]]` Time: O(1) for each operation
   * @since 3.2.0
   */
  bitfield(
    key: Value,
    operations?: List<
      {
        readonly get?: readonly [encoding: Value, offset: Value] | undefined;
        readonly overflow?: 'wrap' | 'sat' | 'fail' | undefined;
        readonly set?: readonly [encoding: Value, offset: Value, value: Numeric] | undefined;
        readonly incrby?: readonly [encoding: Value, offset: Value, increment: Numeric] | undefined;
      } & (
        | (Has<'get'> & Lacks<'overflow' | 'set' | 'incrby'>)
        | (((Has<'set'> & Lacks<'incrby'>) | (Has<'incrby'> & Lacks<'set'>)) & Lacks<'get'>)
      )
    >,
  ): Returns<M, (number | bigint | null)[]>;

  /**
   * Reads integers of any width inside a string.
   *
   * `BITFIELD_RO <key> [GET <encoding> <offset> [GET <encoding> <offset> ...]]` Time: O(1) for each operation
   * @since 6.0.0
   */
  bitfieldRo(key: Value, options?: BitfieldRoOptions): Returns<M, (number | bigint)[]>;

  /**
   * Combines strings bit by bit and stores the result.
   *
   * `BITOP (AND|OR|XOR|NOT) <destkey> <key> [<key> ...]` Time: O(N) for N bytes in the sources
   * @since 2.6.0
   */
  bitop(operation: 'and' | 'or' | 'xor' | 'not', destkey: Value, keys: List<Value>): Returns<M, number>;

  /**
   * Finds the first bit that is set, or clear, in a string or in a range of it.
   *
   * `BITPOS <key> <bit> [<start> [<end> [BYTE|BIT]]]` Time: O(N) for N bytes searched
   * @since 2.8.7
   */
  bitpos(key: Value, bit: Numeric, options?: BitposOptions): Returns<M, number>;

  /**
   * Reads one bit of a string.
   *
   * `GETBIT <key> <offset>` Time: O(1)
   * @since 2.2.0
   */
  getbit(key: Value, offset: Numeric): Returns<M, number>;

  /**
   * Sets or clears one bit of a string, padding it with zero bytes if it is too short.
   *
   * `SETBIT <key> <offset> <value>` Time: O(1), plus the bytes padded
   * @since 2.2.0
   */
  setbit(key: Value, offset: Numeric, value: Numeric): Returns<M, number>;
}
