// A module written in JavaScript is not type-checked, so the values that it passes are checked at run time.
import { inspect } from '../../core/text/inspect.ts';
import { isAsyncOrGenerator, isPromise } from '../../core/text/value-kinds.ts';

export function requireFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(`${name} must be a function, not ${inspect(value)}`);
}

/**
 * For callbacks that must be finished when they return. TypeScript accepts an async function where a void one is
 * expected.
 */
export function requireSyncFunction(name: string, value: unknown): void {
  requireFunction(name, value);
  if (isAsyncOrGenerator(value)) {
    throw new TypeError(`${name} must not be async or a generator`);
  }
}

/** Throws if a callback that must be synchronous has returned a promise, which any function can do. */
export function finished<Result>(result: Result): Result {
  if (!isPromise(result)) return result;
  // Ignore a later rejection, which would otherwise end the process. The error below already reports the problem.
  result.catch(() => undefined);
  throw new TypeError('it must finish at once, and not return a promise');
}

export function requireMilliseconds(name: string, value: number): void {
  if (!Number.isFinite(value) || value < 0) {
    throw new TypeError(`${name} must be a finite number that is not negative, not ${inspect(value)}`);
  }
}
