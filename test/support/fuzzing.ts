import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { GRAMMARS } from '../../generated/grammars.ts';
import { CONTRACTS } from '../../generated/validators.ts';
import { ReplyDecoder } from '../../src/core/resp/reply-decoder.ts';
import { fuzz } from '../../src/tools/fuzzer/fuzzer.ts';
import { Contracts } from '../../src/tools/validator/contract.ts';
import { startKvforge } from './servers.ts';
import { encodeRequest } from './test-client.ts';

/** Fuzzes one server or two, by their ports. */
export function fuzzPorts(ports, { timeoutMs = 30_000, ...options } = {}) {
  const endpoints = ports.map((port) => ({ host: '127.0.0.1', port, timeoutMs }));
  const contracts = new Contracts(CONTRACTS);
  return fuzz({ endpoints, grammars: GRAMMARS, contracts, protocol: 3, seed: 1, count: 2000, ...options });
}

/** The port of a server that lasts as long as the test. */
export async function ownServer(directives = {}) {
  const { port, close } = await startKvforge(directives);
  onTestFinished(close);
  return port;
}

/**
 * The port of a server with a planted fault. `tamper(request, { socket, die })` returns the request to pass on in its
 * place, or nothing to swallow it and all that follow on its connection.
 */
export async function tamperedServer(tamper) {
  const port = await ownServer();
  const sockets = new Set();
  const die = () => {
    proxy.close();
    for (const socket of sockets) socket.destroy();
  };
  const proxy = createServer({ noDelay: true }, (socket) => {
    const upstream = connect({ port, host: '127.0.0.1', noDelay: true });
    const decoder = new ReplyDecoder();
    let isStuck = false;
    sockets.add(socket);
    upstream.on('error', () => socket.destroy()).pipe(socket);
    socket.on('error', () => socket.destroy()).on('close', () => upstream.destroy());
    socket.on('data', (chunk) => {
      decoder.feed(chunk);
      for (let words = decoder.next(); words !== undefined && !isStuck; words = decoder.next()) {
        const request = tamper(words.map(String), { socket, die });
        isStuck = request === undefined;
        if (!isStuck) upstream.write(encodeRequest(request));
      }
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(die);
  return proxy.address().port;
}
