import { PORTABLE_BUFFER, type PortableBuffer } from './portable-buffer.ts';

// Code outside the hosts and the tools imports `Buffer` from here, and never uses the global. It is Node's own where
// there is one, because that is faster and is what Node's users expect. Elsewhere it is `PortableBuffer`.
//
// The types follow suit. Without Node's type declarations they are the portable ones, so tsconfig.portable.json fails
// on any use of a method that `PortableBuffer` lacks.

type BufferFactory = typeof globalThis extends { Buffer: infer OfHost } ? OfHost : typeof PORTABLE_BUFFER;

export const Buffer: BufferFactory = Reflect.get(globalThis, 'Buffer') ?? PORTABLE_BUFFER;

export type Buffer = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer OfHost } }
  ? OfHost
  : PortableBuffer;
