// V8 reads JSON several times faster than the same data as code, and passes over a string that is not needed yet.

import { deepStrictEqual } from 'node:assert';
import { build, type Plugin } from 'esbuild';
import { docs } from '../generated/docs.ts';
import { REPLY_SCHEMAS } from '../generated/reply-schemas.ts';
import { SetReply, Status } from '../src/resp/reply.ts';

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

/** Replaces the generated modules that are nothing but data. */
export const dataAsJson: Plugin = {
  name: 'data-as-json',
  setup({ onLoad }) {
    onLoad({ filter: /generated[\\/]docs\.ts$/ }, () => ({
      contents: `import { SetReply, Status } from '../src/resp/reply.ts';
        export const docs = () => JSON.parse(${jsonLiteralOf(docs())}, ${reviveReply});`,
    }));
    onLoad({ filter: /generated[\\/]reply-schemas\.ts$/ }, () => ({
      contents: `export const REPLY_SCHEMAS = new Map(JSON.parse(${jsonLiteralOf([...REPLY_SCHEMAS])}));`,
    }));
    onLoad({ filter: /generated[\\/][\w-]+[\\/]table\.ts$/ }, async ({ path }) => ({
      contents: `export const COMMANDS = JSON.parse(${jsonLiteralOf(await commandsIn(path))});`,
    }));
  },
};
