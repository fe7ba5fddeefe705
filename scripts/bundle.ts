import { writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Metafile, transform } from 'esbuild';
import { dataAsJson } from './data-as-json.ts';

type Inputs = Pick<BuildOptions, 'entryPoints' | 'stdin' | 'outdir' | 'outfile' | 'plugins'>;

/** A server starts without these, and each takes milliseconds to load. */
const DEFERRED = /^const (\w+) = (require\("(?:\.\/client-core\.cjs|node:v8|node:worker_threads)"\));$/gm;

/** Bundles our own code for Node 20, and leaves dependencies to be imported. */
export async function bundle(format: 'esm' | 'cjs', options: Inputs): Promise<Metafile> {
  const { outputFiles, metafile } = await build<BuildOptions & { write: false; metafile: true }>({
    ...options,
    plugins: [dataAsJson, ...(options.plugins ?? [])],
    format,
    outExtension: { '.js': format === 'esm' ? '.mjs' : '.cjs' },
    define: format === 'esm' ? {} : { 'import.meta.url': 'undefined' },
    bundle: true,
    splitting: format === 'esm',
    packages: 'external',
    loader: { '.hbs': 'text' },
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
    metafile: true,
    write: false,
  });
  for (const { path, text } of outputFiles) writeFileSync(path, await shorten(deferRequires(restoreConstants(text))));
  return metafile;
}

function deferRequires(text: string): string {
  return text.replace(DEFERRED, 'let $1 = new Proxy({}, { get: (_, name) => ($1 = $2)[name] });');
}

/** Parsing is half of what starting a server costs. Names stay, for stack traces. */
async function shorten(text: string): Promise<string> {
  return (await transform(text, { minifyWhitespace: true, minifySyntax: true, lineLimit: 200, target: 'node20' })).code;
}

/**
 * Bundling turns top-level constants and classes into `var`, which V8 must read and check at each use, as it does a
 * declared function. The source assigns to none of them twice, so they can all be constants.
 */
function restoreConstants(text: string): string {
  const aliases: string[] = [];
  const renamed = text.replace(/^((?:async )?function\*? )([\w$]+)\(/gm, (_, keyword: string, name: string) => {
    aliases.push(`const ${name} = ${name}$;`);
    return `${keyword}${name}$(`;
  });
  return renamed
    .replace(/^var ([\w$]+ = )/gm, 'const $1')
    .replace(/^(?:"use strict";\n)?/, (directive) => `${directive}${aliases.join('')}\n`);
}
