/** What a script or function declares about itself. */
export const ScriptFlag = {
  NoWrites: 1 << 0,
  AllowOom: 1 << 1,
  AllowStale: 1 << 2,
  NoCluster: 1 << 3,
  AllowCrossSlotKeys: 1 << 4,
  /** An EVAL script without a shebang. It has declared nothing, so it is judged by each command that it calls. */
  Undeclared: 1 << 5,
} as const;

/** In the order Redis lists them. */
const BY_NAME: ReadonlyMap<string, number> = new Map([
  ['no-writes', ScriptFlag.NoWrites],
  ['allow-oom', ScriptFlag.AllowOom],
  ['allow-stale', ScriptFlag.AllowStale],
  ['no-cluster', ScriptFlag.NoCluster],
  ['allow-cross-slot-keys', ScriptFlag.AllowCrossSlotKeys],
]);

export function flagNamed(name: string): number | undefined {
  return BY_NAME.get(name);
}

export function namesOfFlags(flags: number): string[] {
  return [...BY_NAME].filter(([, flag]) => (flags & flag) !== 0).map(([name]) => name);
}
