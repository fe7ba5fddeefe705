import {
  allTerms,
  isEnumeration,
  isRepeatedOption,
  leadingTokens,
  type Segment,
  segmentsOf,
  type Term,
  termsIn,
} from '../../grammar/grammar.ts';
import { givenWidth, isFixed, valueWidth, type Width, widthOfSegments } from '../../grammar/width.ts';
import { fieldType, isSpread, valueType } from '../argument-types.ts';
import { ListReader } from './list-reader.ts';
import type { ParserWriter } from './parser-writer.ts';
import { readWord } from './words.ts';

const NOTHING: Width = { min: 0, max: 0 };
const UNKNOWN: Width = { min: 0, max: Number.POSITIVE_INFINITY };

/** Writes the statements that parse terms. `after` is always the width of what must still follow. */
export class TermReader {
  readonly lists: ListReader;
  private readonly writer: ParserWriter;

  constructor(writer: ParserWriter) {
    this.writer = writer;
    this.lists = new ListReader(writer, (element) => this.value(element, UNKNOWN));
  }

  /** Leaves each term's value in a variable. */
  segment(segment: Segment, after: Width): void {
    if ('options' in segment) this.options(segment.options, after);
    else this.writer.variables.set(segment.positional, this.positional(segment.positional, after));
  }

  /** Refuses a request in which a required option never came. */
  requireOptions(segments: readonly Segment[]): void {
    for (const term of segments.flatMap((segment) => ('options' in segment ? segment.options : []))) {
      if (!term.isOptional) this.writer.refuseIf(this.isAbsent(term), term.spec.errors?.missing);
    }
  }

  /** The properties of an object literal that holds the terms' values. */
  properties(terms: readonly Term[]): string[] {
    return terms.map((term) => {
      const variable = this.variable(term);
      return variable === term.field ? variable : `${term.field}: ${variable}`;
    });
  }

  variable(term: Term): string {
    const variable = this.writer.variables.get(term);
    if (variable === undefined) throw new Error(`${term.place} is used before it is parsed`);
    return variable;
  }

  private positional(term: Term, after: Width): string {
    const { writer } = this;
    if (!term.isOptional || term.isList) return writer.constant(term.field, this.given(term, after));
    const variable = this.declare(term);
    writer.usePositionVariable();
    writer.block(`if (${writer.hasWords(after.min + 1)})`, { remaining: after.min + 1 }, () =>
      writer.line(`${variable} = ${this.given(term, after)};`),
    );
    return variable;
  }

  private options(terms: readonly Term[], after: Width): void {
    const { writer } = this;
    for (const term of terms) writer.variables.set(term, this.declare(term));
    writer.usePositionVariable();
    // If a fixed number of arguments follows, the last words are kept for them. If a list follows, any token is an
    // option.
    const kept = isFixed(after) ? after.min : 0;
    const wasInsideOption = writer.isInsideOption;
    writer.block(`while (${writer.hasWords(kept + 1)})`, { remaining: kept + 1 }, () => {
      writer.isInsideOption = true;
      const forms = terms.flatMap((term) => formsOf(term).map((form) => ({ term, form })));
      for (const [index, { term, form }] of forms.entries()) {
        this.option(term, form, index === 0 ? 'if' : 'else if', wasInsideOption);
      }
      writer.line('else {\nbreak;\n}');
    });
    writer.isInsideOption = wasInsideOption;
  }

