import type { Form, Forms, ListForm, MapForm } from '../../src/features/modules/loading/built.ts';
import { quotedUnion, union } from '../emit/client/type-text.ts';
import type { ImportList } from '../emit/source/imports.ts';
import type { CommandModel } from '../model/command.ts';
import { replyBranchesOf } from './reply-forms.ts';
import { API } from './target.ts';

const PLAIN_TYPES = {
  bulk: 'string | Uint8Array',
  status: 'string',
  verbatim: 'string',
  error: 'Error',
  'big-number': 'bigint',
  integer: 'number',
  int64: 'number | bigint',
  double: 'number',
  boolean: 'boolean',
  null: 'null',
  'null-array': 'null',
} as const;

/** The type that a module's handler must return. */
export function resultType({ spec, flags }: CommandModel, imports: ImportList): string {
  const reply = typeOf(
    replyBranchesOf(spec.reply_schema).flatMap(({ forms }) => forms),
    imports,
  );
  return flags.includes('BLOCKING')
    ? `${reply} | ${imports.type(API, 'Blocked')}<${reply}> | Promise<${reply}>`
    : reply;
}

function typeOf(forms: Forms, imports: ImportList): string {
  return union(forms.map((form) => formType(form, imports)));
}

function formType(form: Form, imports: ImportList): string {
  if ('first' in form) return listType(form, imports);
  if ('fields' in form) return mapType(form, imports);
  if (form.wire === 'any') return imports.type(API, 'AnyReply');
  return form.values === undefined ? PLAIN_TYPES[form.wire] : quotedUnion(form.values);
}

function listType({ wire, first, rest, least, most }: ListForm, imports: ImportList): string {
  const further = typeOf(rest, imports);
  if (wire === 'set' && first.length === 0) return `readonly (${further})[] | ReadonlySet<${further}>`;
  if (first.length === 0)
    return least === 2 && most === 2 ? `readonly [${further}, ${further}]` : `readonly (${further})[]`;
  const items = first.map((forms, index) => `(${typeOf(forms, imports)})${index < least ? '' : '?'}`);
  return `readonly [${[...items, ...(rest.length > 0 ? [`...(${further})[]`] : [])].join(', ')}]`;
}

function mapType({ fields, rest }: MapForm, imports: ImportList): string {
  if (rest.length > 0) {
    const value = typeOf([...fields.flatMap(({ forms }) => forms), ...rest], imports);
    return `{ readonly [name: string]: ${value} } | ReadonlyMap<${imports.type(API, 'Value')}, ${value}>`;
  }
  const members = fields.map(({ name, isRequired, forms }) => {
    const type = typeOf(forms, imports);
    return `readonly ${JSON.stringify(name)}${isRequired ? `: ${type}` : `?: ${type} | undefined`};`;
  });
  return members.length === 0 ? 'Record<string, never>' : `{ ${members.join(' ')} }`;
}
