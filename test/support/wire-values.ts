import fc from 'fast-check';

const bytes = fc.uint8Array({ maxLength: 12 }).map((array) => Buffer.from(array).toString('latin1'));
/** Binary strings, among them some that look like framing. */
export const binaryText = fc.oneof(bytes, fc.constantFrom('\r\n', '$-1\r\n', '3\r\nGET\r\n', '__argv_end__'));
const line = bytes.map((text) => text.replace(/[\r\n]/g, ''));
const blob = (marker, text) => `${marker}${text.length}\r\n${text}\r\n`;
const wires = (values) => values.map(({ wire }) => wire).join('');
const plains = (values) => values.map(({ plain }) => plain);
const isSafe = (integer) => Number.isSafeInteger(Number(integer));

const leaf = fc.oneof(
  binaryText.map((text) => ({ wire: blob('$', text), plain: text })),
  binaryText.map((text) => ({ wire: blob('=', `txt:${text}`), plain: { verbatim: text } })),
  binaryText.map((text) => ({ wire: blob('!', text), plain: { error: text } })),
  line.map((text) => ({ wire: `+${text}\r\n`, plain: { status: text } })),
  line.map((text) => ({ wire: `-${text}\r\n`, plain: { error: text } })),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((n) => ({ wire: `:${n}\r\n`, plain: isSafe(n) ? Number(n) : n })),
  fc.bigInt().map((n) => ({ wire: `(${n}\r\n`, plain: { bigNumber: String(n) } })),
  fc.double().map((n) => {
    const text = String(n).replace('Infinity', 'inf').toLowerCase();
    return { wire: `,${text}\r\n`, plain: { double: text } };
  }),
  fc.boolean().map((value) => ({ wire: value ? '#t\r\n' : '#f\r\n', plain: value })),
  fc.constantFrom({ wire: '_\r\n', plain: null }, { wire: '*-1\r\n', plain: { nullArray: true } }),
);

/** A RESP value of any type: its bytes as a binary string, and what `plain` makes of it once decoded. */
export const wireValue = fc.letrec((tie) => {
  const items = fc.array(tie('value'), { maxLength: 3 });
  const pairs = fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 2 });
  const list = (marker, wrap) =>
    items.map((all) => ({ wire: `${marker}${all.length}\r\n${wires(all)}`, plain: wrap(plains(all)) }));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      list('*', (array) => array),
      list('~', (set) => ({ set })),
      list('>', (push) => ({ push })),
      pairs.map((all) => ({ wire: `%${all.length}\r\n${wires(all.flat())}`, plain: { map: all.map(plains) } })),
      fc.tuple(pairs, tie('value')).map(([all, reply]) => ({
        wire: `|${all.length}\r\n${wires(all.flat())}${reply.wire}`,
        plain: { attributes: all.map(plains), reply: reply.plain },
      })),
    ),
  };
}).value;

/** A binary string in chunks of `size` bytes. */
export function chunksOf(binary, size = binary.length) {
  const buffer = Buffer.from(binary, 'latin1');
  const count = Math.ceil(buffer.length / size) || 0;
  return Array.from({ length: count }, (_, index) => buffer.subarray(index * size, (index + 1) * size));
}

/** Turns binary strings into ones with a few bytes changed, added or dropped. */
export function mangled(binaries) {
  const insertion = fc.oneof(bytes, fc.constantFrom('', '9', '99999999', '-', '\r\n', '*', '%', '|', '$'));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), insertion), { minLength: 1, maxLength: 3 });
  const edit = (text, [place, dropped, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + dropped);
  };
  return fc.tuple(binaries, edits).map(([binary, all]) => all.reduce(edit, binary));
}
