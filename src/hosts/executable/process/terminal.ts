import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';

const STANDARD_DESCRIPTORS = [0, 1, 2];

/** A terminal that closes must not take the data with it, and neither must the output going away. */
export function outliveTerminal(): void {
  process.on('SIGHUP', () => undefined);
  for (const output of [process.stdout, process.stderr]) output.on('error', () => undefined);
  const terminals = STANDARD_DESCRIPTORS.filter(isatty);
  // Node 20 restores a terminal's modes at exit, and aborts if it has hung up. It skips one that is closed.
  process.on('exit', () => {
    for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
  });
}
