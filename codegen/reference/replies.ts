import { describeConditions } from '../../src/core/arguments/conditions.ts';
import { branchesOf } from '../reply/branches.ts';
import { typeWords } from '../reply/describe.ts';
import { isTuple } from '../reply/shapes.ts';
import type { ReplySchema } from '../spec/types.ts';
import { code, plain, prose } from './markdown.ts';

type Part = readonly [label: string, schema: ReplySchema | boolean | undefined];

/** A list of the branches, numbered as coverage numbers them, with what each holds nested under it. */
export function replyList(schema: ReplySchema): string[] {
  return branchesOf(schema).flatMap(({ when, schema: branch }, index) => {
    const condition = when.length === 0 ? '' : `${plain(describeConditions(when))}: `;
    return listItem(`${index + 1}. `, condition, branch);
  });
}

function listItem(marker: string, lead: string, schema: ReplySchema): string[] {
  const branches = branchesOf({ ...schema, description: undefined }).map((branch) => branch.schema);
  const hasDetail = branches.some((branch) => branch.description !== undefined || partLines(branch).length > 0);
  const isListed = branches.length > 1 && hasDetail;
  const pattern = schema.pattern === undefined ? '' : ` matching ${code(schema.pattern)}`;
  const meaning = schema.description === undefined ? '' : `. ${prose(schema.description)}`;
  const nested = isListed ? branches.flatMap((branch) => listItem('- ', '', branch)) : partLines(branches[0]);
  return [
    `${marker}${lead}${isListed ? 'one of these' : plain(typeWords(schema))}${pattern}${meaning}`,
    ...nested.map((line) => ' '.repeat(marker.length) + line),
  ];
}

function partLines(schema: ReplySchema): string[] {
  return partsOf(schema).flatMap(([label, part]) =>
    typeof part === 'object' ? listItem('- ', `${label}: `, part) : [],
  );
}

function partsOf(schema: ReplySchema): Part[] {
  const { items, additionalItems, minItems = 0, properties = {}, patternProperties = {}, required = [] } = schema;
  const optional = (isAlways: boolean): string => (isAlways ? '' : ', if present');
  const fields = [
    ...Object.entries(properties).map(([name, field]): Part => [code(name) + optional(required.includes(name)), field]),
    ...Object.entries(patternProperties).map(([pattern, field]): Part => [`fields matching ${code(pattern)}`, field]),
  ];
  const elements: Part[] = isTuple(items)
    ? items.map((item, index): Part => [`item ${index + 1}${optional(index < minItems)}`, item])
    : [['each item', items]];
  return [
    ...elements,
    ['each further item', additionalItems],
    ...fields,
    [fields.length > 0 ? 'each other field' : 'each value', schema.additionalProperties],
  ];
}
