const SHORT_ESCAPES: Readonly<Record<string, string>> = { '"': '"', '\\': '\\', '\n': 'n', '\r': 'r', '\t': 't' };
const BARE_WORD = /^[!#-&(-~]+$/;

/** Writes a binary string in double quotes and printable ASCII. */
export function quotedWord(word: string): string {
  const spell = (byte: string): string => SHORT_ESCAPES[byte] ?? `x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `"${word.replace(/[^ -~]|["\\]/g, (byte) => `\\${spell(byte)}`)}"`;
}

/** Writes words so that `splitWords` gives them back, with quotes only where they are needed. */
export function joinWords(words: readonly string[]): string {
  return words.map((word) => (BARE_WORD.test(word) ? word : quotedWord(word))).join(' ');
}
