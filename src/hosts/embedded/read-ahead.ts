/**
 * Reads the package's remaining chunk files into memory, without running them. A server that must save its data later
 * cannot count on those files still being there: `npm ci` removes them under a running program.
 */
export function readAllChunks(): void {
  // Run from source, every module is loaded already. The build replaces this file: see scripts/chunks.ts.
}
