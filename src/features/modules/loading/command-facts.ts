import { textToBinary } from '../../../core/bytes/bytes.ts';
import type { ArgumentDocs, CommandDocs } from '../../../core/engine/commands/command-docs.ts';
import {
  ACL_CATEGORIES,
  CommandFlag,
  type CommandInfo,
  type KeySpecInfo,
} from '../../../core/engine/commands/command-info.ts';
import { type Reply, SetReply, statusSet } from '../../../core/resp/reply.ts';
import { ANY, toReply } from '../calls/replies.ts';
import type { BuiltArgumentDocs, CommandFacts } from './built.ts';

/** The command table's entry for a module's command. */
export function infoOf({ name, arity, flags, categories, tips, keyRange, keySpecs }: CommandFacts): CommandInfo {
  const wanted = flags.map((flag) => flag.replaceAll('_', ''));
  const bits = Object.entries(CommandFlag).filter(([flag]) => wanted.includes(flag.toUpperCase()));
  return {
    name,
    arity,
    flags: bits.reduce((sum: number, [, bit]) => sum | bit, CommandFlag.Module),
    categories: ACL_CATEGORIES.filter((category) => categories.includes(category)),
    traits: {},
    tips,
    keyRange,
    keySpecs: inBinary(keySpecs) as readonly KeySpecInfo[],
    keyGrammar: undefined,
  };
}

/** The reply to COMMAND DOCS, with the fields in Redis's order. */
export function docsOf(facts: CommandFacts, module: string): CommandDocs {
  const docs = inBinary(facts.docs);
  return {
    summary: docs.summary,
    since: docs.since,
    group: 'module',
    complexity: docs.complexity,
    module,
    doc_flags: docs.doc_flags && statusSet(docs.doc_flags),
    deprecated_since: docs.deprecated_since,
    replaced_by: docs.replaced_by,
    history: docs.history && new SetReply(docs.history),
    arguments: docs.arguments?.map(argumentDocs),
  };
}

export function schemaOf({ spec }: CommandFacts): Reply | undefined {
  return spec.reply_schema === undefined ? undefined : toReply(spec.reply_schema, ANY);
}

function argumentDocs({ flags, arguments: inner, ...facts }: BuiltArgumentDocs): ArgumentDocs {
  return { ...facts, flags: flags && statusSet(flags), arguments: inner?.map(argumentDocs) };
}

/** Copies plain data, converting each string from Unicode to binary. */
function inBinary<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data), (_, value: unknown) =>
    typeof value === 'string' ? textToBinary(value) : value,
  );
}
