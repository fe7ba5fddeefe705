import type { Library } from '../library.ts';

/** What scripts and functions get beyond Lua's own base, table, string and math libraries, in order of loading. */
export const LIBRARIES: readonly Library[] = [];
