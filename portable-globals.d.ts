// tsconfig.portable.json compiles the core, the data types and the features with no globals but the language's and these.
// The module API hands modules an AbortSignal. Node and browsers both have it, and only a module that asks creates one.

interface AbortSignal {
  readonly aborted: boolean;
}

declare const AbortSignal: { abort(): AbortSignal };

declare class AbortController {
  readonly signal: AbortSignal;
  abort(reason?: unknown): void;
}
