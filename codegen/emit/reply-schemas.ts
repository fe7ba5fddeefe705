import template from '../templates/reply-schemas.hbs?raw';
import { ImportList } from './source/imports.ts';
import { Code } from './source/literals.ts';
import { header, render, type SpecGroup } from './source/source-file.ts';

/** The reply schemas as reply values, for COMMAND DOCS. */
export function emitReplySchemas(group: SpecGroup): string {
  const imports = new ImportList();
  imports.type('core/resp/reply', 'Fields');
  const schemas = group.commands
    .filter(({ spec }) => spec.reply_schema !== undefined)
    .map(({ name, spec }) => [name, asReply(spec.reply_schema, imports)]);
  return render(template, { header: header(`${group.name}/`), imports, schemas });
}

/** Plain data is a reply already, except that a number would be sent as an integer. */
function asReply(value: unknown, imports: ImportList): unknown {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) {
    return new Code(`new ${imports.value('core/resp/reply', 'Double')}(${value})`);
  }
  if (Array.isArray(value)) return value.map((item) => asReply(item, imports));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, asReply(inner, imports)]));
}
