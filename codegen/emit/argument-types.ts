import { isEnumeration, type Term } from '../grammar/grammar.ts';
import { scalarNameOf } from '../grammar/scalars.ts';
import type { ImportList } from './source/imports.ts';

/** The type of a term's field in the parsed arguments. */
export function fieldType(term: Term, imports: ImportList): string {
  if (term.isList) return `readonly (${valueType(term, imports)})[]`;
  if (term.kind === 'flag') return 'boolean';
  return term.isOptional ? `(${valueType(term, imports)}) | undefined` : valueType(term, imports);
}

/** The type of one value of a term. */
export function valueType(term: Term, imports: ImportList): string {
  if (term.kind === 'flag') return 'true';
  if (term.kind === 'block') return `{ ${properties(term.children, imports)} }`;
  if (isEnumeration(term)) return term.children.map(({ field }) => `'${field}'`).join(' | ');
  if (term.kind === 'choice') return term.children.map((branch) => branchType(branch, imports)).join(' | ');
  const name = scalarType(scalarNameOf(term.spec), imports);
  return term.spec.convert === 'on_demand' ? `() => ${name}` : name;
}

/** The type of a request that no parser reads. */
export function wordsType(imports: ImportList): string {
  return `readonly ${scalarType('bytes', imports)}[]`;
}

function scalarType(scalar: string, imports: ImportList): string {
  const { type } = imports.target.scalars[scalar];
  return typeof type === 'string' ? type : imports.type(type.module, type.name);
}

/** Whether a branch's fields stand beside its `kind`, and not under `value`. */
export function isSpread(branch: Term): boolean {
  return branch.kind === 'block' && !branch.isList;
}

function branchType(branch: Term, imports: ImportList): string {
  const kind = `readonly kind: '${branch.field}';`;
  if (branch.kind === 'flag') return `{ ${kind} }`;
  if (isSpread(branch)) return `{ ${kind} ${properties(branch.children, imports)} }`;
  return `{ ${kind} readonly value: ${fieldType({ ...branch, isOptional: false }, imports)} }`;
}

function properties(terms: readonly Term[], imports: ImportList): string {
  return terms.map((term) => `readonly ${term.field}: ${fieldType(term, imports)};`).join(' ');
}
