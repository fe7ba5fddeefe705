import { INT64_MAX, INT64_MIN } from '../../../src/core/numbers/integer.ts';
import type { Term } from '../../grammar/grammar.ts';
import { scalarNameOf } from '../../grammar/scalars.ts';
import type { ParserWriter } from './parser-writer.ts';

/** The expression that takes the next word and converts it. */
export function readWord(writer: ParserWriter, term: Term): string {
  const { convert, errors } = term.spec;
  writer.require(1, errors?.missing);
  const isEchoed = `${errors?.invalid}${errors?.range}`.includes('{argument}');
  if (convert !== 'on_demand' && !isEchoed) return conversion(writer, term, writer.takeWord());
  const converted = conversion(writer, term, writer.constant(`${term.field}Word`, writer.takeWord()));
  return convert === 'on_demand' ? `() => ${converted}` : converted;
}

export function isUnconverted({ imports }: ParserWriter, term: Term): boolean {
  return (
    term.kind === 'word' && scalarNameOf(term.spec) === 'bytes' && imports.target.scalars.bytes.parse === undefined
  );
}

/** The expression that converts a word. */
export function conversion(writer: ParserWriter, { spec }: Term, word: string): string {
  const scalar = scalarNameOf(spec);
  const isBounded = (spec.minimum ?? spec.maximum) !== undefined;
  const { parse } = writer.imports.target.scalars[isBounded ? 'int64' : scalar];
  if (parse === undefined) return scalar === 'text' ? `${word}.toString()` : word;
  const invalid = spec.errors?.invalid === undefined ? '' : `, ${writer.error(spec.errors.invalid, word)}`;
  const value = `${writer.imports.value(parse.module, parse.name)}(${word}${invalid})`;
  if (!isBounded) return value;

  const [minimum, maximum] = [BigInt(spec.minimum ?? INT64_MIN), BigInt(spec.maximum ?? INT64_MAX)];
  const standard = `ERR value is out of range, value must between ${minimum} and ${maximum}`;
  const outOfRange = writer.error(spec.errors?.range ?? spec.errors?.invalid ?? standard, word);
  const within = writer.imports.value('core/arguments/numbers', 'within');
  const bounded = `${within}(${value}, ${boundLiteral(minimum)}, ${boundLiteral(maximum)}, ${outOfRange})`;
  return scalar === 'integer' ? `Number(${bounded})` : bounded;
}

/** Comparing a number with a bigint is slow, and the limits of the type need no check. */
function boundLiteral(bound: bigint): string {
  if (bound === INT64_MIN) return '-Infinity';
  if (bound === INT64_MAX) return 'Infinity';
  return Number.isSafeInteger(Number(bound)) ? String(bound) : `${bound}n`;
}
