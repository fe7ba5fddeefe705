import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs TypeScript in a process of its own, with V8's `%` functions allowed. Imports start at the project's root. */
export function runSnippet(contents: string, input: string = ''): { status: number | null; stdout: string } {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT, loader: 'ts' },
    bundle: true,
    platform: 'node',
    write: false,
  });
  const { status, stdout } = spawnSync(process.execPath, ['--allow-natives-syntax', '-e', outputFiles[0].text], {
    input,
    encoding: 'utf8',
  });
  return { status, stdout };
}
