import type { CommandModel } from '../model/command.ts';
import type { ReplySchema } from '../spec/types.ts';
import type { ImportList } from './source/imports.ts';
import { literal } from './source/literals.ts';

/** The type that a command's handler must return. */
export function replyType({ spec, flags }: CommandModel, imports: ImportList): string {
  const types = new ReplyTypes(imports);
  const schema = spec.reply_schema ?? {};
  if (schema.repeated) return types.named('Replies', types.of(schema));
  return flags.includes('BLOCKING') ? `${types.of(schema)} | ${types.named('Replies', 'never')}` : types.of(schema);
}

class ReplyTypes {
  private readonly imports: ImportList;

  constructor(imports: ImportList) {
    this.imports = imports;
  }

  named(name: string, ...parameters: string[]): string {
    return this.imports.type('core/resp/reply', name) + (parameters.length > 0 ? `<${parameters.join(', ')}>` : '');
  }

  of(schema: ReplySchema): string {
    const branches = schema.oneOf ?? schema.anyOf;
    if (branches !== undefined) return union(branches.map((branch) => this.of(branch)));
    const values = schema.const === undefined ? schema.enum : [schema.const];
    if (values !== undefined) return this.ofValues(schema, union(values.map(literal)));
    switch (schema.type) {
      case 'string':
        return this.ofString(schema);
      case 'integer':
        return schema.format === 'int64' ? this.imports.type('core/numbers/integer', 'Int64') : 'number';
      case 'number':
        return this.named('Double');
      case 'boolean':
        return 'boolean';
      case 'null':
        return schema.resp2 === 'null-array' ? this.named('NullArray') : 'null';
      case 'array':
        return this.ofArray(schema);
      case 'object':
        return this.ofMap(schema);
      default:
        return this.named('Reply');
    }
  }

  private ofValues({ wire }: ReplySchema, values: string): string {
    return wire === 'status' ? this.named('Status', values) : values;
  }

  private ofString({ wire }: ReplySchema): string {
    if (wire === 'status') return this.named('Status');
    if (wire === 'verbatim') return this.named('Verbatim');
    if (wire === 'error') return this.named('ReplyError');
    return this.named(wire === 'big-number' ? 'BigNumber' : 'Bulk');
  }

  private ofArray(schema: ReplySchema): string {
    const { items = {}, wire, resp2 } = schema;
    if (isTuple(items))
      return wire === 'push' ? this.named('Push', this.ofTuple(schema, items)) : this.ofTuple(schema, items);
    const item = this.of(items);
    if (wire === 'set') return this.named('SetReply', item);
    if (resp2 === 'flat') return this.named('FlatPairs', item);
    if (wire === 'push') return this.named('Push', `readonly (${item})[]`);
    return `${this.imports.type('core/bytes/lazy-list', 'Items')}<${item}>`;
  }

  private ofTuple({ additionalItems, minItems }: ReplySchema, items: readonly ReplySchema[]): string {
    const rest = typeof additionalItems === 'object' ? [`...(${this.of(additionalItems)})[]`] : [];
    const types = items.map((item) => this.of(item));
    // Optional elements could hold undefined, which is no reply, so each length is a type of its own.
    const shorter = types.map((_, length) => types.slice(0, length)).slice(minItems ?? items.length);
    return union([...shorter, [...types, ...rest]].map((elements) => `readonly [${elements.join(', ')}]`));
  }

  private ofMap(schema: ReplySchema): string {
    const { properties, patternProperties = {}, additionalProperties, required = [] } = schema;
    const open = [
      ...Object.values(patternProperties),
      ...(typeof additionalProperties === 'object' ? [additionalProperties] : []),
    ];
    if (properties === undefined || open.length > 0) {
      const values = [...Object.values(properties ?? {}), ...open].map((value) => this.of(value));
      return this.named(schema.resp2 === 'pairs' ? 'PairedMap' : 'MapReply', union(values) || this.named('Reply'));
    }
    const fields = Object.entries(properties).map(
      ([name, value]) => `readonly ${literal(name)}${required.includes(name) ? '' : '?'}: ${this.of(value)};`,
    );
    return fields.length === 0 ? 'Record<string, never>' : `{ ${fields.join(' ')} }`;
  }
}

function isTuple(items: ReplySchema | readonly ReplySchema[]): items is readonly ReplySchema[] {
  return Array.isArray(items);
}

function union(types: readonly string[]): string {
  return [...new Set(types)].join(' | ');
}
