import type { Term } from '../../grammar/grammar.ts';
import { valueWidth, type Width } from '../../grammar/width.ts';
import { valueType } from '../argument-types.ts';
import type { ParserWriter } from './parser-writer.ts';
import { conversion, isUnconverted } from './words.ts';

/** Writes the statements that parse lists whose elements have no token. */
export class ListReader {
  private readonly writer: ParserWriter;
  private readonly readElement: (list: Term) => string;

  constructor(writer: ParserWriter, readElement: (list: Term) => string) {
    this.writer = writer;
    this.readElement = readElement;
  }

  /** Returns the variable that holds the list. */
  read(list: Term, after: Width): string {
    if (list.spec.until_invalid) return this.readUntilInvalid(list);
    return this.readTo(list, this.findEnd(list, after));
  }

  /** Checks that the remaining words fit the list, and returns the expression for the index after it. */
  findEnd(list: Term, after: Width): string {
    const { writer } = this;
    const { counted_by, errors } = list.spec;
    const width = valueWidth(list).min;
    const start = writer.position();
    if (counted_by !== undefined) {
      const counter = [...writer.variables].findLast(([term]) => term.spec.name === counted_by)?.[1];
      const end = writer.constant(`${list.field}End`, `${start} + ${counter}${width > 1 ? ` * ${width}` : ''}`);
      writer.refuseIf(`${end}${after.min > 0 ? ` + ${after.min}` : ''} > argv.length`, errors?.count);
      return end;
    }
    const end = after.min > 0 ? `argv.length - ${after.min}` : 'argv.length';
    if (!list.isOptional) writer.require(width + after.min, errors?.count);
    if (width > 1) writer.refuseIf(`(${end} - ${start}) % ${width} !== 0`, errors?.count);
    return end;
  }

  /** Reads elements from the present position up to the index `end`. */
  readTo(list: Term, end: string): string {
    const { writer } = this;
    const variable = writer.name(writer.isInsideOption ? 'elements' : list.field);
    if (isUnconverted(writer, list)) {
      const between = writer.imports.value('core/arguments/words', 'wordsBetween');
      writer.line(
        `const ${variable} = ${between}(argv, ${writer.position()}${end === 'argv.length' ? '' : `, ${end}`});`,
      );
      this.moveTo(end);
    } else {
      writer.usePositionVariable();
      this.readElements(list, variable, end);
    }
    writer.isAtEnd = end === 'argv.length';
    return variable;
  }

  /** Moves the position past a list. After a list that takes all the words, it is only needed inside a loop. */
  moveTo(end: string): void {
    const { writer } = this;
    writer.isAtEnd = end === 'argv.length';
    writer.remaining = Number(/^argv\.length - (\d+)$/.exec(end)?.[1] ?? 0);
    if (!writer.isPositionFixed) writer.line(`at = ${end};`);
    else if (!writer.isAtEnd) writer.usePositionVariable(end);
  }

  /** Leaves each half in a variable. */
  readHalves({ children: [first, second], spec }: Term): void {
    const { writer } = this;
    writer.require(1, spec.errors?.missing);
    writer.refuseIf(`(argv.length - ${writer.position()}) % 2 !== 0`, spec.errors?.count);
    const middle = writer.constant('middle', `(${writer.position()} + argv.length) / 2`);
    writer.variables.set(first, this.readTo(first, middle));
    writer.variables.set(second, this.readTo(second, 'argv.length'));
  }

  private readElements(list: Term, variable: string, end: string): void {
    const { writer } = this;
    const { min, max } = valueWidth(list);
    const type = valueType(list, writer.imports);
    if (min !== max || list.isOptional) {
      writer.line(`const ${variable}: (${type})[] = [];`);
      writer.block(`while (at < ${end})`, { remaining: min }, () =>
        writer.line(`${variable}.push(${this.readElement(list)});`),
      );
      return;
    }
    // Allocate the exact length, because V8 makes room for 17 elements on the first `push`.
    const index = writer.name('index');
    writer.line(`const ${variable} = new Array<${type}>(${min > 1 ? `(${end} - at) / ${min}` : `${end} - at`});`);
    writer.block(`for (let ${index} = 0; at < ${end}; ${index}++)`, { remaining: min }, () =>
      writer.line(`${variable}[${index}] = ${this.readElement(list)};`),
    );
  }

  private readUntilInvalid(list: Term): string {
    const { writer } = this;
    const [variable, element] = [writer.name(list.field), writer.name('element')];
    const attempt = writer.imports.value('core/arguments/attempt', 'attempt');
    writer.usePositionVariable();
    writer.line(`const ${variable}: (${valueType(list, writer.imports)})[] = [];`);
    writer.block('for (; at < argv.length; at++)', { remaining: 1 }, () => {
      writer.line(`const ${element} = ${attempt}(() => ${conversion(writer, list, writer.nextWord)});`);
      writer.line(`if (${element} === undefined) break;`);
      writer.line(`${variable}.push(${element});`);
    });
    return variable;
  }
}
