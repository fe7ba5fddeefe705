import { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import type { Random } from '../../../core/store/random.ts';
import { HyperLogLog } from './hyperloglog.ts';
import { DENSE_BYTES, REGISTER_VALUES, REGISTERS, type ResizableString } from './layout.ts';

const REGISTER_ROUNDS = 20;
const MOST_ELEMENTS = 1_000_000;
const MOST_SPARSE_BYTES = 3000;
/** Six standard errors, which chance exceeds twice in a billion times. */
const TOLERANCE = (6 * 1.04) / Math.sqrt(REGISTERS);

/** A string outside the keyspace, with room for a dense HyperLogLog. */
export class ScratchString implements ResizableString {
  readonly buffer: Buffer = Buffer.alloc(DENSE_BYTES);
  readonly start: number = 0;
  length = 0;

  splice(at: number, removed: number, inserted: number): void {
    this.buffer.copyWithin(at + inserted, at + removed, this.length);
    this.length += inserted - removed;
  }
}

/** Tries both encodings and the estimator on random data. Returns the first fault found, if any. */
export function findSelfTestFault(random: Random): string | undefined {
  return findRegisterFault(random) ?? findEstimateFault(random);
}

function findRegisterFault(random: Random): string | undefined {
  for (let round = 0; round < REGISTER_ROUNDS; round++) {
    const written = new Uint8Array(REGISTERS).map(() => random.below(REGISTER_VALUES));
    const dense = emptyDense();
    dense.mergeFrom(written);
    const read = dense.mergeInto();
    const wrong = written.findIndex((rank, register) => rank !== read[register]);
    if (wrong >= 0) return `Register ${wrong} should be ${written[wrong]} but is ${read[wrong]}`;
  }
  return undefined;
}

function findEstimateFault(random: Random): string | undefined {
  const dense = emptyDense();
  const growing = HyperLogLog.create(new ScratchString(), MOST_SPARSE_BYTES);
  const element = Bytes.of(Buffer.alloc(8));
  element.buffer.writeInt32LE(random.int32(), 4);
  let added = 0;
  for (let count = 1; count <= MOST_ELEMENTS; count *= 10) {
    for (; added < count; added++) {
      element.buffer.writeInt32LE(added, 0);
      dense.add(element);
      growing.add(element);
    }
    if (count < MOST_SPARSE_BYTES / 3 && growing.isDense) return 'sparse encoding not used';
    const estimate = dense.recount();
    if (growing.recount() !== estimate) return 'dense/sparse disagree';
    const error = Math.abs(Number(estimate) - count);
    // Among few elements, two that share a register are already more than the tolerance.
    if (error > count * TOLERANCE + Math.min(count - 1, 3)) return `Too big error. card:${count} abserr:${error}`;
  }
  return undefined;
}

function emptyDense(): HyperLogLog {
  const created = HyperLogLog.create(new ScratchString(), 0);
  created.makeDense();
  return created;
}