  /** `form` is the option itself, or one of its branches. */
  private option(term: Term, form: Term, keyword: string, isNested: boolean): void {
    const { writer } = this;
    const variable = this.variable(term);
    const clashes = this.clashes(term, form, isNested);
    const { min } = givenWidth(form);
    // An option with too few values ends the loop over options, unless the spec has an error for that.
    const cutShort = form === term && term.isOptional && min > 1 ? term.spec.errors?.missing : undefined;
    const tests = [
      this.startsHere(form),
      ...(min > 1 && cutShort === undefined ? [writer.hasWords(min)] : []),
      ...clashes.filter(({ error }) => error === undefined).map(({ isClear }) => `(${isClear})`),
    ];
    writer.block(`${keyword} (${tests.join(' && ')})`, { remaining: min, token: soleToken(form) }, () => {
      if (term.spec.errors?.given !== undefined) {
        writer.line(`throw ${writer.error(term.spec.errors.given)};`);
        return;
      }
      for (const { isClear, error } of clashes) if (error !== undefined) writer.refuseIf(negated(isClear), error);
      if (cutShort !== undefined) writer.refuseIf(negated(writer.hasWords(min)), cutShort);
      const single = { ...term, isOptional: false, isList: term.isList && !isRepeatedOption(term) };
      const value = form === term ? this.given(single, UNKNOWN) : this.branch(term, form, UNKNOWN);
      writer.line(isRepeatedOption(term) ? `${variable}.push(${value});` : `${variable} = ${value};`);
    });
  }

  /**
   * The conditions under which the option may be used now, given its earlier uses. If one fails and the spec has no
   * error for it, the loop over options ends.
   */
  private clashes(term: Term, form: Term, isNested: boolean): { isClear: string; error: string | undefined }[] {
    if (isRepeatedOption(term)) return [];
    const { on_repeat = isNested ? 'refuse' : 'last', on_conflict = 'refuse', errors } = term.spec;
    const isAbsent = this.isAbsent(term);
    if (form === term) return on_repeat === 'refuse' ? [{ isClear: isAbsent, error: errors?.repeat }] : [];
    if (on_repeat === 'refuse' && on_conflict === 'refuse' && errors?.repeat === errors?.conflict) {
      return [{ isClear: isAbsent, error: errors?.repeat }];
    }
    const kind = this.variable(term) + (isEnumeration(term) ? '' : '.kind');
    return [
      ...(on_conflict === 'refuse'
        ? [{ isClear: `${isAbsent} || ${kind} === '${form.field}'`, error: errors?.conflict }]
        : []),
      ...(on_repeat === 'refuse'
        ? [{ isClear: `${isAbsent} || ${kind} !== '${form.field}'`, error: errors?.repeat }]
        : []),
    ];
  }

  /** The expression that reads a term, with its token. It moves the position, so it must be written out next. */
  private given(term: Term, after: Width): string {
    if (term.token !== undefined) this.writer.takeToken(term.token, term.spec.errors?.missing);
    return term.isList ? this.lists.read(term, after) : this.value(term, after);
  }

  private value(term: Term, after: Width): string {
    const value = this.unvettedValue(term, after);
    if (!term.spec.vetted) return value;
    const variable = this.writer.constant(term.field, value);
    this.writer.line(`vet.${term.field}(${variable});`);
    return variable;
  }

  private unvettedValue(term: Term, after: Width): string {
    if (term.kind === 'flag') return 'true';
    if (term.kind === 'word') return readWord(this.writer, term);
    return term.kind === 'choice' ? this.choice(term, after) : `{ ${this.block(term, after).join(', ')} }`;
  }

  private block(block: Term, after: Width): string[] {
    const { writer } = this;
    if (block.spec.halves) {
      this.lists.readHalves(block);
      return this.properties(block.children);
    }
    // A block with too few words is refused before any is converted. A block with a list leaves that check to the list.
    const hasList = allTerms(block.children).some(({ isList }) => isList);
    if (!hasList) writer.require(valueWidth(block).min, block.spec.errors?.missing);
    const segments = segmentsOf(block.children);
    for (const [index, segment] of segments.entries()) {
      const own = widthOfSegments(segments.slice(index + 1));
      const outer = writer.isInsideOption ? NOTHING : after;
      this.segment(segment, { min: own.min + outer.min, max: own.max + outer.max });
    }
    this.requireOptions(segments);
    return this.properties(segments.flatMap(termsIn));
  }

