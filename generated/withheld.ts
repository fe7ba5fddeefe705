// Generated from commands/ by `make generate`. Do not edit.

/** Why the typed client refuses a request, by its first word or its first two. */
export const WITHHELD: ReadonlyMap<string, string> = new Map([
  ['client|reply', 'its replies could not be told from those of other calls'],
  ['hello|2', 'the client needs RESP3; open a new connection instead'],
  ['monitor', 'its replies could not be told from those of other calls'],
  ['psubscribe', 'use subscribe, psubscribe or ssubscribe, and close what they return'],
  ['psync', 'its replies could not be told from those of other calls'],
  ['punsubscribe', 'use subscribe, psubscribe or ssubscribe, and close what they return'],
  ['replconf', 'its replies could not be told from those of other calls'],
  ['reset', 'the client needs RESP3; open a new connection instead'],
  ['ssubscribe', 'use subscribe, psubscribe or ssubscribe, and close what they return'],
  ['subscribe', 'use subscribe, psubscribe or ssubscribe, and close what they return'],
  ['sunsubscribe', 'use subscribe, psubscribe or ssubscribe, and close what they return'],
  ['sync', 'its replies could not be told from those of other calls'],
  ['unsubscribe', 'use subscribe, psubscribe or ssubscribe, and close what they return'],
]);
