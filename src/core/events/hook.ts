/**
 * A point where one part of the server lets others take part, without knowing them. It takes any number of listeners,
 * and calls them in the order in which they were added. On a hot path, test `isUsed` first.
 */
export class Hook<Args extends readonly unknown[] = [], Result = void> {
  isUsed = false;
  /** It is replaced and never changed, so a listener may add or remove listeners while it is being called. */
  private listeners: readonly ((...args: Args) => Result)[] = [];

  /** Returns a function that removes the listener. */
  add(listener: (...args: Args) => Result): () => void {
    this.replace([...this.listeners, listener]);
    return () => this.replace(this.listeners.filter((other) => other !== listener));
  }

  emit(...args: Args): void {
    for (const listener of this.listeners) listener(...args);
  }

  /** Asks every listener. */
  collect(...args: Args): Result[] {
    return this.listeners.map((listener) => listener(...args));
  }

  /** Asks until a listener gives an answer other than undefined. */
  first(...args: Args): Result | undefined {
    for (const listener of this.listeners) {
      const answer = listener(...args);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  /** Whether any listener says yes. */
  some(this: Hook<Args, boolean>, ...args: Args): boolean {
    for (const listener of this.listeners) if (listener(...args)) return true;
    return false;
  }

  /** Whether no listener says no. */
  every(this: Hook<Args, boolean>, ...args: Args): boolean {
    for (const listener of this.listeners) if (!listener(...args)) return false;
    return true;
  }

  private replace(listeners: readonly ((...args: Args) => Result)[]): void {
    this.listeners = listeners;
    this.isUsed = listeners.length > 0;
  }
}
