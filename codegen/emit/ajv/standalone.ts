import { Ajv, type SchemaObject } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { tidy } from './tidy.ts';

/** A pattern stays a string, so that no spec's text is ever read as code. */
const PATTERN_FUNCTION = 'const compilePattern = (source, flags) => new RegExp(source, flags);';

/** An ES module without imports that has one Ajv validator for each schema, under the schema's name. */
export function standaloneModule(schemas: ReadonlyMap<string, SchemaObject>, exported: ReadonlySet<string>): string {
  const regExp = Object.assign((source: string, flags: string): RegExp => new RegExp(source, flags), {
    code: 'compilePattern',
  });
  const ajv = new Ajv({
    code: { source: true, esm: true, regExp },
    schemas: Object.fromEntries(schemas),
    inlineRefs: false,
    loopRequired: 1,
    // Ajv's loop over a long enum would need its runtime.
    loopEnum: Number.POSITIVE_INFINITY,
    messages: false,
    meta: false,
    strict: false,
    validateSchema: false,
  });
  const code = standalone.default(ajv, Object.fromEntries([...schemas.keys()].map((name) => [name, name])));
  return tidy(PATTERN_FUNCTION + code, exported);
}
