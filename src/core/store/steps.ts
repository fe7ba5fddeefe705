/** Work that pauses at each `yield`, some tens of microseconds apart, so that clients can be served in between. */
export type Steps = Generator<void, void>;

export function finish(steps: Steps): void {
  while (!steps.next().done);
}
