import { build, type Plugin } from 'esbuild';
import { dataModuleFor } from './data-as-json.ts';

const dataAsJson: Plugin = {
  name: 'data-as-json',
  setup({ onLoad }) {
    onLoad({ filter: /generated/ }, async ({ path }) => {
      const contents = await dataModuleFor(path);
      return contents === undefined ? undefined : { contents };
    });
  },
};

/** Bundles the command line for Node 20, and leaves dependencies to be imported. Each of its commands loads its own part. */
export async function bundleCommandLine(entry: string, outdir: string): Promise<void> {
  await build({
    entryPoints: [entry],
    outdir,
    plugins: [dataAsJson],
    format: 'esm',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    packages: 'external',
    loader: { '.hbs': 'text' },
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
  });
}
