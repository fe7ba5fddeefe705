import { type CommandModel, modelCommands } from '../model/command.ts';
import { spokenName, usageOf } from '../model/syntax.ts';
import { compareText } from '../spec/faults.ts';
import type { LoadedSpec } from '../spec/types.ts';
import { anchorOf, code, codeBlock, plain, prose } from './markdown.ts';
import { replyList } from './replies.ts';

const HEADER = '<!-- Generated from commands/ by `make generate`. Do not edit. -->';
const INTRODUCTION = `In a syntax line, \`<key>\` is a value, \`[...]\` is optional and \`|\` separates choices. "Since" and the history give
versions of Redis. Replies are shown as RESP3 sends them, and any command may answer with an error instead.`;
const USAGE_WIDTH = 100;

/** The command reference: the text of an index and of a page for each group, by file name. */
export function referencePages(specs: readonly LoadedSpec[]): Map<string, string> {
  const commands = modelCommands(specs).sort((left, right) =>
    compareText(spokenName(left.name), spokenName(right.name)),
  );
  const index = ['# Command reference', INTRODUCTION];
  const pages = new Map<string, string>();
  for (const group of [...new Set(commands.map((command) => command.group))].sort(compareText)) {
    const members = commands.filter((command) => command.group === group);
    const title = group[0].toUpperCase() + group.slice(1).replaceAll('-', ' ');
    const entries = members.map((command) => `- ${linkTo(command)}: ${prose(command.spec.summary)}`);
    index.push(`## [${title}](${group}.md)`, entries.join('\n'));
    pages.set(`${group}.md`, page([`# ${title} commands`, '[All commands](README.md)', ...members.flatMap(section)]));
  }
  return pages.set('README.md', page(index));
}

function page(blocks: readonly string[]): string {
  return `${[HEADER, ...blocks].join('\n\n')}\n`;
}

function linkTo({ name, group }: CommandModel): string {
  return `[${plain(spokenName(name))}](${group}.md#${anchorOf(spokenName(name))})`;
}

function section(command: CommandModel): string[] {
  const { name, spec } = command;
  const { reply_schema: schema, history = [] } = spec;
  const changes = history.map(([version, change]) => `- ${version}: ${prose(change)}`);
  return [
    `## ${plain(spokenName(name))}`,
    prose(spec.summary),
    codeBlock(wrapped(usageOf(command))),
    facts(command).join('\n'),
    ...(schema ? [schema.repeated ? 'Replies, any number to a request:' : 'Reply:', replyList(schema).join('\n')] : []),
    ...(changes.length > 0 ? ['History:', changes.join('\n')] : []),
  ];
}

function facts({ spec, categories, subcommands }: CommandModel): string[] {
  const replacement = spec.replaced_by === undefined ? '' : `; use ${prose(spec.replaced_by)}`;
  const byLabel = {
    Since: spec.since,
    Deprecated: spec.deprecated_since && `since ${spec.deprecated_since}${replacement}`,
    Complexity: spec.complexity && prose(spec.complexity),
    'ACL categories': categories.map((category) => code(`@${category}`)).join(', '),
    Subcommands: subcommands.map(linkTo).join(', '),
  };
  return Object.entries(byLabel).flatMap(([label, text]) => (text ? [`- ${label}: ${text}`] : []));
}

/** Breaks a long usage line before a bracket, and indents what follows. */
function wrapped(usage: string): string[] {
  const [first, ...words] = usage.split(/ (?=[[(])/);
  const lines = [first];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length >= USAGE_WIDTH) lines.push('');
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}
