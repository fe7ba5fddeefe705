/** A seeded generator (sfc32), so that a server's random choices can be repeated. Not for secrets. */
export class Random {
  private readonly state: Int32Array;

  constructor(seed: readonly number[]) {
    this.state = Int32Array.of(seed[0] ?? 0, seed[1] ?? 0, seed[2] ?? 0, 1);
    // The first outputs still resemble the seed.
    for (let round = 0; round < 16; round++) this.int32();
  }

  /** Returns a function that takes the generator back to where it is now. */
  checkpoint(): () => void {
    const state = this.state.slice();
    return () => this.state.set(state);
  }

  int32(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.int32() >>> 0) / 2 ** 32;
  }

  /** An integer from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }
}
