import type { Bytes } from '../../../core/bytes/bytes.ts';
import { CommandFlag, type CommandInfo } from '../../../core/engine/commands/command-info.ts';
import { findKeys } from '../../../core/engine/commands/keys.ts';
import type { QueuedRequest } from '../../../core/engine/execution/transactions.ts';

/** The index of the key, for a command that always has exactly one. Otherwise zero. */
export function soleKeyIndex({ flags, keyRange }: CommandInfo): number {
  return (flags & CommandFlag.Movablekeys) === 0 && keyRange[0] === keyRange[1] ? keyRange[0] : 0;
}

/** The words that a request is routed by: its keys, or its shard channels. */
export function keysOf(request: QueuedRequest): Bytes[] {
  const { command, argv } = request;
  if (command.has(CommandFlag.Movablekeys)) return movableKeysOf(request);
  const [first, last, step] = command.info.keyRange;
  const end = last < 0 ? argv.length + last : Math.min(last, argv.length - 1);
  const keys: Bytes[] = [];
  for (let index = first; index > 0 && index <= end; index += step) keys.push(argv[index]);
  return keys;
}

function movableKeysOf({ command: { info }, argv }: QueuedRequest): Bytes[] {
  const found = findKeys(info, argv);
  const [{ findKeys: search }] = info.keySpecs;
  // If XREAD's keys and IDs do not pair up, the keys are unknown. Route nothing, and let the parser report it.
  const shares = search.type === 'range' ? Math.max(search.limit, 1) : 1;
  if (found.length > 0 && (argv.length - found[0].index) % shares !== 0) return [];
  return found.map(({ index }) => argv[index]);
}
