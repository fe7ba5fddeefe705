import { restore } from '../generic/serialise.ts';
import type { Handler } from '../handler.ts';

/** It differs only in a flag of its spec. */
export const restoreAsking: Handler<'restore-asking'> = restore;
