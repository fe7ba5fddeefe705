import { onTestFinished } from 'vitest';
import { KVFORGE_SERVER, startProcess } from './servers.ts';
import { TestClient } from './test-client.ts';

/** Set KVFORGE_NODE to the path of another Node to run the server on that. */
const NODE = process.env.KVFORGE_NODE ?? process.execPath;

/** Matches each of the errors with which the server refuses to fill its heap. */
export const HEAP_ERROR = /^OOM .*--max-old-space-size/;

/** The executable with a heap of so many megabytes, and a client of it. Both end with the test. */
export async function startWithHeap(megabytes, directives = {}) {
  const server = await startProcess([NODE, `--max-old-space-size=${megabytes}`, KVFORGE_SERVER], directives);
  onTestFinished(server.close);
  return { ...server, client: await TestClient.connect(server.port) };
}
