import { Bytes, binaryToText, textToBinary } from '../../bytes/bytes.ts';
import { formatFixed, toDouble } from '../../numbers/double.ts';
import { BadValue, type DirectiveSyntax, type DirectiveTraits, type DirectiveValue } from '../directive.ts';
import { toLenientInteger } from './numbers.ts';
import { joinWords } from './words.ts';

const MAX_BIND_ADDRESSES = 16;

/** A leading `-` marks an address that the host may lack. */
export function addresses(initial: readonly string[]): DirectiveSyntax<readonly string[], string | readonly string[]> {
  return {
    manyWords: true,
    initial: listed(initial),
    accepts: `up to ${MAX_BIND_ADDRESSES} addresses`,
    parse(words) {
      if (words.length > MAX_BIND_ADDRESSES) throw new BadValue('Too many bind addresses specified.');
      return { value: unlessBlank(words).map(binaryToText), text: words.join(' ') };
    },
  };
}

export interface SavePoint {
  readonly seconds: number;
  readonly changes: number;
}

const DEFAULT_SAVE_POINTS: readonly SavePoint[] = [
  { seconds: 3600, changes: 1 },
  { seconds: 300, changes: 100 },
  { seconds: 60, changes: 10000 },
];

/** At start the lines replace the default and add up, and an empty one clears those before it. CONFIG SET replaces them all. */
export function savePoints(): DirectiveSyntax<readonly SavePoint[], string> {
  return {
    manyWords: true,
    initial: savePointsSetting(DEFAULT_SAVE_POINTS),
    accepts: 'pairs of seconds and changes',
    write: ({ text }) => text.match(/\S+ \S+/g) ?? ['""'],
    parse(words, { previous, atStart }) {
      const numbers = unlessBlank(words).map((word) => toLenientInteger(word) ?? -1);
      const value = atStart && previous !== DEFAULT_SAVE_POINTS && numbers.length === words.length ? [...previous] : [];
      for (let at = 0; at < numbers.length; at += 2) {
        const [seconds, changes = -1] = numbers.slice(at, at + 2);
        if (seconds < 1 || changes < 0) throw new BadValue('Invalid save parameters');
        value.push({ seconds, changes });
      }
      return savePointsSetting(value);
    },
  };
}

function savePointsSetting(value: readonly SavePoint[]): DirectiveValue<readonly SavePoint[]> {
  return { value, text: value.map(({ seconds, changes }) => `${seconds} ${changes}`).join(' ') };
}

export interface MasterAddress {
  readonly host: string;
  readonly port: number;
}

export function masterAddress(traits?: DirectiveTraits): DirectiveSyntax<MasterAddress | undefined, string> {
  const none = { value: undefined, text: '' };
  return {
    ...traits,
    manyWords: true,
    initial: none,
    accepts: 'a host and a port',
    write: ({ value }) => (value === undefined ? [] : [joinWords([textToBinary(value.host), String(value.port)])]),
    parse(words) {
      if (words.length !== 2) throw new BadValue('wrong number of arguments');
      if (words.join(' ').toLowerCase() === 'no one') return none;
      const port = toLenientInteger(words[1]) ?? -1;
      if (port < 0 || port > 65535) throw new BadValue('Invalid master port');
      return { value: { host: binaryToText(words[0]), port }, text: `${words[0]} ${port}` };
    },
  };
}

type Numbers = DirectiveSyntax<readonly number[], string | readonly number[]>;

export function oomScores(initial: readonly number[]): Numbers {
  const score = (word: string): number => {
    const value = toLenientInteger(word);
    if (value !== undefined && Math.abs(value) <= 2000) return value;
    throw new BadValue('Invalid oom-score-adj-values, elements must be between -2000 and 2000.');
  };
  return {
    manyWords: true,
    initial: listed(initial),
    accepts: `${initial.length} integers, -2000 to 2000`,
    parse(words) {
      if (words.length !== initial.length) throw new BadValue('wrong number of arguments');
      return listed(words.map(score));
    },
  };
}

export function percentiles(initial: readonly number[]): Numbers {
  const percentile = (word: string): number => {
    const value = toDouble(Bytes.from(word));
    if (value === undefined) throw new BadValue('Invalid latency-tracking-info-percentiles parameters');
    if (value >= 0 && value <= 100) return value;
    throw new BadValue('latency-tracking-info-percentiles parameters should sit between [0.0,100.0]');
  };
  return {
    manyWords: true,
    initial: listed(initial),
    accepts: 'numbers, 0 to 100',
    parse(words) {
      const value = unlessBlank(words).map(percentile);
      return { value, text: value.map((item) => formatFixed(item, 6).replace(/\.?0+$/, '')).join(' ') };
    },
  };
}

function listed<Item>(value: readonly Item[]): DirectiveValue<readonly Item[]> {
  return { value, text: value.join(' ') };
}

/** `""` is how a file writes an empty list. */
function unlessBlank(words: readonly string[]): readonly string[] {
  return words.length === 1 && words[0] === '' ? [] : words;
}
