import { isError, isMap, isSet, isUint8Array, tagOf } from './value-kinds.ts';

const MOST_DEPTH = 2;
const MOST_ITEMS = 8;
const MOST_CHARACTERS = 80;
const IDENTIFIER = /^[a-zA-Z_]\w*$/;

/** Any JavaScript value on one short line, in the style of Node's `util.inspect`. It calls no getter of an object. */
export function inspect(value: unknown, depth: number = 0): string {
  if (typeof value === 'string') return inspectString(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[${tagOf(value)}${value.name ? `: ${value.name}` : ' (anonymous)'}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (isError(value)) return `[${value.name}: ${value.message}]`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof RegExp) return String(value);
  return inspectContainer(value, depth);
}

function inspectString(text: string): string {
  const kept = text.slice(0, MOST_CHARACTERS);
  const quote = ["'", '"', '`'].find((mark) => !kept.includes(mark)) ?? "'";
  const escaped = JSON.stringify(kept).slice(1, -1).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);
  return quote + escaped + quote + leftOut(text.length - kept.length, 'character');
}

function inspectContainer(value: object, depth: number): string {
  const prototype = Object.getPrototypeOf(value);
  const name: string = prototype === null ? 'Object: null prototype' : (prototype.constructor?.name ?? 'Object');
  const prefix = prototype === null ? `[${name}] ` : name === 'Array' || name === 'Object' ? '' : `${name} `;
  const inner = (item: unknown): string => inspect(item, depth + 1);
  const list = <Item>(brackets: string, items: Iterable<Item>, count: number, show: (item: Item) => string): string => {
    if (count === 0) return prefix + brackets;
    if (depth > MOST_DEPTH) return `[${name}]`;
    const shown: string[] = [];
    for (const item of items) if (shown.push(show(item)) === MOST_ITEMS) break;
    if (count > shown.length) shown.push(leftOut(count - shown.length, 'item'));
    return `${prefix}${brackets[0]} ${shown.join(', ')} ${brackets[1]}`;
  };
  if (Array.isArray(value) || isUint8Array(value)) return list('[]', value, value.length, inner);
  if (isSet(value)) return list('{}', value, value.size, inner);
  if (isMap(value)) return list('{}', value, value.size, ([key, item]) => `${inner(key)} => ${inner(item)}`);
  const keys = Object.keys(value);
  return list('{}', keys, keys.length, (key) => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    return `${IDENTIFIER.test(key) ? key : inspectString(key)}: ${property?.get ? '[Getter]' : inner(property?.value)}`;
  });
}

function leftOut(count: number, noun: string): string {
  return count === 0 ? '' : `... ${count} more ${noun}${count === 1 ? '' : 's'}`;
}
