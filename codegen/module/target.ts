import type { EmitTarget } from '../emit/source/target.ts';
import { SCALARS, type Scalar } from '../grammar/scalars.ts';

/** The folder inside a module's generated/ that holds the runtime, the API's types and the schemas. */
export const KIT = 'kvforge';
export const API = 'features/modules/api/index';

const RUNTIME = 'features/modules/runtime/index';
const INTEGER = 'number | bigint';
const STREAM_ID = `{ readonly ms: ${INTEGER}; readonly seq: ${INTEGER} }`;

const typed = (name: string, type: string): Scalar => ({ ...SCALARS[name], type });
const unchanged = Object.entries(SCALARS).filter(([, { type }]) => type === 'number');

/** A module's arguments are plain data that it owns. A long double would be none, so it is left out. */
const scalars: Readonly<Record<string, Scalar>> = {
  ...Object.fromEntries(unchanged),
  bytes: { type: { module: API, name: 'Binary' }, parse: { module: RUNTIME, name: 'toBinary' } },
  text: { type: 'string', parse: { module: RUNTIME, name: 'toText' } },
  int64: typed('int64', INTEGER),
  'score-bound': typed('score-bound', '{ readonly score: number; readonly isExclusive: boolean }'),
  'lex-bound': {
    type: "'least' | 'greatest' | { readonly member: Uint8Array; readonly isExclusive: boolean }",
    parse: { module: RUNTIME, name: 'toLexBound' },
  },
  'stream-id': typed('stream-id', STREAM_ID),
  'stream-position': typed('stream-position', STREAM_ID),
  'stream-start': typed('stream-start', STREAM_ID),
  'stream-end': typed('stream-end', STREAM_ID),
  'new-stream-id': typed('new-stream-id', `{ readonly ms: ${INTEGER}; readonly seq: ${INTEGER} | undefined }`),
  'bit-type': typed('bit-type', '{ readonly isSigned: boolean; readonly bits: number }'),
  'bit-offset': typed('bit-offset', '{ readonly value: number; readonly isInFields: boolean }'),
};

/** A module's generated code imports only from its own folder, so it needs nothing installed. */
export const MODULE: EmitTarget = {
  scalars,
  generator: 'kvforge build',
  pathOf(module, isType) {
    if (module.startsWith('./')) return `${module}.js`;
    return isType ? `./${KIT}/src/${module}.js` : `./${KIT}/runtime.mjs`;
  },
};
