/** `durable` state outlives a restart, as data on disk would. `volatile` state ends with the process. */
export type Lifetime = 'durable' | 'volatile';

/** How the parts of a server return to the state they started in. Each part that has state adds a step. */
export class Resets {
  private readonly steps: Record<Lifetime, (() => void)[]> = { durable: [], volatile: [] };

  /** Steps run between commands, in the order they were added. */
  add(lifetime: Lifetime, step: () => void): void {
    this.steps[lifetime].push(step);
  }

  run(lifetime: Lifetime): void {
    for (const step of this.steps[lifetime]) step();
  }
}
