// An allowance is a difference between kvforge and Redis that the fuzzer accepts. This file lists them all, with
// reasons.
import type { Allowance, ReplyDifference } from './allowance.ts';
import { areAlike, integerOf, isError, leavesOf, type ReplyTree, textsOf } from './reply-tree.ts';
import { type FuzzStep, hasToken, type RequestWords, valuesOf } from './requests/grammar.ts';

const AGAINST_ANY: readonly Allowance[] = [
  {
    name: 'lset-index-wraps',
    reason: 'Redis cuts the index of LSET to 32 bits on a small list, and sets an element that was not asked for.',
    commands: /^lset$/,
    forbids: ({ request }) => Math.abs(Number(request[2])) >= 2 ** 31,
  },
  {
    name: 'bitfield-offset-overflows',
    reason: 'Redis multiplies a # offset by the width without a check, and a product beyond 64 bits wraps around.',
    commands: /^bitfield/,
    forbids: ({ request }) =>
      request.some((word) => word.startsWith('#') && Math.abs(Number(word.slice(1))) >= 2 ** 57),
  },
  {
    name: 'sort-reads-stale-errno',
    reason: "Redis's SORT refuses good numbers after any earlier float was out of range, until another float is read.",
    commands: /^sort/,
    probe: () => [['ZADD', 'no-such-key', 'XX', '0.5', 'member']],
  },
  {
    name: 'lex-range-over-unequal-scores',
    reason: "In a skiplist with unequal scores, a range by member depends on the nodes' random heights.",
    commands: /^z.*lex|^zrange(store)?$/,
    probe(step) {
      if (!step.grammar.name.includes('lex') && !hasToken(step.request, 'BYLEX')) return [];
      const key = sourceOf(step);
      return [['OBJECT', 'ENCODING', key], ...['0', '-1'].map((rank) => ['ZRANGE', key, rank, rank, 'WITHSCORES'])];
    },
    forbids: (_step, [encoding, first, last]) => encoding === '$skiplist' && leavesOf(first)[1] !== leavesOf(last)[1],
  },
  {
    name: 'negative-offset-in-skiplist',
    reason: 'Redis counts a negative LIMIT offset from the far end in a skiplist, where a small set gives no members.',
    commands: /^z(rev)?range/,
    probe(step) {
      const isNegative = valuesOf(step.request, 'LIMIT').some((offset) => Number(offset) < 0);
      return isNegative ? [['OBJECT', 'ENCODING', sourceOf(step)]] : [];
    },
    forbids: (_step, [encoding]) => encoding === '$skiplist',
  },
  {
    name: 'zincrby-reads-options',
    reason: "Both refuse an option of ZADD as ZINCRBY's increment, but Redis takes it for the option.",
    commands: /^zincrby$/,
    accepts: (difference) =>
      /^(nx|xx|gt|lt|ch|incr)$/i.test(difference.request[2]) && hasErrors(difference, /syntax/, /not a valid float/),
  },
  {
    name: 'sort-in-hash-order',
    reason: 'SORT keeps the order of a hash table where ALPHA meets equal weights, and that of a set if BY has no *.',
    commands: /^sort/,
    probe: ({ request }) =>
      mayKeepOrder(request)
        ? [
            ['TYPE', request[1]],
            ['OBJECT', 'ENCODING', request[1]],
          ]
        : [],
    forbids: ({ request }, [type, encoding]) =>
      type === '+set' ? encoding !== '$intset' : type === '+zset' && valuesOf(request, 'BY').every(hasStar),
  },
  {
    name: 'sort-ties-at-nul',
    reason: 'To ALPHA a member ends at a NUL, and members of a set or sorted set that then tie stay in hash order.',
    commands: /^sort/,
    probe: ({ request }) =>
      hasToken(request, 'ALPHA')
        ? [
            ['SMEMBERS', request[1]],
            ['ZRANGE', request[1], '0', '-1'],
          ]
        : [],
    forbids(_step, listings) {
      const starts = listings.flatMap(textsOf).map((member) => member.split('\0')[0]);
      return new Set(starts).size < starts.length;
    },
  },
  {
    name: 'sort-ties-under-limit',
    reason: 'With BY and LIMIT, Redis sorts in part and not stably, and ALPHA does nothing else to break a tie.',
    commands: /^sort/,
    forbids: ({ request }) =>
      ['ALPHA', 'LIMIT'].every((token) => hasToken(request, token)) && valuesOf(request, 'BY').some(hasStar),
  },
  {
    name: 'stored-distance-digits',
    reason: "The last digits of a distance that STOREDIST keeps depend on the C library's sines and cosines.",
    commands: /^(geo.*|zrange)$/,
    inspectsAfter: ({ request }) => hasToken(request, 'STOREDIST'),
    accepts: ({ grammar, latest, left, right }) =>
      grammar.name === 'zrange' &&
      hasToken(latest?.request ?? [], 'STOREDIST') &&
      areAlike(left, right, (one, other) => Math.abs(Number(one.slice(1)) / Number(other.slice(1)) - 1) < 1e-12),
    spoilsData: true,
  },
  {
    name: 'memory-usage',
    reason: 'Each server counts the bytes of its own structures.',
    commands: /^memory\|usage$/,
    accepts: ({ left, right }) => integerOf(left) > 0 && integerOf(right) > 0,
  },
  {
    name: 'idle-time-of-shared-integers',
    reason: 'Redis keeps one object for each small integer, and all keys that hold it share its idle time.',
    commands: /^object\|idletime$/,
    probe: ({ request }) => [['OBJECT', 'REFCOUNT', request[2] ?? '']],
    forbids: (_step, [references]) => integerOf(references) > 1,
  },
  {
    name: 'xautoclaim-allocates-count',
    reason: 'Redis allocates 16 bytes for each entry that COUNT allows, and answers with an error if it cannot.',
    commands: /^xautoclaim$/,
    forbids: ({ request }) =>
      valuesOf(request, 'COUNT').some((count) => /^\d{8,18}$/.test(count) && BigInt(count) < 2n ** 59n),
  },
  {
    name: 'xgroup-too-long',
    reason: 'Both refuse an XGROUP that repeats its options too often, but Redis first names any other fault it has.',
    commands: /^xgroup\|(create|setid)$/,
    accepts: (difference) =>
      difference.request.length > (difference.grammar.name === 'xgroup|create' ? 8 : 7) &&
      hasErrors(difference, /wrong number of arguments/, /./),
  },
  {
    name: 'xadd-without-id',
    reason: 'Both refuse an XADD that ends after a misused LIMIT; Redis names the LIMIT, and kvforge the missing ID.',
    commands: /^xadd$/,
    accepts: (difference) => hasErrors(difference, /wrong number of arguments/, /LIMIT cannot be used/),
  },
  {
    name: 'radix-tree-nodes',
    reason: "The field counts the nodes of a stream's index, which is another kind of tree in kvforge.",
    commands: /^xinfo\|stream$/,
    accepts: ({ left, right, agree }) =>
      agree(withoutField(left, 'radix-tree-nodes'), withoutField(right, 'radix-tree-nodes')),
  },
];

