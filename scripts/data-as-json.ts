// V8 reads JSON several times faster than the same data as code, and passes over a string that is not needed yet.

import { deepStrictEqual } from 'node:assert';
import { build } from 'esbuild';
import { docs } from '../generated/docs.ts';
import { REPLY_SCHEMAS } from '../generated/reply-schemas.ts';
import { SetReply, Status } from '../src/core/resp/reply.ts';

/** Its text goes into the bundle, so it may use nothing but the two classes. */
function reviveReply(_: string, value: { kind?: string; items: []; text: string } | null): unknown {
  if (value?.kind === 'set') return new SetReply(value.items);
  return value?.kind === 'status' ? new Status(value.text) : value;
}

function jsonLiteralOf(data: unknown): string {
  const json = JSON.stringify(data);
  deepStrictEqual(JSON.parse(json, reviveReply), data);
  return JSON.stringify(json);
}

async function commandsIn(table: string): Promise<unknown> {
  const { outputFiles } = await build({ entryPoints: [table], bundle: true, format: 'esm', write: false });
  const { COMMANDS }: { COMMANDS: object[] } = await import(
    `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
  );
  return COMMANDS.map((info) => Object.fromEntries(Object.entries(info).filter(([, value]) => value !== undefined)));
}

async function tableModule(path: string): Promise<string> {
  return `export const COMMANDS = JSON.parse(${jsonLiteralOf(await commandsIn(path))});`;
}

function docsModule(): string {
  return `import { SetReply, Status } from '../src/core/resp/reply.ts';
    export const docs = () => JSON.parse(${jsonLiteralOf(docs())}, ${reviveReply});`;
}

function replySchemasModule(): string {
  return `export const REPLY_SCHEMAS = new Map(JSON.parse(${jsonLiteralOf([...REPLY_SCHEMAS])}));`;
}

const CONVERTERS: readonly [path: RegExp, convert: (path: string) => string | Promise<string>][] = [
  [/generated[\\/]docs\.ts$/, docsModule],
  [/generated[\\/]reply-schemas\.ts$/, replySchemasModule],
  [/generated[\\/][\w-]+[\\/]table\.ts$/, tableModule],
];

/** The text that replaces a generated module that is nothing but data. Undefined for any other file. */
export async function dataModuleFor(path: string): Promise<string | undefined> {
  return CONVERTERS.find(([pattern]) => pattern.test(path))?.[1](path);
}
