import type { LuaLibrary } from '../library.ts';
import { BIT } from './bit.ts';
import { CJSON } from './cjson/index.ts';
import { CMSGPACK } from './cmsgpack/index.ts';
import { CONVERSIONS } from './conversions.ts';
import { DOMAIN_ERRORS } from './domain-errors.ts';
import { STRING_FORMAT } from './string-format.ts';
import { STRUCT } from './struct/index.ts';
import { WIDE_ARGUMENTS } from './wide-arguments.ts';

/** What scripts and functions get beyond Lua's own base, table, string and math libraries, in order of loading. */
export const LIBRARIES: readonly LuaLibrary[] = [
  WIDE_ARGUMENTS,
  CONVERSIONS,
  DOMAIN_ERRORS,
  STRING_FORMAT,
  CJSON,
  CMSGPACK,
  STRUCT,
  BIT,
];
