import type { Argv } from '../../bytes/bytes.ts';
import { toInt64 } from '../../numbers/integer.ts';
import type { BeginSearch, CommandInfo, FindKeys, KeySpecInfo } from './command-info.ts';
import { findKeysByGrammar, type KeyPosition } from './key-grammar.ts';

export function hasKeys(info: CommandInfo): boolean {
  return info.keySpecs.some(namesKeys);
}

/**
 * Where a request's keys are, without parsing it: gates need them even if the options are wrong.
 * Returns none if the request does not fit the command's key specs.
 */
export function findKeys(info: CommandInfo, argv: Argv): KeyPosition[] {
  if (info.keyGrammar !== undefined) return findKeysByGrammar(info.keyGrammar, argv);
  const keys: KeyPosition[] = [];
  for (const spec of info.keySpecs.filter(namesKeys)) {
    const begin = searchBegin(spec.beginSearch, argv);
    // A list that may be left out, as PFMERGE's sources, must not hide the keys before it.
    if (begin === undefined || begin === argv.length) continue;
    const range = keyRange(spec.findKeys, argv, begin);
    if (range === undefined || range.last < range.first || range.last >= argv.length) return [];
    for (let index = range.first; index <= range.last; index += range.step) keys.push({ index, flags: spec.flags });
  }
  return keys;
}

function namesKeys(spec: KeySpecInfo): boolean {
  return !spec.flags.includes('not_key');
}

function searchBegin(search: BeginSearch, argv: Argv): number | undefined {
  if (search.type !== 'keyword') return search.type === 'index' ? search.index : undefined;
  const direction = Math.sign(search.startfrom);
  const from = direction > 0 ? search.startfrom : argv.length + search.startfrom;
  // The last word is not searched, because a keyword there has no key after it.
  for (let index = from; index >= 1 && index < argv.length - 1; index += direction) {
    if (argv[index].isToken(search.keyword)) return index + 1;
  }
  return undefined;
}

function keyRange(
  find: FindKeys,
  argv: Argv,
  begin: number,
): { first: number; last: number; step: number } | undefined {
  if (find.type === 'range') {
    const end = find.limit > 1 ? begin + Math.floor((argv.length - begin) / find.limit) : argv.length;
    return { first: begin, last: find.lastkey + (find.lastkey < 0 ? end : begin), step: find.keystep };
  }
  if (find.type === 'unknown' || begin + find.keynumidx >= argv.length) return undefined;
  const count = toInt64(argv[begin + find.keynumidx]);
  if (typeof count !== 'number') return undefined;
  const first = begin + find.firstkey;
  return { first, last: first + (count - 1) * find.keystep, step: find.keystep };
}
