/** A `when` of a reply schema. */
export interface ArgumentCondition {
  readonly all?: readonly string[];
  readonly any?: readonly string[];
  readonly none?: readonly string[];
  readonly several?: readonly string[];
}

/** How often a request has each argument that a condition names. */
export type ArgumentCounts = Readonly<Record<string, number>>;

export function holds(
  { all = [], any = [], none = [], several = [] }: ArgumentCondition,
  counts: ArgumentCounts,
): boolean {
  const isGiven = (name: string): boolean => counts[name] > 0;
  const hasAny = any.length === 0 || any.some(isGiven);
  return hasAny && all.every(isGiven) && !none.some(isGiven) && several.every((name) => counts[name] > 1);
}

/** Such as `with NX or XX and without GET`. */
export function describeConditions(when: readonly ArgumentCondition[]): string {
  return when.flatMap(conditionParts).join(' and ');
}

function conditionParts({ all = [], any = [], none = [], several = [] }: ArgumentCondition): string[] {
  const list = (names: readonly string[], joint: string): string => names.map((name) => name.toUpperCase()).join(joint);
  return [
    ...(all.length > 0 ? [`with ${list(all, ' and ')}`] : []),
    ...(any.length > 0 ? [`with ${list(any, ' or ')}`] : []),
    ...(none.length > 0 ? [`without ${list(none, ' or ')}`] : []),
    ...several.map((name) => `with more than one ${name.toUpperCase()}`),
  ];
}
