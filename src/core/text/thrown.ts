export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** For logging an exception that is a bug, where the stack matters. */
export function stackOf(thrown: unknown): string {
  return String(thrown instanceof Error ? thrown.stack : thrown);
}

/** Such as `ENOENT`. Under Jest, Node's errors come from another realm, so `instanceof Error` would miss them. */
export function systemErrorCode(thrown: unknown): string | undefined {
  return typeof thrown === 'object' && thrown !== null && 'code' in thrown ? String(thrown.code) : undefined;
}
