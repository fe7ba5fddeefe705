import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const ROOT = join(import.meta.dirname, '../..');

/** Runs a program to its end. Unless it exits with 0 by itself and in time, this throws with all that it wrote. */
export async function run(program, args, options = {}) {
  try {
    return await promisify(execFile)(program, args, { cwd: ROOT, timeout: 50_000, maxBuffer: 2 ** 26, ...options });
  } catch (error) {
    throw new Error(`${error.killed ? 'It did not end. ' : ''}${error.message}\n${error.stdout}`);
  }
}

/** Runs an ES module in a process of its own. Its `kvforge` is the built package. */
export const runModule = (source) => run(process.execPath, ['--input-type=module', '--eval', source]);
