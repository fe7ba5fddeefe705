export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** For the log, where an exception is a bug and its place matters. */
export function stackOf(thrown: unknown): string {
  return String(thrown instanceof Error ? thrown.stack : thrown);
}