/** Changes to Redis that neither `since` nor a history records. */
const AGAINST_OLDER: readonly Allowance[] = [
  {
    name: 'old-lacks-novalues',
    reason: 'NOVALUES came with 7.4.',
    before: '7.4',
    commands: /scan$/,
    forbids: ({ request }) => hasToken(request, 'NOVALUES'),
  },
  {
    name: 'old-lacks-last-entry-id',
    reason: 'The ID + of XREAD came with 7.4.',
    before: '7.4',
    commands: /^xread/,
    forbids: ({ request }) => request.includes('+'),
  },
  {
    name: 'old-bit-ranges-read-late',
    reason: 'Before 7.4, BITCOUNT and BITPOS look at the key before they read their range.',
    before: '7.4',
    commands: /^bit(count|pos)$/,
    accepts: (difference) => hasError(difference, /syntax error|not an integer/),
  },
  {
    name: 'old-doubles-in-full',
    reason: 'Before 7.2, a score is printed with 17 digits and not in its shortest form.',
    before: '7.2',
    commands: /^(b?z|geo)/,
    accepts: ({ left, right, agree }) => agree(withShortNumbers(left), withShortNumbers(right)),
  },
  {
    name: 'old-encodings',
    reason: 'Before 7.2, no list or set is a listpack, and a sorted set stays one until it has really grown.',
    before: '7.2',
    commands: /^object\|encoding$/,
    accepts: ({ left, right }) => [left, right].includes('$listpack'),
  },
  {
    name: 'old-least-integer',
    reason: 'Before 7.2, LREM and LPOS take -2^63, which cannot be negated.',
    before: '7.2',
    commands: /^(lrem|lpos)$/,
    forbids: ({ request }) => request.includes('-9223372036854775808'),
  },
  {
    name: 'old-timeout-overflows',
    reason: 'Before 7.2, a timeout that is too long overflows, and is then negative or accepted.',
    before: '7.2',
    commands: /^(b[lrz]|xread)/,
    forbids: ({ request }) => request.some((word) => /^\+?inf/i.test(word) || Number(word) >= 1e15),
  },
  {
    name: 'old-unbalanced-text',
    reason: 'The error for streams without IDs has been reworded since.',
    before: '7.4',
    commands: /^xread/,
    accepts: (difference) => hasErrors(difference, /Unbalanced/, /Unbalanced/),
  },
  {
    name: 'old-cursor-syntax',
    reason: 'Before 7.4, other rules hold for a cursor that is empty or has a sign or a space.',
    before: '7.4',
    commands: /scan$/,
    accepts: (difference) =>
      !/^\d+$/.test(difference.request[difference.grammar.name === 'scan' ? 1 : 2]) &&
      hasError(difference, /invalid cursor/),
  },
  {
    name: 'old-xsetid-below-deleted',
    reason: 'Before 7.2, XSETID does not look at the greatest ID that was deleted.',
    before: '7.2',
    commands: /^xsetid$/,
    accepts: (difference) => hasError(difference, /current max_deleted_entry_id/),
    spoilsData: true,
  },
  {
    name: 'old-consumers-made-late',
    reason: 'Before 7.2, a read or claim that gets no entry does not create its consumer.',
    before: '7.2',
    commands: /^(xgroup\|createconsumer|xinfo\|groups)$/,
    accepts: ({ grammar, left, right, agree }) =>
      grammar.name === 'xinfo|groups'
        ? agree(withoutField(left, 'consumers'), withoutField(right, 'consumers'))
        : !isError(left) && !isError(right),
  },
];

