const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', a: '\x07' };
const SPACE = /[ \t\n\v\f\r]/;
const WORD_END = /[ \t\n\r]/;
const HEX_ESCAPE = /^\\x[0-9a-fA-F]{2}/;

/**
 * Splits a line of an inline request or a configuration file at white space, honouring quotes and escapes.
 * Returns undefined if a quote is left open, or is closed in the middle of a word.
 */
export function splitWords(line: string): string[] | undefined {
  const words: string[] = [];
  let at = 0;
  while (at < line.length) {
    if (SPACE.test(line[at])) {
      at++;
      continue;
    }
    const start = at;
    while (at < line.length && !WORD_END.test(line[at]) && line[at] !== '"' && line[at] !== "'") at++;
    let word = line.slice(start, at);
    if (line[at] === '"' || line[at] === "'") {
      const quoted = readQuoted(line, at);
      if (quoted === undefined || (quoted.end < line.length && !SPACE.test(line[quoted.end]))) return undefined;
      word += quoted.text;
      at = quoted.end;
    }
    words.push(word);
  }
  return words;
}

function readQuoted(line: string, opening: number): { text: string; end: number } | undefined {
  const quote = line[opening];
  let text = '';
  for (let at = opening + 1; at < line.length; at++) {
    const character = line[at];
    if (character === quote) return { text, end: at + 1 };
    const escapes = character === '\\' && at + 1 < line.length && (quote === '"' || line[at + 1] === "'");
    if (!escapes) {
      text += character;
    } else if (HEX_ESCAPE.test(line.slice(at, at + 4))) {
      text += String.fromCharCode(Number.parseInt(line.slice(at + 2, at + 4), 16));
      at += 3;
    } else {
      at++;
      text += ESCAPES[line[at]] ?? line[at];
    }
  }
  return undefined;
}
