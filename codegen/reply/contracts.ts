// Reply contracts made at run time, for specs that nothing was generated from.
import { Ajv, type ValidateFunction } from 'ajv';
import type { ReplyContract, Shape, ShapeError } from '../../src/tools/validator/contract.ts';
import type { WireNode } from '../../src/tools/validator/wire-node.ts';
import { namesIn } from '../grammar/conditions.ts';
import { isObject } from '../spec/normalise.ts';
import type { Condition, LoadedSpec } from '../spec/types.ts';
import { branchesOf } from './branches.ts';
import { summaryOf } from './describe.ts';
import { ROOT_SHAPE, Shapes } from './shapes.ts';

/** No parser is generated here. Conditions are decided by that of the `builtIn` command of the same name, if it can. */
export function compileContracts(specs: readonly LoadedSpec[], builtIn: readonly ReplyContract[]): ReplyContract[] {
  const builtInByName = new Map(builtIn.map((contract) => [contract.name, contract]));
  return specs.map((loaded) => compileContract(loaded, builtInByName.get(loaded.name)));
}

function compileContract({ name, file, spec, namesSchema }: LoadedSpec, builtIn?: ReplyContract): ReplyContract {
  const schema = spec.reply_schema ?? {};
  const hasWireTypes = namesSchema === true || namesWireType(schema);
  const branches = branchesOf(schema).map(({ when, schema: branch }) => ({
    summary: summaryOf(branch, hasWireTypes),
    when: when.length > 0 ? when : undefined,
    shape: lazyShape(file, () => {
      const shapes = new Shapes(hasWireTypes);
      const [root, own] = [shapes.add(schema, name), shapes.add(branch, name)];
      const schemas = { ...Object.fromEntries(shapes.byName), [ROOT_SHAPE]: { allOf: [root] } };
      return new Ajv({ schemas, messages: false, meta: false, strict: false, validateSchema: false }).compile(own);
    }),
  }));
  const counted = new Set(conditionNames(builtIn?.branches ?? []));
  const canCount = conditionNames(branches).every((argument) => counted.has(argument));
  const countArguments = canCount ? builtIn?.countArguments : undefined;
  return { name, arity: spec.arity, repeated: schema.repeated, branches, countArguments };
}

function conditionNames(branches: readonly { readonly when?: readonly Condition[] }[]): string[] {
  return branches.flatMap(({ when = [] }) => when.flatMap(namesIn));
}

function namesWireType(part: unknown): boolean {
  if (Array.isArray(part)) return part.some(namesWireType);
  if (!isObject(part)) return false;
  return typeof part.wire === 'string' || typeof part.resp2 === 'string' || Object.values(part).some(namesWireType);
}

/** Compiled on first use, because a log has few of the commands. */
function lazyShape(file: string, compile: () => ValidateFunction): Shape {
  let validate: ValidateFunction | undefined;
  const shape: Shape & { errors?: readonly ShapeError[] | null } = (node: WireNode): boolean => {
    try {
      validate ??= compile();
      const isValid = validate(node);
      shape.errors = validate.errors;
      return isValid;
    } catch (thrown) {
      if (!(thrown instanceof RangeError)) throw thrown;
      throw new Error(`${file}: "$ref" leads the reply schema back to itself too often to check a reply`);
    }
  };
  return shape;
}
