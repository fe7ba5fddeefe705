import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts as long as the test. Text and bytes are written as they are, anything else as JSON. */
export function specFolder(files: Record<string, unknown>): string {
  const folder = mkdtempSync(join(tmpdir(), 'kvforge-specs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
  return folder;
}

/** A valid command without arguments, changed by `fields`. */
export function commandSpec(fields: object = {}): object {
  return { summary: 'Does a thing.', group: 'generic', since: '1.0.0', arity: 1, ...fields };
}

export function keySpec(...flags: string[]): object {
  return { flags, begin_search: { index: { pos: 1 } }, find_keys: { range: { lastkey: 0, step: 1, limit: 0 } } };
}
