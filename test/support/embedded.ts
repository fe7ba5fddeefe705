import { onTestFinished } from 'vitest';
import { createServer } from '../../src/index.ts';
import { TestClient } from './test-client.ts';

/** A server made through the public API, with one client connected. It closes when the current test ends. */
export async function startEmbedded(options = {}) {
  const server = await createServer(options);
  onTestFinished(() => server.close());
  const connect = () => TestClient.connect(server.port);
  return { server, connect, client: await connect() };
}
