/** Work that pauses at each `yield`, some tens of microseconds apart, so that clients can be served in between. */
export type SlicedWork = Generator<void, void>;

export function finish(steps: SlicedWork): void {
  while (!steps.next().done);
}
