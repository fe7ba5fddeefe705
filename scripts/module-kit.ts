import { cpSync } from 'node:fs';
import { build } from 'esbuild';
import { copyDeclarations } from './declarations.ts';

/** What `kvforge build` copies into a module's folder. The declarations must have been emitted. */
export async function buildModuleKit(outdir: string): Promise<void> {
  await build({
    entryPoints: ['src/features/modules/runtime/index.ts'],
    outfile: `${outdir}/runtime.mjs`,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
  });
  copyDeclarations(outdir, ['src/features/modules/api/index.ts', 'src/features/modules/runtime/replies.ts']);
  cpSync('schemas', `${outdir}/schemas`, { recursive: true });
}
