import type { DataMaps } from '../../../src/core/typed-calls/syntax.ts';
import type { Signature } from '../../client/signature.ts';
import { branchesOf, type SchemaBranch } from '../../reply/branches.ts';
import { isTuple, typesOf, valuesOf } from '../../reply/shapes.ts';
import type { Condition, ReplySchema } from '../../spec/types.ts';
import type { ImportList } from '../source/imports.ts';
import { quotedUnion, type TypeNamer, typeNamer, union } from './type-text.ts';

/** The type of what a client's method gives. It speaks of `S`, the type of strings, and `O`, the options given. */
export class ResultType {
  readonly dataMaps: DataMaps;
  readonly text: string;
  readonly dependsOnOptions: boolean;
  private readonly witnesses: Signature['witnesses'];
  private readonly named: TypeNamer;

  constructor(schema: ReplySchema, { witnesses }: Signature, imports: ImportList) {
    this.witnesses = witnesses;
    this.named = typeNamer(imports);
    const branches = branchesOf(schema);
    const isUnknown = branches.some((branch) => typesOf(branch.schema).length === 0);
    this.dataMaps = isUnknown ? 'all' : [...new Set(depthsOfOpenMaps(schema, 0))];
    this.dependsOnOptions = branches.some(({ when }) => when.some((one) => this.testsOf(one).length > 0));
    this.text = this.ofBranches(branches);
  }

  private ofBranches(branches: readonly SchemaBranch[]): string {
    const byCondition = new Map<string, SchemaBranch[]>();
    for (const branch of branches) {
      const key = JSON.stringify(branch.when);
      byCondition.set(key, [...(byCondition.get(key) ?? []), branch]);
    }
    const types = [...byCondition.values()].map((same) =>
      same[0].when
        .flatMap((condition) => this.testsOf(condition))
        .reduceRight(
          (type, [test, options]) => this.named(test, 'O', quotedUnion(options), type),
          union(same.map(({ schema }) => this.of(schema, 0))),
        ),
    );
    return union(types);
  }

  /** A condition that the options cannot decide is left out, so that the branch stays possible. */
  private testsOf({ all = [], any = [], none = [] }: Condition): [test: 'If' | 'Unless', options: string[]][] {
    const optionsFor = (names: readonly string[]): string[] => names.flatMap((name) => this.witnesses.get(name) ?? []);
    const needed = [...all.map((name) => [name]), any].filter((names) =>
      names.every((name) => this.witnesses.has(name)),
    );
    const tests: ['If' | 'Unless', string[]][] = needed.map((names) => ['If', optionsFor(names)]);
    tests.push(['Unless', optionsFor(none)]);
    return tests.filter(([, options]) => options.length > 0);
  }

  private of(schema: ReplySchema, depth: number): string {
    return union(
      branchesOf(schema).flatMap(({ schema: branch }) => {
        const types = typesOf(branch);
        return types.length === 0 ? [this.named('Reply', 'S')] : types.map((type) => this.ofType(type, branch, depth));
      }),
    );
  }

  private ofType(type: NonNullable<ReplySchema['type']>, schema: ReplySchema, depth: number): string {
    if (schema.wire === 'big-number') return 'bigint';
    const numbers = valuesOf(schema).filter((value) => typeof value === 'number');
    switch (type) {
      case 'string':
        return this.ofString(schema, depth);
      case 'integer':
      case 'number':
        if (numbers.length > 0) return quotedUnion(numbers);
        return schema.format === 'int64' ? 'number | bigint' : 'number';
      case 'array':
        return this.ofArray(schema, depth + 1);
      case 'object':
        return this.ofMap(schema, depth);
      default:
        return type;
    }
  }

  private ofString(schema: ReplySchema, depth: number): string {
    const { wire } = schema;
    if (wire === 'error') return depth === 0 ? 'never' : 'Error';
    const texts = valuesOf(schema).filter((value) => typeof value === 'string');
    if (wire === 'status' || wire === 'verbatim') return texts.length > 0 ? quotedUnion(texts) : 'string';
    return texts.length > 0 ? this.named('Known', 'S', quotedUnion(texts)) : 'S';
  }

  private ofArray({ items = {}, additionalItems, minItems, maxItems }: ReplySchema, depth: number): string {
    if (maxItems === 0) return '[]';
    if (!isTuple(items)) {
      const item = this.of(items, depth);
      return minItems === 2 && maxItems === 2 ? `[${item}, ${item}]` : `(${item})[]`;
    }
    const types = items.map((item, index) =>
      index < (minItems ?? items.length) ? this.of(item, depth) : `(${this.of(item, depth)})?`,
    );
    const rest = typeof additionalItems === 'object' ? [`...(${this.of(additionalItems, depth)})[]`] : [];
    return `[${[...types, ...rest].join(', ')}]`;
  }

  private ofMap(schema: ReplySchema, depth: number): string {
    const { properties = {}, required = [] } = schema;
    if (this.dataMaps === 'all' || this.dataMaps.includes(depth)) {
      const values = childrenOf(schema).map((value) => this.of(value, depth + 1));
      return this.named('Dictionary', 'S', values.length > 0 ? union(values) : this.named('Reply', 'S'));
    }
    const fields = Object.entries(properties).map(
      ([name, value]) => `${JSON.stringify(name)}${required.includes(name) ? '' : '?'}: ${this.of(value, depth + 1)};`,
    );
    // Broken into lines here. If Biome had to break it, a second run of Biome would format it differently.
    return fields.length === 0 ? 'Record<string, never>' : `{\n${fields.join('\n')}\n}`;
  }
}

function depthsOfOpenMaps(schema: ReplySchema, depth: number): number[] {
  return branchesOf(schema).flatMap(({ schema: branch }) => {
    const { properties, patternProperties, additionalProperties } = branch;
    const isOpen =
      properties === undefined || patternProperties !== undefined || typeof additionalProperties === 'object';
    const own = typesOf(branch).includes('object') && isOpen ? [depth] : [];
    return [...own, ...childrenOf(branch).flatMap((child) => depthsOfOpenMaps(child, depth + 1))];
  });
}

function childrenOf(schema: ReplySchema): ReplySchema[] {
  const { items, additionalItems, properties = {}, patternProperties = {}, additionalProperties } = schema;
  return [items, additionalItems, Object.values(properties), Object.values(patternProperties), additionalProperties]
    .flat()
    .filter((child) => typeof child === 'object');
}
