import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';

const STANDARD_DESCRIPTORS = [0, 1, 2];

/** Keeps the server, and so its data, alive when its terminal or its standard output closes. */
export function outliveTerminal(): void {
  process.on('SIGHUP', () => undefined);
  for (const output of [process.stdout, process.stderr]) output.on('error', () => undefined);
  const terminals = STANDARD_DESCRIPTORS.filter(isatty);
  // At exit, Node 20 restores a terminal's modes and aborts if the terminal has hung up. It skips a closed descriptor.
  process.on('exit', () => {
    for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
  });
}
