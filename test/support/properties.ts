import fc from 'fast-check';
import { Random } from '../../src/core/store/random.ts';
import { Store } from '../../src/core/store/store.ts';

/** Checks a property with a fixed seed, so that a failure can be repeated. */
export const holds = (property, numRuns = 100) => fc.assert(property, { seed: 20261220, numRuns });

export const poisonedStore = (seed = 1) => new Store(new Random([seed]), true);
