import type { Buffer } from '../bytes/buffer.ts';
import { checkedRequest, WithMethods } from './methods.ts';
import type { RequestWord } from './request.ts';
import type { ResultOptions } from './results.ts';
import { type MethodSyntax, RUN } from './syntax.ts';

/** Runs a request, and returns its result or throws its error. */
export type RequestRunner = (words: RequestWord[], reading: ResultOptions) => unknown;

/** The typed client's methods, answered at once. */
export class DirectClient<S> extends WithMethods<S, 'direct'> {
  readonly #exchange: RequestRunner;
  readonly #asBuffers: boolean;

  constructor(exchange: RequestRunner, asBuffers = false) {
    super();
    this.#exchange = exchange;
    this.#asBuffers = asBuffers;
  }

  get buffers(): DirectClient<Buffer> {
    return new DirectClient<Buffer>(this.#exchange, true);
  }

  [RUN](syntax: MethodSyntax, values: readonly unknown[]): unknown {
    return this.#exchange(checkedRequest(syntax, values), { asBuffers: this.#asBuffers, dataMaps: syntax.dataMaps });
  }
}
