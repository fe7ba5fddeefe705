import { error, pointer, quote, type SpecFinding } from './faults.ts';

export const MAX_JSON_DEPTH = 64;

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
/** The characters that a string may hold unescaped: all from the space on, but the quote and the backslash. */
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

export interface ParsedJson {
  /** Undefined where the text is not JSON. */
  readonly value: unknown;
  readonly findings: readonly SpecFinding[];
}

/** JSON.parse, plus what it does not tell: where the syntax breaks, and which keys come twice. */
export function parseJson(text: string): ParsedJson {
  const scanner = new Scanner(text);
  try {
    scanner.document();
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    return { value: undefined, findings: [error(lineAndColumn(text, scanner.offset), thrown.message)] };
  }
  return { value: JSON.parse(text), findings: scanner.duplicates };
}

export function lineAndColumn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

class Scanner {
  offset = 0;
  readonly duplicates: SpecFinding[] = [];
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  document(): void {
    if (this.peek() === undefined) throw new SyntaxError('the file is empty');
    this.value('', 1);
    if (this.peek() !== undefined) throw this.expected('the end of the file');
  }

  private value(place: string, depth: number): void {
    const first = this.peek();
    if (first === '"') {
      this.string();
    } else if (first === '{') {
      const keys = new Set<string>();
      this.members('}', depth, () => this.value(this.key(place, keys), depth + 1));
    } else if (first === '[') {
      this.members(']', depth, (index) => this.value(pointer(place, index), depth + 1));
    } else if (!this.skip(LITERAL)) {
      throw this.expected('a value');
    }
  }

  private members(closer: string, depth: number, member: (index: number) => void): void {
    if (depth > MAX_JSON_DEPTH) throw new SyntaxError(`nested deeper than the limit of ${MAX_JSON_DEPTH} levels`);
    this.offset++;
    for (let index = 0; !this.take(closer); index++) {
      if (index > 0 && !this.take(',')) throw this.expected(`"," or "${closer}"`);
      if (this.peek() === closer) throw new SyntaxError(`not valid JSON: remove the comma before this "${closer}"`);
      member(index);
    }
  }

  /** Reads a key and its colon, and returns the place of its value. */
  private key(parent: string, seen: Set<string>): string {
    if (this.peek() !== '"') throw this.expected('a key in double quotes');
    const key: string = JSON.parse(this.string());
    const place = pointer(parent, key);
    if (seen.has(key)) this.duplicates.push(error(place, `duplicate key ${quote(key)}; only the last would count`));
    seen.add(key);
    if (!this.take(':')) throw this.expected('":"');
    return place;
  }

  private string(): string {
    const start = this.offset++;
    do this.skip(PLAIN_TEXT);
    while (this.skip(ESCAPE));
    const stop = this.text[this.offset];
    if (stop === '\\') throw new SyntaxError('not valid JSON: unknown escape; write a backslash as \\\\');
    if (stop !== '"') throw this.expected('the closing quote of the string');
    return this.text.slice(start, ++this.offset);
  }

  private peek(): string | undefined {
    this.skip(SPACE);
    return this.text[this.offset];
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.offset++;
    return true;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  private expected(wanted: string): SyntaxError {
    return new SyntaxError(`not valid JSON: expected ${wanted}, found ${this.describeNext()}`);
  }

  private describeNext(): string {
    const code = this.text.codePointAt(this.offset);
    if (code === undefined) return 'the end of the file';
    if (/^\/[/*]/.test(this.text.slice(this.offset, this.offset + 2))) return 'a comment, which JSON does not allow';
    const shown = quote(String.fromCodePoint(code));
    // A no-break space or a curly quote looks like the character that should be there.
    return code < 0x7f ? shown : `${shown} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
  }
}
