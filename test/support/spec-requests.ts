import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';

const FOLDER = join(import.meta.dirname, '../../commands');

/** Every spec, with `words`, the name as a request begins. */
export const SPECS = readdirSync(FOLDER, { recursive: true })
  .filter((file) => file.endsWith('.json'))
  .map((file) => {
    const { $schema: _, ...content } = JSON.parse(readFileSync(join(FOLDER, file), 'utf8'));
    const [[name, spec]] = Object.entries(content);
    const words = spec.container === undefined ? [name] : [spec.container, name];
    return { ...spec, words, name: words.join('|').toLowerCase() };
  });

export const hasKeys = (spec) => spec.key_specs?.some(({ flags }) => !flags.includes('NOT_KEY')) ?? false;

const holdsKey = (argument) => argument.type === 'key' || (argument.arguments?.some(holdsKey) ?? false);

export const tokensOf = (list = []) =>
  list.flatMap((argument) => [...(argument.token ? [argument.token] : []), ...tokensOf(argument.arguments)]);

/** The shortest request that has every key argument. `nameKey` is asked for each, and all other values are 1. */
export function shortRequest(spec, nameKey = () => 'key') {
  const spell = (argument) => {
    if (argument.optional && !holdsKey(argument)) return [];
    const { type, token, arguments: inner } = argument;
    // MIGRATE takes its list of keys only after an empty key.
    const branch = inner?.find(({ token }) => token === '') ?? inner?.find(holdsKey) ?? inner?.[0];
    const parts = type === 'oneof' ? [branch] : inner;
    const values = type === 'pure-token' ? [] : (parts?.flatMap(spell) ?? [type === 'key' ? nameKey() : '1']);
    return token === undefined ? values : [token, ...values];
  };
  const request = [...spec.words, ...(spec.arguments ?? []).flatMap(spell)];
  while (request.length < Math.abs(spec.arity)) request.push('1');
  return request;
}

/** Requests that are mostly valid, with options repeated and in any order, and with keys and values from `names`. */
export function anyRequest(spec, names) {
  const joined = (parts) => fc.tuple(...parts).map((lists) => lists.flat());
  const several = (part, minLength) => fc.array(part, { minLength, maxLength: 3 }).map((lists) => lists.flat());
  const word = (...choices) => fc.constantFrom(...choices).map((choice) => [choice]);

  function value({ type, name, arguments: inner }) {
    if (type === 'pure-token') return fc.constant([]);
    if (type === 'oneof') return fc.oneof(...inner.map(once));
    if (type === 'block') return sequence(inner);
    if (type === 'key') return word(...names);
    if (name === 'id') return word('0', '>');
    return ['string', 'pattern'].includes(type) ? fc.oneof(word(...names), word('1')) : word('1', '1', '2', '0');
  }
  function once(argument) {
    const values = argument.multiple && !argument.multiple_token ? several(value(argument), 1) : value(argument);
    return argument.token === undefined ? values : joined([word(argument.token), values]);
  }
  function sequence(list) {
    const isOption = (argument) => argument.optional && tokensOf([argument]).length > 0;
    const options = list.filter(isOption).map(once);
    return joined(
      list.flatMap((argument, at) => {
        // Options may also stand before an argument that floats.
        if (argument.floating && options.length > 0) return [several(fc.oneof(...options), 0), once(argument)];
        if (isOption(argument)) return at > 0 && isOption(list[at - 1]) ? [] : [several(fc.oneof(...options), 0)];
        return [argument.optional ? fc.oneof(fc.constant([]), once(argument)) : once(argument)];
      }),
    );
  }
  return joined([fc.constant(spec.words), sequence(spec.arguments ?? [])]);
}
