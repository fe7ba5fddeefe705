import { LONGEST_ARRAY } from './lazy-list.ts';

/** A list of numbers that moves off the JavaScript heap once it is long. */
export class NumberList {
  length = 0;
  private values: number[] | Float64Array = [];

  at(index: number): number {
    return this.values[index];
  }

  push(value: number): void {
    if (this.length >= LONGEST_ARRAY && this.length === this.values.length) {
      const larger = new Float64Array(this.length * 2);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }
}
