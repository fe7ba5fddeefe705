import { conditionExpression } from '../../grammar/conditions.ts';
import { type Segment, segmentsOf, splitDeferred, type Term, termsIn, vettedTerms } from '../../grammar/grammar.ts';
import { valueWidth, type Width, widthOfSegments } from '../../grammar/width.ts';
import type { CommandModel } from '../../model/command.ts';
import type { ImportList } from '../source/imports.ts';
import type { ErrorConstants } from './error-constants.ts';
import { ParserWriter } from './parser-writer.ts';
import { TermReader } from './term-reader.ts';

/**
 * The body of one command's parser. Its order is the order of the errors: surplus words, then each argument from left
 * to right, missing options, the rules, and the arguments that are converted last.
 */
export function parserBody(command: CommandModel, imports: ImportList, errors: ErrorConstants): string {
  const writer = new ParserWriter(command, imports, errors);
  new CommandParser(command, writer).write();
  return writer.text;
}

class CommandParser {
  private readonly command: CommandModel;
  private readonly writer: ParserWriter;
  private readonly reader: TermReader;
  /** Each writes the conversion of an argument that was stepped over. */
  private readonly postponed: (() => void)[] = [];
  /** The lengths of the lists that were stepped over. */
  private readonly lengths = new Map<Term, string>();

  constructor(command: CommandModel, writer: ParserWriter) {
    this.command = command;
    this.writer = writer;
    this.reader = new TermReader(writer);
  }

  write(): void {
    const { command, writer, reader } = this;
    const [now, later] = splitDeferred(command.spec, command.terms);
    const [first, second] = [segmentsOf(now), segmentsOf(later)];
    const mayHaveSurplus = this.refuseSurplusEarly([...first, ...second]);
    this.read(first, widthOfSegments(second));
    if (later.length > 0) {
      if (!later[0].spec.floating) this.checkRules(command.spec.defer_from);
      this.convertPostponed(true);
      const type = (suffix: string): string => writer.imports.type('./types', command.typeName + suffix);
      const parameter = vettedTerms(later).length > 0 ? `vet: ${type('Vet')}` : '';
      writer.openFunction(`const rest = (${parameter}): ${type('Rest')} => {`);
      this.read(second, { min: 0, max: 0 });
    }
    if (mayHaveSurplus && !writer.isAtEnd) writer.refuseIf(writer.hasWords(1), command.spec.errors?.unexpected);
    for (const { spec } of later.length > 0 ? later : now) if (spec.floating) this.checkRules(spec.name);
    reader.requireOptions(later.length > 0 ? second : first);
    this.checkRules(undefined);
    this.convertPostponed(false);
    if (later.length > 0) writer.line(`return { ${reader.properties(later).join(', ')} };\n};`);
    writer.line(`return { ${[...reader.properties(now), ...(later.length > 0 ? ['rest'] : [])].join(', ')} };`);
  }

  /** Returns whether words may still be left over once the arguments are read. */
  private refuseSurplusEarly(segments: readonly Segment[]): boolean {
    const { spec, nameWords } = this.command;
    const { min, max } = widthOfSegments(segments);
    const unexpected = spec.errors?.unexpected;
    if (spec.arity > 0) return min !== max;
    if (spec.most_words !== undefined) {
      this.writer.refuseIf(`argv.length > ${spec.most_words}`, unexpected);
      return true;
    }
    if (max === Number.POSITIVE_INFINITY || unexpected?.includes('{argument}') || spec.defer_from) return true;
    this.writer.refuseIf(`argv.length > ${nameWords + max}`, unexpected);
    return max - min > 1 || segments.some((segment) => 'options' in segment);
  }

  private read(segments: readonly Segment[], outer: Width): void {
    for (const [index, segment] of segments.entries()) {
      const own = widthOfSegments(segments.slice(index + 1));
      const after = { min: own.min + outer.min, max: own.max + outer.max };
      for (const { spec } of termsIn(segment))
        if (spec.name !== this.command.spec.defer_from && !spec.floating) this.checkRules(spec.name);
      if ('positional' in segment && segment.positional.spec.convert === 'last')
        this.postpone(segment.positional, after);
      else this.reader.segment(segment, after);
    }
  }

  private postpone(term: Term, after: Width): void {
    const { writer, reader } = this;
    const { min: width } = valueWidth(term);
    if (!term.isList) writer.require(width, term.spec.errors?.missing);
    const start = writer.isPositionFixed ? writer.position() : `${term.field}Start`;
    const goBack = writer.mark(start);
    const end = term.isList ? reader.lists.findEnd(term, after) : undefined;
    if (end === undefined) writer.skipWords(width);
    else reader.lists.moveTo(end);
    this.lengths.set(term, `(${end} - ${start}) / ${width}`);
    this.postponed.push(() => {
      goBack();
      if (end === undefined) reader.segment({ positional: term }, after);
      else writer.variables.set(term, reader.lists.readTo(term, end));
    });
  }

  private convertPostponed(goesOn: boolean): void {
    if (this.postponed.length === 0) return;
    const goBack = goesOn ? this.writer.mark('resumeAt') : undefined;
    for (const convert of this.postponed.splice(0)) convert();
    goBack?.();
  }

  private checkRules(before: string | undefined): void {
    const { writer, command } = this;
    const variable = (term: Term): string => writer.variables.get(term) ?? term.field;
    const length = (term: Term): string => this.lengths.get(term) ?? `${variable(term)}.length`;
    for (const rule of command.spec.rules ?? []) {
      if (rule.before !== before) continue;
      writer.refuseIf(conditionExpression(rule.when, command.terms, variable, length), rule.error);
    }
  }
}
