import { type Commands, SYNTAX } from '../../../generated/client.ts';
import { type RequestWord, requestFor } from './request.ts';
import { type MethodSyntax, RUN } from './syntax.ts';
import type { Mode, Reply, Returns, Value } from './types.ts';
import { refuseWithheld } from './withheld.ts';

/** What a client and a batch have in common. */
export interface Methods<S, M extends Mode> extends Commands<S, M> {
  /** Runs any command, word by word. */
  call(command: string, ...words: Value[]): Returns<M, Reply<S>>;
}

export const RAW_CALL: MethodSyntax = { words: [], parts: [{ argument: 'words', list: 'plain' }], dataMaps: 'all' };

abstract class MethodRunner {
  abstract [RUN](syntax: MethodSyntax, values: readonly unknown[]): unknown;

  call(...words: unknown[]): unknown {
    return this[RUN](RAW_CALL, [words]);
  }
}

for (const [name, syntax] of Object.entries(SYNTAX)) {
  Object.defineProperty(MethodRunner.prototype, name, {
    configurable: true,
    writable: true,
    value(this: MethodRunner, ...values: unknown[]): unknown {
      return this[RUN](syntax, values);
    },
  });
}

/** A base class with a method for each command. The types and the table come from one model of the specs. */
export const WithMethods = MethodRunner as unknown as abstract new <S, M extends Mode>() => Methods<S, M>;

export function checkedRequest(syntax: MethodSyntax, values: readonly unknown[]): RequestWord[] {
  const words = requestFor(syntax, values);
  refuseWithheld(words);
  return words;
}
