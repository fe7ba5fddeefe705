import type { CommandTraits } from '../../generated/traits.ts';
import {
  ACL_CATEGORIES,
  type AclCategory,
  type BeginSearch,
  type FindKeys,
  type KeySpecInfo,
} from '../../src/core/engine/commands/command-info.ts';
import { KEY_FLAGS } from '../../src/core/engine/commands/key-flags.ts';
import { type Term, termsOf } from '../grammar/grammar.ts';
import { camelCase, pascalCase } from '../names.ts';
import type { CommandSpec, KeySpec, LoadedSpec } from '../spec/types.ts';
import { runTimeTraits } from './traits.ts';

/** A spec with the facts that follow from it. */
export interface CommandModel {
  /** `get`, `config|get`. */
  readonly name: string;
  /** The spec's path from the commands folder. */
  readonly file: string;
  readonly spec: CommandSpec;
  readonly group: string;
  /** `ConfigGet`, the stem of generated names. */
  readonly typeName: string;
  /** `configGet`, the name of the client's method. */
  readonly methodName: string;
  /** A container only holds subcommands, and a HELP subcommand is answered by generated text. */
  readonly role: 'handled' | 'container' | 'help';
  /** How many words the name takes. */
  readonly nameWords: number;
  readonly terms: readonly Term[];
  /** In upper case, with the derived MOVABLEKEYS. */
  readonly flags: readonly string[];
  /** In upper case, with the derived DEPRECATED. */
  readonly docFlags: readonly string[];
  /** Its container's and its own. */
  readonly traits: CommandTraits;
  readonly categories: readonly AclCategory[];
  readonly keySpecs: readonly KeySpecInfo[];
  readonly keyRange: readonly [first: number, last: number, step: number];
  readonly subcommands: readonly CommandModel[];
}

export function modelCommands(specs: readonly LoadedSpec[]): CommandModel[] {
  return specs.map((loaded) => modelCommand(loaded, specs));
}

function modelCommand({ name, file, spec }: LoadedSpec, all: readonly LoadedSpec[]): CommandModel {
  const subcommands = all.filter((other) => other.name.startsWith(`${name}|`)).map((other) => modelCommand(other, []));
  const container = all.find((other) => name.startsWith(`${other.name}|`));
  const keySpecs = (spec.key_specs ?? []).map(toKeySpecInfo);
  const { keyRange, isComplete } = legacyKeyRange(keySpecs);
  const flags = [...(spec.command_flags ?? []), ...(isComplete ? [] : ['MOVABLEKEYS'])];
  const isContainer = subcommands.length > 0 && Math.abs(spec.arity) > 1;
  return {
    name,
    file,
    spec,
    group: spec.group.replaceAll('_', '-'),
    typeName: pascalCase(name),
    methodName: camelCase(name),
    role: isContainer ? 'container' : name.endsWith('|help') ? 'help' : 'handled',
    nameWords: spec.container === undefined ? 1 : 2,
    terms: termsOf(spec),
    flags,
    docFlags: [...new Set([...(spec.deprecated_since === undefined ? [] : ['DEPRECATED']), ...(spec.doc_flags ?? [])])],
    traits: runTimeTraits(spec, container?.spec),
    categories: categoriesOf(spec.acl_categories ?? [], flags),
    keySpecs,
    keyRange,
    subcommands,
  };
}

const IMPLIED_CATEGORIES: Readonly<Record<string, readonly AclCategory[]>> = {
  WRITE: ['write'],
  READONLY: ['read'],
  ADMIN: ['admin', 'dangerous'],
  PUBSUB: ['pubsub'],
  FAST: ['fast'],
  BLOCKING: ['blocking'],
};

function categoriesOf(stated: readonly string[], flags: readonly string[]): AclCategory[] {
  const found = new Set([
    ...stated.map((name) => name.toLowerCase()),
    ...flags.flatMap((flag) => IMPLIED_CATEGORIES[flag] ?? []),
  ]);
  // A read-only script can do more than the @read category is meant to allow.
  if (found.has('scripting') && !stated.includes('READ')) found.delete('read');
  if (!found.has('fast')) found.add('slow');
  return ACL_CATEGORIES.filter((category) => found.has(category));
}

function toKeySpecInfo({ notes, flags, begin_search: begin, find_keys: find }: KeySpec): KeySpecInfo {
  let beginSearch: BeginSearch = { type: 'unknown' };
  if ('index' in begin) beginSearch = { type: 'index', index: begin.index.pos };
  if ('keyword' in begin) {
    beginSearch = { type: 'keyword', keyword: begin.keyword.keyword.toUpperCase(), startfrom: begin.keyword.startfrom };
  }
  let findKeys: FindKeys = { type: 'unknown' };
  if ('range' in find) {
    findKeys = { type: 'range', lastkey: find.range.lastkey, keystep: find.range.step, limit: find.range.limit };
  }
  if ('keynum' in find) {
    const { keynumidx, firstkey, step } = find.keynum;
    findKeys = { type: 'keynum', keynumidx, firstkey, keystep: step };
  }
  return { notes, flags: KEY_FLAGS.filter((flag) => flags.includes(flag.toUpperCase())), beginSearch, findKeys };
}

/** Joins the key specs that lie end to end at fixed places. If any is left over, the command has movable keys. */
function legacyKeyRange(specs: readonly KeySpecInfo[]): Pick<CommandModel, 'keyRange'> & { isComplete: boolean } {
  let keyRange: CommandModel['keyRange'] = [0, 0, 0];
  let joined = 0;
  for (const { beginSearch, findKeys } of specs) {
    if (beginSearch.type !== 'index' || findKeys.type !== 'range') continue;
    const { index } = beginSearch;
    const [first, previousLast]: readonly number[] = keyRange;
    if ((specs.length > 1 && findKeys.keystep !== 1) || (joined > 0 && index !== previousLast + 1)) continue;
    keyRange = [first || index, findKeys.lastkey + (findKeys.lastkey < 0 ? 0 : index), findKeys.keystep];
    joined++;
  }
  return { keyRange, isComplete: joined === specs.length && !specs.some(({ flags }) => flags.includes('incomplete')) };
}
