import type { ArgumentSpec } from '../spec/types.ts';
import type { CommandModel } from './command.ts';

/** `CONFIG GET` for `config|get`. */
export function spokenName(name: string): string {
  return name.toUpperCase().replace('|', ' ');
}

/** The command's name and its documented arguments. */
export function usageOf({ name, role, spec }: CommandModel): string {
  return `${spokenName(name)} ${role === 'container' ? '<subcommand>' : syntaxOf(spec.arguments)}`.trimEnd();
}

/** The documented arguments as a usage line, such as `<key> [NX|XX] [EX <seconds>]`. */
export function syntaxOf(args: readonly ArgumentSpec[] = []): string {
  return args.map(argumentSyntax).join(' ');
}

function argumentSyntax(argument: ArgumentSpec): string {
  const token = argument.token === '' ? '""' : argument.token?.toUpperCase();
  const standsAlone = argument.optional === true && token === undefined && !argument.multiple;
  const value = valueSyntax(argument, standsAlone);
  const first = [token, value].filter((part) => part).join(' ');
  const all = argument.multiple ? `${first} [${argument.multiple_token ? first : value} ...]` : first;
  return argument.optional ? `[${all}]` : all;
}

function valueSyntax({ type, name, display, arguments: children = [] }: ArgumentSpec, isBracketed: boolean): string {
  if (type === 'pure-token') return '';
  if (type === 'block') return syntaxOf(children);
  if (type !== 'oneof') return `<${display ?? name}>`;
  const branches = children.map(argumentSyntax).join('|');
  return isBracketed ? branches : `(${branches})`;
}
