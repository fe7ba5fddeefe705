// The bus and the membership logic are a file of their own, so that a server outside cluster mode never parses them.

import type { Plugin } from 'esbuild';
import { bundle } from './bundle.ts';

const ENTRY = 'src/server/cluster/runtime.ts';
const FILE = 'cluster.cjs';
/** A second copy of these would have classes and timers of its own. */
const NOT_TO_BE_COPIED = /^src\/(resp\/|engine\/|server\/real-time)/;

/** Turns the `import()` of the entry into a `require` of the file, which also works under Jest. */
export const useClusterBundle: Plugin = {
  name: 'use-cluster-bundle',
  setup(build) {
    build.onResolve({ filter: /^\.\/cluster\.cjs$/ }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /server[\\/]cluster[\\/]runtime\.ts$/ }, () => ({
      contents: `export const { ClusterRuntime } = require('./${FILE}');`,
    }));
  },
};

export async function buildClusterBundle(outdir: string): Promise<void> {
  const { inputs } = await bundle('cjs', { entryPoints: [ENTRY], outfile: `${outdir}/${FILE}` });
  const copied = Object.keys(inputs).filter((path) => NOT_TO_BE_COPIED.test(path));
  if (copied.length > 0) throw new Error(`${ENTRY} may import only the types of ${copied.join(', ')}`);
}
