import type { Buffer } from '../bytes/buffer.ts';
import { checkedRequest, WithMethods } from './methods.ts';
import type { Word } from './request.ts';
import type { Reading } from './results.ts';
import { RUN, type Syntax } from './syntax.ts';

/** Runs a request, and returns its result or throws its error. */
export type Exchange = (words: Word[], reading: Reading) => unknown;

/** The typed client's methods, answered at once. */
export class DirectClient<S> extends WithMethods<S, 'direct'> {
  readonly #exchange: Exchange;
  readonly #asBuffers: boolean;

  constructor(exchange: Exchange, asBuffers = false) {
    super();
    this.#exchange = exchange;
    this.#asBuffers = asBuffers;
  }

  get buffers(): DirectClient<Buffer> {
    return new DirectClient<Buffer>(this.#exchange, true);
  }

  [RUN](syntax: Syntax, values: readonly unknown[]): unknown {
    return this.#exchange(checkedRequest(syntax, values), { asBuffers: this.#asBuffers, dataMaps: syntax.dataMaps });
  }
}
