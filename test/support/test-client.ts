import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, vi } from 'vitest';
import { splitWords } from '../../src/core/bytes/split-words.ts';
import { ReplyDecoder } from '../../src/core/resp/reply-decoder.ts';
import { lower, plain } from './replies.ts';

/** A request is a line as for redis-cli, or an array of words. Strings are binary: one character a byte. */
export function encodeRequest(request) {
  const words = typeof request === 'string' ? splitWords(request) : request.map(String);
  return Buffer.from(`*${words.length}\r\n${words.map((word) => `$${word.length}\r\n${word}\r\n`).join('')}`, 'latin1');
}

/** Repeats a check until it stops throwing. */
export const waitFor = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

/** A client that hides nothing: replies keep their wire types, and errors are values. */
export class TestClient {
  protocol = 2;
  #replies = [];
  #readers = [];
  #isClosed = false;

  /** `target` is a port on loopback or the path of a Unix socket. */
  static async connect(target, protocol = 2) {
    const client = new TestClient(typeof target === 'number' ? connect(target, '127.0.0.1') : connect(target));
    await once(client.socket, 'connect');
    if (protocol === 3) await client.call('HELLO 3');
    client.protocol = protocol;
    return client;
  }

  constructor(socket) {
    const decoder = new ReplyDecoder();
    this.socket = socket.setNoDelay(true);
    this.closed = new Promise((resolve) => socket.on('close', resolve));
    socket.on('error', () => socket.destroy());
    socket.on('data', (chunk) => {
      decoder.feed(chunk);
      for (let reply = decoder.next(); reply !== undefined; reply = decoder.next()) {
        if (this.#readers.length > 0) this.#readers.shift().resolve(plain(reply));
        else this.#replies.push(plain(reply));
      }
    });
    socket.on('close', () => {
      this.#isClosed = true;
      for (const { reject } of this.#readers.splice(0)) reject(new Error('The connection closed'));
    });
  }

  send(request) {
    this.socket.write(encodeRequest(request));
  }

  sendRaw(binary) {
    this.socket.write(Buffer.from(binary, 'latin1'));
  }

  /** The next reply or push. */
  async read() {
    if (this.#replies.length > 0) return this.#replies.shift();
    if (this.#isClosed) throw new Error('The connection closed');
    return new Promise((resolve, reject) => this.#readers.push({ resolve, reject }));
  }

  call(request) {
    this.send(request);
    return this.read();
  }

  /** Sends all the requests at once. */
  pipeline(requests) {
    this.socket.write(Buffer.concat(requests.map(encodeRequest)));
    return Promise.all(requests.map(() => this.read()));
  }

  async expectNext(expected, label = 'the next reply') {
    const actual = await this.read();
    expect(actual, label).toEqual(lower(expected, this.protocol, actual));
  }

  /** Each step is `[request, expected reply]`. A step without a reply only must not fail. */
  async transcript(steps) {
    for (const step of steps) {
      const label = [step[0]].flat().join(' ').slice(0, 200);
      this.send(step[0]);
      if (step.length > 1) await this.expectNext(step[1], label);
      else expect((await this.read())?.error, label).toBeUndefined();
    }
  }

  /** Waits until the request gets this reply. */
  async until(request, expected) {
    await waitFor(() => this.transcript([[request, expected]]));
  }

  /** The fields of INFO. */
  async info(section = 'everything') {
    const reply = await this.call(['INFO', section]);
    return Object.fromEntries(
      [...(reply.verbatim ?? reply).matchAll(/^([^#:\r\n]+):(.*)$/gm)].map(([, name, value]) => [name, value]),
    );
  }

  async close() {
    this.socket.destroy();
    await this.closed;
  }
}
