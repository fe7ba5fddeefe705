import type { BuiltArgumentDocs, BuiltDocs } from '../../src/features/modules/loading/built.ts';
import type { ArgumentSpec } from '../spec/types.ts';
import type { CommandModel } from './command.ts';

/** What COMMAND DOCS says of a command, as plain data. The order of the fields is Redis's. */
export function docsOf({ spec, group, docFlags }: CommandModel): BuiltDocs & { readonly group: string } {
  return {
    summary: spec.summary,
    since: spec.since,
    group,
    complexity: spec.complexity,
    doc_flags: unlessEmpty(docFlags.map((flag) => flag.toLowerCase())),
    deprecated_since: spec.deprecated_since,
    replaced_by: spec.replaced_by,
    history: spec.history,
    arguments: spec.arguments?.map(argumentDocs),
  };
}

function argumentDocs(argument: ArgumentSpec): BuiltArgumentDocs {
  return {
    name: argument.name.toLowerCase(),
    type: argument.type,
    display_text: argument.arguments ? undefined : (argument.display ?? argument.name).toLowerCase(),
    key_spec_index: argument.key_spec_index,
    token: argument.token?.toUpperCase(),
    summary: argument.summary,
    since: argument.since,
    deprecated_since: argument.deprecated_since,
    flags: unlessEmpty((['optional', 'multiple', 'multiple_token'] as const).filter((flag) => argument[flag])),
    arguments: argument.arguments?.map(argumentDocs),
  };
}

function unlessEmpty(flags: readonly string[]): readonly string[] | undefined {
  return flags.length === 0 ? undefined : flags;
}