  private choice(choice: Term, after: Width): string {
    const { writer } = this;
    const { invalid, missing } = choice.spec.errors ?? {};
    const variable = writer.name(choice.isOptional || choice.isList || writer.isInsideOption ? 'chosen' : choice.field);
    writer.require(1, missing);
    writer.usePositionVariable();
    writer.line(`let ${variable}: ${valueType(choice, writer.imports)};`);
    const { remaining } = writer;
    const tested = choice.children.map((branch) => ({ branch, test: this.branchTest(branch) }));
    const ordered = [...tested.filter(({ test }) => test), ...tested.filter(({ test }) => !test)];
    for (const [index, { branch, test }] of ordered.entries()) {
      const opening = [index > 0 ? 'else' : '', test ? `if (${test})` : ''].join(' ');
      const token = branch.spec.when_remaining === undefined ? soleToken(branch) : undefined;
      writer.block(opening, { remaining, token }, () =>
        writer.line(`${variable} = ${this.branch(choice, branch, after)};`),
      );
    }
    if (tested.every(({ test }) => test)) writer.line(`else {\nthrow ${writer.error(invalid)};\n}`);
    writer.remaining = Math.max(remaining - valueWidth(choice).max, 0);
    return variable;
  }

  private branchTest(branch: Term): string | undefined {
    const { when_remaining } = branch.spec;
    if (when_remaining !== undefined) return `${this.writer.position(when_remaining)} === argv.length`;
    return leadingTokens(branch) && this.startsHere(branch);
  }

  private branch(choice: Term, branch: Term, after: Width): string {
    const kind = `'${branch.field}'`;
    if (branch.kind !== 'flag' && !isSpread(branch)) {
      return `{ kind: ${kind}, value: ${this.given({ ...branch, isOptional: false }, after)} }`;
    }
    if (branch.token !== undefined) this.writer.takeToken(branch.token, branch.spec.errors?.missing);
    if (isEnumeration(choice)) return kind;
    return `{ ${[`kind: ${kind}`, ...(branch.kind === 'flag' ? [] : this.block(branch, after))].join(', ')} }`;
  }

  private startsHere(term: Term): string {
    return `(${leadingTokens(term)
      ?.map((token) => this.writer.isToken(token))
      .join(' || ')})`;
  }

  private isAbsent(term: Term): string {
    const variable = this.variable(term);
    if (term.isList) return `${variable}.length === 0`;
    return term.kind === 'flag' ? `!${variable}` : `${variable} === undefined`;
  }

  private declare(term: Term): string {
    const { writer } = this;
    const variable = writer.name(term.field);
    const absent = term.kind === 'flag' ? 'false' : term.isList ? '[]' : 'undefined';
    if (term.spec.errors?.given !== undefined)
      writer.line(`const ${variable}: ${fieldType(term, writer.imports)} = ${absent};`);
    else if (isRepeatedOption(term)) writer.line(`const ${variable}: (${valueType(term, writer.imports)})[] = [];`);
    else if (term.isList) writer.line(`let ${variable}: ${fieldType(term, writer.imports)} = [];`);
    else if (term.kind === 'flag') writer.line(`let ${variable} = false;`);
    else writer.line(`let ${variable}: ${fieldType({ ...term, isOptional: true }, writer.imports)};`);
    return variable;
  }
}

/** The ways to write an option: a choice without a token of its own has one for each branch. */
function formsOf(option: Term): readonly Term[] {
  return option.kind === 'choice' && option.token === undefined ? option.children : [option];
}

function soleToken(term: Term): string | undefined {
  const tokens = leadingTokens(term);
  return tokens?.length === 1 ? tokens[0] : undefined;
}

function negated(condition: string): string {
  return /^!\w+$/.test(condition) ? condition.slice(1) : `!(${condition})`;
}
