// Generated from commands/scripting/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type { AtMostOne, Dictionary, List, Mode, Reply, Returns, Value } from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  eval: {
    words: ['EVAL'],
    parts: [
      'script',
      { argument: 'keys', optional: true, list: 'plain', counted: true },
      { argument: 'args', optional: true, list: 'plain' },
    ],
    dataMaps: 'all',
  },
  evalRo: {
    words: ['EVAL_RO'],
    parts: [
      'script',
      { argument: 'keys', optional: true, list: 'plain', counted: true },
      { argument: 'args', optional: true, list: 'plain' },
    ],
    dataMaps: 'all',
  },
  evalsha: {
    words: ['EVALSHA'],
    parts: [
      'sha1',
      { argument: 'keys', optional: true, list: 'plain', counted: true },
      { argument: 'args', optional: true, list: 'plain' },
    ],
    dataMaps: 'all',
  },
  evalshaRo: {
    words: ['EVALSHA_RO'],
    parts: [
      'sha1',
      { argument: 'keys', optional: true, list: 'plain', counted: true },
      { argument: 'args', optional: true, list: 'plain' },
    ],
    dataMaps: 'all',
  },
  fcall: {
    words: ['FCALL'],
    parts: [
      'functionName',
      { argument: 'keys', optional: true, list: 'plain', counted: true },
      { argument: 'args', optional: true, list: 'plain' },
    ],
    dataMaps: 'all',
  },
  fcallRo: {
    words: ['FCALL_RO'],
    parts: [
      'functionName',
      { argument: 'keys', optional: true, list: 'plain', counted: true },
      { argument: 'args', optional: true, list: 'plain' },
    ],
    dataMaps: 'all',
  },
  functionDelete: { words: ['FUNCTION', 'DELETE'], parts: ['libraryName'] },
  functionDump: { words: ['FUNCTION', 'DUMP'] },
  functionFlush: {
    words: ['FUNCTION', 'FLUSH'],
    parts: [
      {
        together: [
          {
            oneOf: [[{ option: 'async', token: 'ASYNC', flag: true }], [{ option: 'sync', token: 'SYNC', flag: true }]],
          },
        ],
      },
    ],
  },
  functionHelp: { words: ['FUNCTION', 'HELP'] },
  functionKill: { words: ['FUNCTION', 'KILL'] },
  functionList: {
    words: ['FUNCTION', 'LIST'],
    parts: [
      { option: 'libraryname', token: 'LIBRARYNAME', optional: true },
      { option: 'withcode', token: 'WITHCODE', optional: true, flag: true },
    ],
  },
  functionLoad: {
    words: ['FUNCTION', 'LOAD'],
    parts: [{ option: 'replace', token: 'REPLACE', optional: true, flag: true }, 'functionCode'],
  },
  functionRestore: {
    words: ['FUNCTION', 'RESTORE'],
    parts: [
      'serializedValue',
      {
        together: [
          {
            oneOf: [
              [{ option: 'flush', token: 'FLUSH', flag: true }],
              [{ option: 'append', token: 'APPEND', flag: true }],
              [{ option: 'replace', token: 'REPLACE', flag: true }],
            ],
          },
        ],
      },
    ],
  },
  functionStats: { words: ['FUNCTION', 'STATS'], dataMaps: [1] },
  scriptDebug: { words: ['SCRIPT', 'DEBUG'], parts: [{ argument: 'mode', choices: ['YES', 'SYNC', 'NO'] }] },
  scriptExists: { words: ['SCRIPT', 'EXISTS'], parts: [{ argument: 'sha1s', list: 'plain' }] },
  scriptFlush: {
    words: ['SCRIPT', 'FLUSH'],
    parts: [
      {
        together: [
          {
            oneOf: [[{ option: 'async', token: 'ASYNC', flag: true }], [{ option: 'sync', token: 'SYNC', flag: true }]],
          },
        ],
      },
    ],
  },
  scriptHelp: { words: ['SCRIPT', 'HELP'] },
  scriptKill: { words: ['SCRIPT', 'KILL'] },
  scriptLoad: { words: ['SCRIPT', 'LOAD'], parts: ['script'] },
};

export type FunctionFlushOptions = {
  readonly async?: boolean | undefined;
  readonly sync?: boolean | undefined;
} & AtMostOne<'async' | 'sync'>;

export type FunctionListOptions = {
  /** `LIBRARYNAME <library-name-pattern>` */
  readonly libraryname?: Value | undefined;
  readonly withcode?: boolean | undefined;
};

export type FunctionLoadOptions = {
  readonly replace?: boolean | undefined;
};

export type FunctionRestoreOptions = {
  readonly flush?: boolean | undefined;
  readonly append?: boolean | undefined;
  readonly replace?: boolean | undefined;
} & AtMostOne<'flush' | 'append' | 'replace'>;

export type ScriptFlushOptions = {
  readonly async?: boolean | undefined;
  readonly sync?: boolean | undefined;
} & AtMostOne<'async' | 'sync'>;

export interface ScriptingCommands<S, M extends Mode> {
  /**
   * Runs a script.
   *
   * `EVAL <script> <numkeys> [<key> [<key> ...]] [<arg> [<arg> ...]]` Time: Depends on the script
   * @since 2.6.0
   */
  eval(script: Value, keys?: List<Value>, args?: List<Value>): Returns<M, Reply<S>>;

  /**
   * Runs a script that may not write.
   *
   * `EVAL_RO <script> <numkeys> [<key> [<key> ...]] [<arg> [<arg> ...]]` Time: Depends on the script
   * @since 7.0.0
   */
  evalRo(script: Value, keys?: List<Value>, args?: List<Value>): Returns<M, Reply<S>>;

