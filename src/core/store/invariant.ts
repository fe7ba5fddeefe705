/** Throws if a structure's rule is broken, which is a bug of ours. Keep it off the paths that every command takes. */
export function invariant(holds: boolean, rule: string): asserts holds {
  if (!holds) throw new Error(`Broken invariant: ${rule}`);
}
