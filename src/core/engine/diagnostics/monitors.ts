import type { Argv, Bytes } from '../../bytes/bytes.ts';
import { freeze } from '../../resp/encoder.ts';
import { Status } from '../../resp/reply.ts';
import type { HeapGuard } from '../../store/heap/heap-guard.ts';
import type { Client } from '../clients/client.ts';
import type { ClientStateOwner } from '../clients/clients.ts';
import { redactRequest } from '../commands/redaction.ts';
import type { Gate, Gates } from '../execution/gates.ts';
import { keepFromKeys } from '../execution/keyless-gate.ts';
import type { Time } from '../time.ts';

/** Escaping makes a byte up to four characters, and a line must stay well within what a string can hold. */
const SHOWN_BYTES = 16 * 1024 * 1024;
const HEAP_PER_SHOWN_BYTE = 32;
const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\x07': '\\a',
  '\b': '\\b',
};
const NO_KEYS_FOR_MONITORS: Gate = keepFromKeys((client) => client.isMonitor);

/** The clients that have sent MONITOR. */
export class Monitors implements ClientStateOwner {
  isInUse = false;
  private readonly clients = new Set<Client>();
  private readonly time: Time;
  private readonly gates: Gates;
  private readonly shownBytes: number;

  constructor(time: Time, gates: Gates, heap: HeapGuard) {
    this.shownBytes = Math.floor(heap.budgetFor(SHOWN_BYTES * HEAP_PER_SHOWN_BYTE) / HEAP_PER_SHOWN_BYTE);
    this.time = time;
    this.gates = gates;
  }

  add(client: Client): void {
    this.clients.add(client);
    this.update(client);
  }

  forget(client: Client): void {
    if (this.clients.delete(client)) this.update(client);
  }

  show({ db, link, isScript }: Client, argv: Argv): void {
    const microseconds = this.time.nowInMicroseconds;
    const stamp = `${Math.floor(microseconds / 1e6)}.${String(microseconds % 1e6).padStart(6, '0')}`;
    const source = isScript
      ? link.address || 'lua'
      : link.address.replace(/^(\/.*):0$/s, 'unix:$1').replace(/[\r\n]/g, ' ');
    const line = freeze(
      new Status(`${stamp} [${db.id} ${source}] ${quotedWords(redactRequest(argv), this.shownBytes)}`),
      2,
    );
    for (const client of this.clients) client.push(line);
  }

  private update(client: Client): void {
    client.isMonitor = this.clients.has(client);
    this.isInUse = this.clients.size > 0;
    this.gates.set('monitor', this.isInUse ? NO_KEYS_FOR_MONITORS : undefined);
  }
}

function quotedWords(argv: Argv, mostBytes: number): string {
  const words: string[] = [];
  let room = mostBytes;
  for (const word of argv) {
    words.push(quoted(word.slice(0, Math.min(word.length, room))));
    room -= word.length + 1;
    if (room < 0) return `${words.join(' ')} ...`;
  }
  return words.join(' ');
}

function quoted(word: Bytes): string {
  const escaped = (character: string): string =>
    ESCAPES[character] ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `"${word.toString().replace(/[^ -~]|["\\]/g, escaped)}"`;
}
