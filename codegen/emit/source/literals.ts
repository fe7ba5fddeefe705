import { textToBinary } from '../../../src/core/bytes/bytes.ts';

/** Source text that `literal` leaves as it is. Anything else it escapes, so a spec's text can never become code. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** A string literal that holds the text's UTF-8 bytes, as the server's strings do. */
export function binaryLiteral(text: string): string {
  return JSON.stringify(textToBinary(text)).replace(/[\x7f-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

/** The expression for plain data. Strings become binary strings, and undefined properties are left out. */
export function literal(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return binaryLiteral(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const properties = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return `{ ${properties.map(([name, inner]) => `${binaryLiteral(name)}: ${literal(inner)}`).join(', ')} }`;
}

/** Text that can stand inside a comment of either kind. */
export function commentText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').replaceAll('*/', '*\\/');
}
