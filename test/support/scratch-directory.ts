import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An empty folder that is removed when the current test ends. */
export function scratchDirectory(): string {
  const path = realpathSync.native(mkdtempSync(join(tmpdir(), 'kvforge-')));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}
