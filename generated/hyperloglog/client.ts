// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type { List, Mode, Returns, Value } from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  pfadd: { words: ['PFADD'], parts: ['key', { argument: 'elements', optional: true, list: 'plain' }] },
  pfcount: { words: ['PFCOUNT'], parts: [{ argument: 'keys', list: 'plain' }] },
  pfdebug: { words: ['PFDEBUG'], parts: ['subcommand', 'key'] },
  pfmerge: { words: ['PFMERGE'], parts: ['destkey', { argument: 'sourcekeys', optional: true, list: 'plain' }] },
  pfselftest: { words: ['PFSELFTEST'] },
};

export interface HyperloglogCommands<S, M extends Mode> {
  /**
   * Adds elements to a HyperLogLog, creating it if it is missing.
   *
   * `PFADD <key> [<element> [<element> ...]]` Time: O(1) for each element
   * @since 2.8.9
   */
  pfadd(key: Value, elements?: List<Value>): Returns<M, 1 | 0>;

  /**
   * Estimates how many distinct elements were added to one or more HyperLogLogs.
   *
   * `PFCOUNT <key> [<key> ...]` Time: O(N) for N keys
   * @since 2.8.9
   */
  pfcount(keys: List<Value>): Returns<M, number | bigint>;

  /**
   * Shows or changes how a HyperLogLog is encoded.
   *
   * `PFDEBUG <subcommand> <key>` Time: O(1)
   * @since 2.8.9
   */
  pfdebug(subcommand: Value, key: Value): Returns<M, number[] | S | 'sparse' | 'dense' | 1 | 0>;

  /**
   * Adds the contents of HyperLogLogs to another, creating it if it is missing.
   *
   * `PFMERGE <destkey> [<sourcekey> [<sourcekey> ...]]` Time: O(N) for N keys
   * @since 2.8.9
   */
  pfmerge(destkey: Value, sourcekeys?: List<Value>): Returns<M, 'OK'>;

  /**
   * Tests the HyperLogLog code.
   *
   * `PFSELFTEST` Time: O(1), but slow
   * @since 2.8.9
   */
  pfselftest(): Returns<M, 'OK'>;
}
