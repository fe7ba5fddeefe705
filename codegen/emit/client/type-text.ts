import type { ImportList } from '../source/imports.ts';
import { commentText } from '../source/literals.ts';

/** Writes a use of one of the types in src/core/typed-calls/types.ts. */
export type TypeNamer = (name: string, ...parameters: string[]) => string;

export function typeNamer(imports: ImportList): TypeNamer {
  return (name, ...parameters) =>
    imports.type('core/typed-calls/types', name) + (parameters.length > 0 ? `<${parameters.join(', ')}>` : '');
}

export function union(types: readonly string[]): string {
  return [...new Set(types)].join(' | ') || 'never';
}

/** The client's strings are Unicode, unlike the server's, so `literal` does not serve. */
export function quotedUnion(values: readonly (string | number)[]): string {
  return union(values.map((value) => JSON.stringify(value)));
}

/** Leaves out the undefined lines, and is empty if all are. */
export function docComment(lines: readonly (string | undefined)[]): string {
  const texts = lines.filter((line) => line !== undefined).map(commentText);
  if (texts.length <= 1) return texts.map((text) => `/** ${text} */\n`).join('');
  return `/**\n${texts.map((text) => ` * ${text}`.trimEnd()).join('\n')}\n */\n`;
}