export const ALLOWANCES: readonly Allowance[] = [...AGAINST_ANY, ...AGAINST_OLDER];

function sourceOf({ grammar, request }: FuzzStep): string {
  return request[grammar.name === 'zrangestore' ? 2 : 1] ?? '';
}

function mayKeepOrder(sort: RequestWords): boolean {
  return valuesOf(sort, 'BY').some((pattern) => !hasStar(pattern) || hasToken(sort, 'ALPHA'));
}

function hasStar(pattern: string): boolean {
  return pattern.includes('*');
}

function hasError({ left, right }: ReplyDifference, text: RegExp): boolean {
  return [left, right].some((side) => isError(side) && text.test(String(side)));
}

/** Whether the replies are these two errors, in either order. */
function hasErrors({ left, right }: ReplyDifference, one: RegExp, other: RegExp): boolean {
  const fit = (first: ReplyTree, second: ReplyTree): boolean => one.test(String(first)) && other.test(String(second));
  return isError(left) && isError(right) && (fit(left, right) || fit(right, left));
}

function withoutField(tree: ReplyTree, name: string): ReplyTree {
  if (typeof tree === 'string') return tree;
  return {
    ...tree,
    items: tree.items.map((item, at) => (tree.items[at - 1] === `$${name}` ? '' : withoutField(item, name))),
  };
}

function withShortNumbers(tree: ReplyTree): ReplyTree {
  if (typeof tree !== 'string') return { ...tree, items: tree.items.map(withShortNumbers) };
  return /^[$,]-?\d[\d.e+-]*$/.test(tree) ? tree[0] + Number(tree.slice(1)) : tree;
}
