import { toInt64 } from '../numbers/integer.ts';
import type { Entry } from './entry.ts';
import { Form, ValueType } from './entry-tags.ts';

const LONGEST_EMBEDDED_STRING = 44;

/** The name Redis has for the representation it would hold this value in. */
export function encodingOf(entry: Entry): string {
  switch (entry.form) {
    case Form.Whole:
      return toInt64(entry.value) === undefined ? textEncodingOf(entry) : 'int';
    case Form.Printed:
      return textEncodingOf(entry);
    case Form.Edited:
      return 'raw';
    case Form.Packed:
      return entry.type === ValueType.Stream ? 'stream' : 'listpack';
    case Form.Timed:
      return 'listpackex';
    case Form.Wide:
      return 'hashtable';
    case Form.Integers:
      return 'intset';
    case Form.Object:
      return entry.object.encoding;
  }
}

function textEncodingOf({ length }: Entry): string {
  return length <= LONGEST_EMBEDDED_STRING ? 'embstr' : 'raw';
}
