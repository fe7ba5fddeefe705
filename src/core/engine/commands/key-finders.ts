import type { Argv } from '../../bytes/bytes.ts';
import type { KeyFinderName, KeyFlag, KeySpecInfo } from './command-info.ts';

export interface KeyPosition {
  readonly index: number;
  readonly flags: readonly KeyFlag[];
}

type KeyFinder = (argv: Argv, specs: readonly KeySpecInfo[]) => KeyPosition[];

/** For the commands whose keys, or whose access to them, depend on options in a way that key specs cannot say. */
export const KEY_FINDERS: Readonly<Record<KeyFinderName, KeyFinder>> = {
  set(argv, [spec]) {
    const reads = argv.some((word, index) => index > 2 && word.isToken('GET'));
    return [{ index: 1, flags: reads ? settledFlags(spec) : ['OW', 'update'] }];
  },

  bitfield(argv, [spec]) {
    const onlyReads = optionsOf(argv, 2, { GET: 2, OVERFLOW: 1 }).every(({ isKnown }) => isKnown);
    return [{ index: 1, flags: onlyReads ? ['RO', 'access'] : settledFlags(spec) }];
  },

  sort(argv, [source, , destination]) {
    const keys = [{ index: 1, flags: source.flags }];
    const store = optionsOf(argv, 2, { LIMIT: 2, GET: 1, BY: 1, STORE: 1 }).findLast(
      ({ index, isKnown }) => isKnown && argv[index].isToken('STORE'),
    );
    // SORT_RO has no key spec for a destination.
    if (store !== undefined && destination !== undefined)
      keys.push({ index: store.index + 1, flags: destination.flags });
    return keys;
  },

  migrate(argv, [{ flags }]) {
    const list = optionsOf(argv, 6, { AUTH: 1, AUTH2: 2 }).find(({ index }) => argv[index].isToken('KEYS'));
    if (list === undefined) return [{ index: 3, flags }];
    if (argv[3].length > 0) return [];
    return argv.slice(list.index + 1).map((_, offset) => ({ index: list.index + 1 + offset, flags }));
  },

  /** The last destination is the one written, where a keyword search finds the first. */
  georadius(argv, [source, ...destinations]) {
    const stores = destinations.flatMap(({ beginSearch: search, flags }) => {
      if (search.type !== 'keyword') return [];
      return optionsOf(argv, search.startfrom, { COUNT: 1, STORE: 1, STOREDIST: 1 })
        .filter(({ index, isKnown }) => isKnown && argv[index].isToken(search.keyword))
        .map(({ index }) => ({ index: index + 1, flags }));
    });
    return [{ index: 1, flags: source.flags }, ...stores];
  },

  /** A group or a consumer may be named STREAMS. */
  xreadgroup(argv, [{ flags }]) {
    const list = optionsOf(argv, 1, { GROUP: 2, COUNT: 1, BLOCK: 1 }).find(({ index }) =>
      argv[index].isToken('STREAMS'),
    );
    const first = list === undefined ? argv.length : list.index + 1;
    return Array.from({ length: (argv.length - first) >> 1 }, (_, offset) => ({ index: first + offset, flags }));
  },
};

function settledFlags(spec: KeySpecInfo): KeyFlag[] {
  return spec.flags.filter((flag) => flag !== 'variable_flags');
}

/** The words that stand where an option can, stepping over the values of those whose length is known. */
function optionsOf(
  argv: Argv,
  from: number,
  valueCounts: Readonly<Record<string, number>>,
): { index: number; isKnown: boolean }[] {
  const known = Object.entries(valueCounts);
  const options = [];
  for (let index = from; index < argv.length; index++) {
    const values = known.find(([token]) => argv[index].isToken(token))?.[1];
    options.push({ index, isKnown: values !== undefined && index + values < argv.length });
    index += values ?? 0;
  }
  return options;
}
