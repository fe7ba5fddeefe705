// A module in JavaScript is not held to the API's types, so what it hands over is checked.
import { types } from 'node:util';
import { shown } from './errors.ts';

export function requireFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(`${name} must be a function, not ${shown(value)}`);
}

/** For work that the server needs done when the call returns. TypeScript takes an async function for a void one. */
export function requireSyncFunction(name: string, value: unknown): void {
  requireFunction(name, value);
  if (types.isAsyncFunction(value) || types.isGeneratorFunction(value)) {
    throw new TypeError(`${name} must not be async or a generator`);
  }
}

/** For the result of such a function, which may be a promise all the same. */
export function finished<Result>(result: Result): Result {
  if (!types.isPromise(result)) return result;
  // This error stands for its failure too, which would otherwise end the process.
  result.catch(() => undefined);
  throw new TypeError('it must finish at once, and not return a promise');
}

export function requireMilliseconds(name: string, value: number): void {
  if (!Number.isFinite(value) || value < 0) {
    throw new TypeError(`${name} must be a finite number that is not negative, not ${shown(value)}`);
  }
}
