import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeTextFile } from '../../src/core/text/decode-file.ts';

const encoders = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16 LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};

describe('decodeTextFile', () => {
  it.each(Object.entries(encoders))('reads %s with and without a mark', (_name, encode) => {
    const texts = fc.tuple(fc.constantFrom('{', '#', '\r\n', 'port'), fc.string({ unit: 'grapheme' }));
    fc.assert(
      fc.property(fc.constantFrom('', '\ufeff', '\ufeff\ufeff'), texts, (mark, [start, rest]) => {
        expect(decodeTextFile(encode(mark + start + rest)).toString()).toBe(start + rest);
      }),
      { seed: 1 },
    );
  });

  it.each(['', '61', '636166e90a', '000102', '6162ff00fe'])('leaves the bytes "%s" alone', (hex) => {
    expect(decodeTextFile(Buffer.from(hex, 'hex')).toString('hex')).toBe(hex);
  });

  it('does not change its input', () => {
    const content = Buffer.from('feff0061', 'hex');
    decodeTextFile(content);
    expect(content.toString('hex')).toBe('feff0061');
  });

  it.each([
    ['fffe00007b000000', 'UTF-32'],
    ['0000feff0000007b', 'UTF-32'],
    ['7b0000007d000000', 'UTF-32'],
    ['0000007b0000007d', 'UTF-32'],
    ['fffe7b007d', 'UTF-16 LE but has an odd number of bytes'],
    ['007bd83d007d', 'UTF-16 BE but has half a surrogate pair at byte 2'],
  ])('refuses %s', (hex, cause) => {
    expect(() => decodeTextFile(Buffer.from(hex, 'hex'))).toThrow(cause);
  });
});