  /**
   * Runs a cached script, named by its SHA-1 digest.
   *
   * `EVALSHA <sha1> <numkeys> [<key> [<key> ...]] [<arg> [<arg> ...]]` Time: Depends on the script
   * @since 2.6.0
   */
  evalsha(sha1: Value, keys?: List<Value>, args?: List<Value>): Returns<M, Reply<S>>;

  /**
   * Runs a cached script that may not write, named by its SHA-1 digest.
   *
   * `EVALSHA_RO <sha1> <numkeys> [<key> [<key> ...]] [<arg> [<arg> ...]]` Time: Depends on the script
   * @since 7.0.0
   */
  evalshaRo(sha1: Value, keys?: List<Value>, args?: List<Value>): Returns<M, Reply<S>>;

  /**
   * Calls a function of a library.
   *
   * `FCALL <function> <numkeys> [<key> [<key> ...]] [<arg> [<arg> ...]]` Time: Depends on the function
   * @since 7.0.0
   */
  fcall(functionName: Value, keys?: List<Value>, args?: List<Value>): Returns<M, Reply<S>>;

  /**
   * Calls a function that has the no-writes flag.
   *
   * `FCALL_RO <function> <numkeys> [<key> [<key> ...]] [<arg> [<arg> ...]]` Time: Depends on the function
   * @since 7.0.0
   */
  fcallRo(functionName: Value, keys?: List<Value>, args?: List<Value>): Returns<M, Reply<S>>;

  /**
   * Deletes a library and its functions.
   *
   * `FUNCTION DELETE <library-name>` Time: O(N) for N functions in the library
   * @since 7.0.0
   */
  functionDelete(libraryName: Value): Returns<M, 'OK'>;

  /**
   * Serialises all libraries for FUNCTION RESTORE.
   *
   * `FUNCTION DUMP` Time: O(N) for N bytes of source
   * @since 7.0.0
   */
  functionDump(): Returns<M, S>;

  /**
   * Deletes all libraries.
   *
   * `FUNCTION FLUSH [ASYNC|SYNC]` Time: O(N) for N functions
   * @since 7.0.0
   */
  functionFlush(options?: FunctionFlushOptions): Returns<M, 'OK'>;

  /**
   * Lists the subcommands.
   *
   * `FUNCTION HELP` Time: O(1)
   * @since 7.0.0
   */
  functionHelp(): Returns<M, string[]>;

  /**
   * Stops the busy function, if it has not written.
   *
   * `FUNCTION KILL` Time: O(1)
   * @since 7.0.0
   */
  functionKill(): Returns<M, 'OK'>;

  /**
   * Describes the libraries and their functions.
   *
   * `FUNCTION LIST [LIBRARYNAME <library-name-pattern>] [WITHCODE]` Time: O(N) for N functions
   * @since 7.0.0
   */
  functionList(options?: FunctionListOptions): Returns<
    M,
    {
      library_name: S;
      engine: S;
      functions: {
        name: S;
        description: S | null;
        flags: string[];
      }[];
      library_code?: S;
    }[]
  >;

  /**
   * Compiles a library and registers its functions.
   *
   * `FUNCTION LOAD [REPLACE] <function-code>` Time: O(N) for N bytes of source
   * @since 7.0.0
   */
  functionLoad(functionCode: Value, options?: FunctionLoadOptions): Returns<M, S>;

  /**
   * Loads the libraries that FUNCTION DUMP returned: all of them, or none.
   *
   * `FUNCTION RESTORE <serialized-value> [FLUSH|APPEND|REPLACE]` Time: O(N) for N bytes of source
   * @since 7.0.0
   */
  functionRestore(serializedValue: Value, options?: FunctionRestoreOptions): Returns<M, 'OK'>;

  /**
   * Describes the function that is running, and counts the libraries of each engine.
   *
   * `FUNCTION STATS` Time: O(N) for N libraries
   * @since 7.0.0
   */
  functionStats(): Returns<
    M,
    {
      running_script: null | Dictionary<S, S | S[] | number>;
      engines: Dictionary<
        S,
        {
          libraries_count: number;
          functions_count: number;
        }
      >;
    }
  >;

  /**
   * Enters or leaves debug mode. There is no step debugger, so in that mode EVAL says so and runs nothing.
   *
   * `SCRIPT DEBUG (YES|SYNC|NO)` Time: O(1)
   * @since 3.2.0
   */
  scriptDebug(mode: 'yes' | 'sync' | 'no'): Returns<M, 'OK'>;

  /**
   * Says which of the scripts are in the cache.
   *
   * `SCRIPT EXISTS <sha1> [<sha1> ...]` Time: O(N) for N digests
   * @since 2.6.0
   */
  scriptExists(sha1s: List<Value>): Returns<M, (1 | 0)[]>;

  /**
   * Empties the cache of scripts.
   *
   * `SCRIPT FLUSH [ASYNC|SYNC]` Time: O(N) for N scripts
   * @since 2.6.0
   */
  scriptFlush(options?: ScriptFlushOptions): Returns<M, 'OK'>;

  /**
   * Lists the subcommands.
   *
   * `SCRIPT HELP` Time: O(1)
   * @since 5.0.0
   */
  scriptHelp(): Returns<M, string[]>;

  /**
   * Stops the busy script, if it has not written.
   *
   * `SCRIPT KILL` Time: O(1)
   * @since 2.6.0
   */
  scriptKill(): Returns<M, 'OK'>;

  /**
   * Compiles a script and keeps it until the cache is flushed.
   *
   * `SCRIPT LOAD <script>` Time: O(N) for N bytes of source
   * @since 2.6.0
   */
  scriptLoad(script: Value): Returns<M, S>;
}
