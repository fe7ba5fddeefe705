/** The timer functions that one module's file sees in place of the global ones. */
export interface ModuleTimers {
  /** By their global names, such as `setTimeout`. */
  readonly functions: Readonly<Record<string, unknown>>;
  /** Also cancels every timer that the module sets later. */
  clearAll(): void;
}

/** Runs the JavaScript files that MODULE LOAD is given. */
export interface ModuleRunner {
  /** Runs CommonJS source afresh and returns its exports. For that code, `globals` hide the real ones. */
  evaluate(source: string, path: string, globals: Readonly<Record<string, unknown>>): unknown;
  /** `onFailure` gets what a callback throws, which would otherwise end the process. */
  createTimers(onFailure: (thrown: unknown) => void): ModuleTimers;
}
