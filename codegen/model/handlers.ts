import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** A handler in the server's source. */
export interface HandlerSite {
  /** `get`, `config|get`. */
  readonly command: string;
  readonly exportName: string;
  /** The path from src/, without its ending. */
  readonly module: string;
  /** Whose commands are loaded together, such as `list` or `acl`. */
  readonly group: string;
  /** Its file converts or compares words of a request, which is a parser's job. */
  readonly parsesWords: boolean;
}

const DECLARATION = /^export const (\w+): Handler<\s*'([^']+)'/gm;
/** The group is the folder below `core/handlers`, or else the one that holds the `handlers` folder. */
const GROUP = /^core\/handlers\/([\w-]+)\/|([\w-]+)\/handlers\//;
const PARSING = /\.isToken\(|\b(parse(Integer|Int|StreamId|ScoreBound|LexBound)|toInt64)\(/;

/** Finds handlers by their annotation, so that a new one has to be listed nowhere. */
export function findHandlers(folder: string): HandlerSite[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll(sep, '/'));
  return files.sort().flatMap((file) => {
    const match = GROUP.exec(file);
    if (match === null || !file.endsWith('.ts')) return [];
    const source = readFileSync(join(folder, file), 'utf8');
    const declarations = [...source.matchAll(DECLARATION)];
    const module = file.replace(/\.ts$/, '');
    return declarations.map(([, exportName, command]) => ({
      command,
      exportName,
      module,
      group: match[1] ?? match[2],
      parsesWords: PARSING.test(source),
    }));
  });
}

/** Says what is wrong unless each of the commands has exactly one handler, and each handler a command. */
export function checkHandlers(sites: readonly HandlerSite[], commands: readonly string[]): string[] {
  const missing = commands
    .filter((name) => !sites.some(({ command }) => command === name))
    .map(
      (name) =>
        `'${name}' has no handler. Export a constant of the type Handler<'${name}'> from a handlers folder in src/.`,
    );
  const surplus = sites.flatMap(({ command, module }, index) => {
    if (!commands.includes(command))
      return `src/${module}.ts has a handler for '${command}', which has no spec in commands/.`;
    const first = sites.findIndex((other) => other.command === command);
    return first === index
      ? []
      : `src/${module}.ts has a second handler for '${command}', after src/${sites[first].module}.ts.`;
  });
  return [...missing, ...surplus];
}
