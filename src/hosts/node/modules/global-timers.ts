import { promisify } from 'node:util';
import type { ModuleTimers } from '../../../core/platform/module-runner.ts';

type Callback = (...args: unknown[]) => unknown;

/**
 * Stands in for Node's timer functions in a module's file and the libraries bundled into it. An exception in a callback
 * would otherwise end the process, and a timer would outlive its module.
 */
export class GlobalTimers implements ModuleTimers {
  readonly functions: Readonly<Record<string, unknown>>;
  private readonly pending = new Set<NodeJS.Timeout>();
  private readonly onFailure: (thrown: unknown) => void;
  private hasEnded = false;

  constructor(onFailure: (thrown: unknown) => void) {
    this.onFailure = onFailure;
    const clear = (timer: NodeJS.Timeout): void => {
      this.pending.delete(timer);
      clearTimeout(timer);
    };
    this.functions = {
      setTimeout: promisifiedLike(setTimeout, (callback: Callback, ms?: number, ...args: unknown[]) => {
        const timer = setTimeout(() => {
          this.pending.delete(timer);
          this.run(callback, args);
        }, ms);
        return this.keep(timer);
      }),
      setInterval: (callback: Callback, ms?: number, ...args: unknown[]) =>
        this.keep(setInterval(() => this.run(callback, args), ms)),
      setImmediate: promisifiedLike(setImmediate, (callback: Callback, ...args: unknown[]) =>
        setImmediate(() => this.run(callback, args)),
      ),
      queueMicrotask: (callback: Callback) => queueMicrotask(() => this.run(callback, [])),
      clearTimeout: clear,
      clearInterval: clear,
    };
  }

  /** Also cancels the timers that are set from now on, by work that was under way. */
  clearAll(): void {
    this.hasEnded = true;
    for (const timer of this.pending) clearTimeout(timer);
    this.pending.clear();
  }

  private keep(timer: NodeJS.Timeout): NodeJS.Timeout {
    if (this.hasEnded) clearTimeout(timer);
    else this.pending.add(timer);
    return timer;
  }

  private run(callback: Callback, args: readonly unknown[]): void {
    try {
      Promise.resolve(callback(...args)).catch(this.onFailure);
    } catch (thrown) {
      this.onFailure(thrown);
    }
  }
}

function promisifiedLike(original: object, standIn: object): object {
  return Object.defineProperty(standIn, promisify.custom, { get: () => Reflect.get(original, promisify.custom) });
}
