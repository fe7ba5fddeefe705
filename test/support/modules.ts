import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { checkModuleSpecs } from '../../codegen/module/checks.ts';
import { generateModule } from '../../codegen/module/generate.ts';
import { checkSpecs } from '../../codegen/spec/check.ts';
import { loadSpecs } from '../../codegen/spec/load.ts';
import { ROOT } from './run-module.ts';
import { startKvforge } from './servers.ts';
import { keySpec } from './spec-folder.ts';
import { TestClient } from './test-client.ts';

export const KIT = join(ROOT, 'dist/lib/module-kit');

/** A module's spec. */
export const spec = (arity, fields = {}) => ({
  summary: 'Does a thing.',
  group: 'module',
  since: '1.0.0',
  arity,
  ...fields,
});

const KEY = { name: 'key', type: 'key', key_spec_index: 0 };
const WORDS = { name: 'word', type: 'string', scalar: 'text', optional: true, multiple: true };
const withKey = (flags, keyFlags) =>
  spec(-2, { command_flags: flags, key_specs: [keySpec(...keyFlags)], arguments: [KEY, WORDS] });

/** What a build generates for these specs, by command: `defineModule`, `CommandError`, `status` and `commandsOf`. */
export function generated(name, specs) {
  const folder = mkdtempSync(join(tmpdir(), 'kvforge-module-'));
  try {
    mkdirSync(join(folder, 'commands'));
    for (const [index, [command, one]] of Object.entries(specs).entries()) {
      const [key, container] = command.split('|').reverse();
      writeFileSync(join(folder, `commands/${index}.json`), JSON.stringify({ [key]: { ...one, container } }));
    }
    const loaded = loadSpecs(join(folder, 'commands'));
    expect([...loaded.faults, ...checkSpecs(loaded.specs), ...checkModuleSpecs(loaded.specs)]).toEqual([]);
    cpSync(join(KIT, 'runtime.mjs'), join(folder, 'kvforge/runtime.mjs'));
    for (const [file, text] of generateModule({ name, version: 7 }, loaded.specs))
      writeFileSync(join(folder, file), text);
    const stdin = { contents: "export * from './index.js'; export * from './client.js';", resolveDir: folder };
    buildSync({ stdin, bundle: true, platform: 'node', outfile: join(folder, 'all.cjs') });
    return createRequire(import.meta.url)(join(folder, 'all.cjs'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const PROBE = generated('probe', {
  'probe.read': withKey(['READONLY'], ['RO', 'ACCESS']),
  'probe.write': withKey(['WRITE', 'DENYOOM'], ['RW', 'UPDATE']),
  'probe.block': withKey(['WRITE', 'BLOCKING'], ['RW', 'UPDATE']),
});

/** A module with the commands PROBE.READ, .WRITE and .BLOCK, which each take a key and any words. */
export function probe({ setup, read = () => null, write = () => null, block = () => null }) {
  return PROBE.defineModule({ setup, commands: { 'probe.read': read, 'probe.write': write, 'probe.block': block } });
}

/** A list of strings that changes in place. */
export const NOTES = {
  name: 'notes-Lst',
  version: 2,
  save(notes, output) {
    output.integer(notes.length);
    for (const note of notes) output.string(note);
  },
  load: (input) => Array.from({ length: input.integer() }, () => input.string()),
};

/** PROBE.WRITE appends its words to the notes, or deletes them if it has none. PROBE.READ gives them. */
export function notesModule(type = NOTES, options = () => ({})) {
  const append = (words, notes = []) => (notes.push(...words) && words.length > 0 ? notes : null);
  return probe({
    setup: (host) => host.addType(type),
    read: ({ db }, { key }) => db.read(key, type) ?? null,
    write: ({ db }, { key, words }) => db.update(key, type, (notes) => append(words, notes), options(key, words)),
  });
}

/** A server with these modules and one client, for as long as the test lasts. `propagated` has each unit's commands. */
export async function startWith(modules, directives = {}, options = {}) {
  const orders = [modules].flat().map((module) => ({ path: '', args: [], module }));
  const all = { 'enable-debug-command': 'yes', 'enable-module-command': 'yes', ...directives };
  const running = await startKvforge(all, { ...options, modules: orders });
  onTestFinished(running.close);
  const connect = (protocol = 3) => TestClient.connect(running.port, protocol);
  const propagated = [];
  running.server.engine.effects.addSink((unit) => propagated.push(unit.map(({ argv }) => argv.join(' '))));
  return { ...running, connect, propagated, client: await connect() };
}
