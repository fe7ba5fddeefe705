// Under a test runner such as Jest, values can come from another realm, where `instanceof` does not recognise them.
// These checks go by the tag that `Object.prototype.toString` shows.

/** Such as `Map` or `AsyncFunction`. It is empty for a primitive, and for an object that throws when it is asked. */
export function tagOf(value: unknown): string {
  if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) return '';
  try {
    return Object.prototype.toString.call(value).slice('[object '.length, -1);
  } catch {
    return '';
  }
}

export function isError(value: unknown): value is Error {
  const tag = tagOf(value);
  // A subclass of Error may have a tag of its own.
  return tag === 'Error' || (tag !== '' && tag !== 'Object' && value instanceof Error);
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return tagOf(value) === 'Promise';
}

export function isSet(value: unknown): value is Set<unknown> {
  return tagOf(value) === 'Set';
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return tagOf(value) === 'Map';
}

export function isUint8Array(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && tagOf(value) === 'Uint8Array';
}

export function isAsyncOrGenerator(value: unknown): boolean {
  return ['AsyncFunction', 'GeneratorFunction', 'AsyncGeneratorFunction'].includes(tagOf(value));
}
