type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Rewrites a command, in place, to the one spelling that the rest of the generator knows. It runs before validation,
 * so it passes over whatever has the wrong shape.
 */
export function normaliseCommand(command: unknown): void {
  if (!isObject(command)) return;
  lowerCase(command, 'group');
  for (const list of ['command_flags', 'acl_categories', 'command_tips', 'doc_flags']) upperCaseEach(command, list);
  for (const keySpec of objectsIn(command.key_specs)) upperCaseEach(keySpec, 'flags');
  normaliseArguments(command);
}

function normaliseArguments(parent: JsonObject): void {
  for (const argument of [...objectsIn(parent.arguments), ...objectsIn(parent.parsed_as)]) {
    lowerCase(argument, 'type');
    for (const flag of ['optional', 'multiple', 'multiple_token']) {
      if (argument[flag] === 'true' || argument[flag] === 'false') argument[flag] = argument[flag] === 'true';
    }
    normaliseArguments(argument);
  }
}

function objectsIn(list: unknown): JsonObject[] {
  return Array.isArray(list) ? list.filter(isObject) : [];
}

function lowerCase(owner: JsonObject, field: string): void {
  const value = owner[field];
  if (typeof value === 'string') owner[field] = value.toLowerCase();
}

function upperCaseEach(owner: JsonObject, field: string): void {
  const list = owner[field];
  if (Array.isArray(list)) owner[field] = list.map((item) => (typeof item === 'string' ? item.toUpperCase() : item));
}
