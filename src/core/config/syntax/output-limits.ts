import { BadValue, type DirectiveSyntax, type DirectiveValue } from '../directive.ts';
import { toByteCount, toLenientInteger, withUnit } from './numbers.ts';

/** Sizes are in bytes; zero means no limit. */
export interface OutputLimit {
  readonly hard: number;
  readonly soft: number;
  readonly softSeconds: number;
}

export type ClientClass = 'normal' | 'replica' | 'pubsub';
export type OutputLimits = Readonly<Record<ClientClass, OutputLimit>>;

const CLASSES: ReadonlyMap<string, ClientClass> = new Map([
  ['normal', 'normal'],
  ['replica', 'replica'],
  ['slave', 'replica'],
  ['pubsub', 'pubsub'],
]);

/** Groups of `class hard soft seconds`. A class that is not named keeps its limits. */
export function outputLimits(initial: OutputLimits): DirectiveSyntax<OutputLimits, string> {
  return {
    manyWords: true,
    initial: setting(initial),
    accepts: 'a class, a hard size, a soft size and seconds',
    write: ({ value }) =>
      Object.entries(value).map(
        ([name, { hard, soft, softSeconds }]) =>
          `${name} ${withUnit(BigInt(hard))} ${withUnit(BigInt(soft))} ${softSeconds}`,
      ),
    parse(words, { previous }) {
      if (words.length % 4 !== 0) throw new BadValue('Wrong number of arguments in buffer limit configuration.');
      const limits = { ...previous };
      for (let at = 0; at < words.length; at += 4) {
        const clientClass = CLASSES.get(words[at].toLowerCase());
        if (clientClass === undefined) {
          throw new BadValue('Invalid client class specified in buffer limit configuration.');
        }
        limits[clientClass] = toLimit(words.slice(at + 1, at + 4));
      }
      return setting(limits);
    },
  };
}

function toLimit(words: readonly string[]): OutputLimit {
  const [hard, soft] = words.slice(0, 2).map(toByteCount);
  const softSeconds = toLenientInteger(words[2]) ?? -1;
  if (hard === undefined || soft === undefined || softSeconds < 0) {
    throw new BadValue('Error in hard, soft or soft_seconds setting in buffer limit configuration.');
  }
  return { hard: Number(hard), soft: Number(soft), softSeconds };
}

function setting(value: OutputLimits): DirectiveValue<OutputLimits> {
  const spell = ({ hard, soft, softSeconds }: OutputLimit): string => `${BigInt(hard)} ${BigInt(soft)} ${softSeconds}`;
  return { value, text: `normal ${spell(value.normal)} slave ${spell(value.replica)} pubsub ${spell(value.pubsub)}` };
}
