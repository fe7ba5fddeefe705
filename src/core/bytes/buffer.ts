/** Node's `Buffer`. Code outside the hosts and the tools imports it from here, and never uses the global. */
export const Buffer: BufferConstructor = globalThis.Buffer;
export type Buffer<Memory extends ArrayBufferLike = ArrayBufferLike> = globalThis.Buffer<Memory>;
