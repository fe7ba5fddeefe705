import { Buffer } from '../bytes/buffer.ts';

type ByteOrder = 'LE' | 'BE';

const UTF8_MARK: Buffer = Buffer.from([0xef, 0xbb, 0xbf]);

/**
 * The file's text as UTF-8 without a byte-order mark. Bytes that are not UTF-16 pass unchanged, so a file may hold
 * binary values. Without a mark, UTF-16 is recognised by the zero byte in a first character that is ASCII.
 */
export function decodeTextFile(content: Buffer): Buffer {
  if (isUtf32(content)) throw new Error('the file is saved as UTF-32; save it as UTF-8');
  const order = utf16ByteOrder(content);
  let text = order === undefined ? content : utf16ToUtf8(content, order);
  // Converting a marked file with a tool that adds its own mark leaves two.
  while (text.subarray(0, UTF8_MARK.length).equals(UTF8_MARK)) text = text.subarray(UTF8_MARK.length);
  return text;
}

function isUtf32(content: Buffer): boolean {
  if (content.length < 4) return false;
  return opensText(content.readUInt32LE(0)) || opensText(content.readUInt32BE(0));
}

function utf16ByteOrder(content: Buffer): ByteOrder | undefined {
  if (content.length < 2) return undefined;
  if (opensText(content.readUInt16LE(0))) return 'LE';
  return opensText(content.readUInt16BE(0)) ? 'BE' : undefined;
}

/** Whether a character is a byte-order mark, white space or printable ASCII. */
function opensText(codePoint: number): boolean {
  return codePoint === 0xfeff || (codePoint >= 0x09 && codePoint <= 0x0d) || (codePoint >= 0x20 && codePoint < 0x7f);
}

function utf16ToUtf8(content: Buffer, order: ByteOrder): Buffer {
  const broken = (why: string): Error => new Error(`the file is saved as UTF-16 ${order} but ${why}; save it as UTF-8`);
  if (content.length % 2 !== 0) throw broken('has an odd number of bytes');
  const text = (order === 'LE' ? content : Buffer.from(content).swap16()).toString('utf16le');
  const unpaired = text.search(/\p{Surrogate}/u);
  if (unpaired >= 0) throw broken(`has half a surrogate pair at byte ${unpaired * 2}`);
  return Buffer.from(text, 'utf8');
}
