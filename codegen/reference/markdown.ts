// The only ways for a spec's text to reach a page, so that it can never become markup.

/** A word or more between single backticks, as specs mark the names of commands and arguments. */
const CODE_SPAN = /(?<!`)(`[^`]+`)(?!`)/;
const INLINE_MARKUP = /[\\`*_[\]<>&|~#${}]/g;

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu, ' ').trim();
}

/** Text in which nothing is markup, wherever in a line it stands. */
export function plain(text: string): string {
  return guardStart(escaped(oneLine(text)));
}

/** As `plain`, but code spans stay. */
export function prose(text: string): string {
  const parts = oneLine(text).split(CODE_SPAN);
  return guardStart(parts.map((part, index) => (index % 2 === 1 ? part : escaped(part))).join(''));
}

function escaped(text: string): string {
  return text.replace(INLINE_MARKUP, '\\$&');
}

/** At the start of a line, these would begin a list, a rule or a heading's underline. */
function guardStart(text: string): string {
  return text.replace(/^[-+=]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

export function code(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 ? ' ' : '';
  return `${fence}${padding}${oneLine(text)}${padding}${fence}`;
}

export function codeBlock(lines: readonly string[]): string {
  const text = lines.map((line) => (line.startsWith(' ') ? '    ' : '') + oneLine(line)).join('\n');
  const fence = fenceFor(text, 3);
  return `${fence}text\n${text}\n${fence}`;
}

function fenceFor(text: string, shortest: number): string {
  return '`'.repeat(Math.max(shortest, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
}

/** The fragment that GitHub gives a heading. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}
