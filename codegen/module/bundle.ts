import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Message, type Plugin } from 'esbuild-wasm';
import { decodeTextFile } from '../../src/core/text/decode-file.ts';
import { BANNER } from '../../src/features/modules/loading/built.ts';
import type { SpecFault } from '../spec/types.ts';

const META_URL = '__moduleUrl';

/** esbuild takes every file for UTF-8. */
const decodeSources: Plugin = {
  name: 'decode-sources',
  setup(bundler) {
    bundler.onLoad({ filter: /\.([cm]?[jt]s|json)$/ }, ({ path }) => {
      const contents = decodedIfNeeded(path);
      return contents && { contents, loader: 'default' };
    });
  },
};

/** One CommonJS file with all that the entry imports, because a server loads a module synchronously. */
export async function bundleModule(directory: string, entry: string): Promise<{ text?: string; faults: SpecFault[] }> {
  try {
    const { outputFiles, warnings } = await build({
      absWorkingDir: directory,
      entryPoints: [`./${entry}`],
      bundle: true,
      write: false,
      format: 'cjs',
      platform: 'node',
      target: 'node20',
      supported: { 'dynamic-import': false },
      banner: {
        js: `${BANNER}\n'use strict';\nconst ${META_URL} = require('node:url').pathToFileURL(__filename).href;`,
      },
      define: { 'import.meta.url': META_URL, 'import.meta.filename': '__filename', 'import.meta.dirname': '__dirname' },
      plugins: [decodeSources],
      tsconfigRaw: decodedTsconfig(directory),
      logLevel: 'silent',
    });
    return { text: outputFiles[0].text, faults: warnings.map((message) => toFault('warning', message, entry)) };
  } catch (thrown) {
    if (!(thrown instanceof Error && 'errors' in thrown && Array.isArray(thrown.errors))) throw thrown;
    return { faults: thrown.errors.map((message: Message) => toFault('error', message, entry)) };
  }
}

/** Undefined where esbuild can read the file itself. */
function decodedTsconfig(directory: string): string | undefined {
  const path = join(directory, 'tsconfig.json');
  return existsSync(path) ? decodedIfNeeded(path)?.toString() : undefined;
}

function decodedIfNeeded(path: string): Buffer | undefined {
  const content = readFileSync(path);
  const decoded = decodeTextFile(content);
  return decoded === content ? undefined : decoded;
}

function toFault(severity: SpecFault['severity'], { text, location }: Message, entry: string): SpecFault {
  const place = location === null ? '' : `line ${location.line}, column ${location.column + 1}`;
  return { severity, file: location?.file ?? entry, place, cause: text };
}
