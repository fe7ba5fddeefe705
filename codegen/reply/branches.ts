import type { Condition, ReplySchema } from '../spec/types.ts';

/** One of the replies that a command can give. */
export interface SchemaBranch {
  /** All must hold. */
  readonly when: readonly Condition[];
  readonly schema: ReplySchema;
}

/**
 * A schema's alternatives, each with the keywords that stood beside its `oneOf` or `anyOf`. The two are read alike,
 * because RESP2 gives one form to replies that RESP3 keeps apart.
 */
export function branchesOf({ oneOf, anyOf, when, ...shared }: ReplySchema): SchemaBranch[] {
  const own = when === undefined ? [] : [when];
  const alternatives = oneOf ?? anyOf;
  if (alternatives === undefined) return [{ when: own, schema: shared }];
  return alternatives
    .flatMap((alternative) => branchesOf({ ...shared, ...alternative }))
    .map((branch) => ({ when: [...own, ...branch.when], schema: branch.schema }));
}
