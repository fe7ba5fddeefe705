// A scripting engine for a stack language. Each line of a library is a function: its name, its flags, and its words.
//
//   #!rpn name=shop
//   total no-writes: @1 GET/1 $1 *
//   restock: @1 $1 INCRBY/2

import {
  type AnyReply,
  CommandError,
  defineModule,
  type FunctionFlag,
  type FunctionRun,
  type ScriptFunction,
} from './generated/index.js';

type Step = (stack: AnyReply[], run: FunctionRun) => AnyReply;

const OPERATORS = new Map<string, (left: number, right: number) => number>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['/', (left, right) => left / right],
]);

export default defineModule({
  setup(host) {
    host.addScriptEngine({
      name: 'RPN',
      compile: (source) =>
        source.split('\n').flatMap((line, index) => (line.trim() === '' ? [] : compileLine(line, index + 1))),
    });
  },
});

function compileLine(line: string, number: number): ScriptFunction {
  const [head, body] = line.split(/:(.*)/s);
  if (body === undefined) throw new CommandError(`ERR line ${number}: expected "name: words"`);
  const [name, ...flags] = head.trim().split(/\s+/);
  const steps = body
    .trim()
    .split(/\s+/)
    .map((word) => compileWord(word, number));
  return {
    name,
    description: body.trim(),
    // The server refuses a flag that it does not know.
    flags: flags as FunctionFlag[],
    call(run) {
      const stack: AnyReply[] = [];
      for (const step of steps) {
        run.checkpoint();
        stack.push(step(stack, run));
      }
      return stack[stack.length - 1];
    },
  };
}

function compileWord(word: string, line: number): Step {
  const operator = OPERATORS.get(word);
  const [, sigil, position] = /^([@$])([1-9]\d*)$/.exec(word) ?? [];
  const [, command, count] = /^([A-Z][\w.]*)\/(\d+)$/.exec(word) ?? [];
  if (operator !== undefined) {
    return (stack) => {
      const [left, right] = pop(stack, 2).map(toNumber);
      return operator(left, right);
    };
  }
  if (sigil !== undefined) return (_, { keys, args }) => (sigil === '@' ? keys : args)[Number(position) - 1] ?? null;
  if (command !== undefined) return (stack, { redis }) => redis.call(command, ...pop(stack, Number(count)).map(toWord));
  if (/^-?\d+(\.\d+)?$/.test(word)) return () => Number(word);
  throw new CommandError(`ERR line ${line}: unknown word '${word}'`);
}

function pop(stack: AnyReply[], count: number): AnyReply[] {
  if (stack.length < count) throw new CommandError('ERR the stack is too short');
  return stack.splice(stack.length - count);
}

function toNumber(value: AnyReply): number {
  const number = Number(String(value ?? 0));
  if (Number.isNaN(number)) throw new CommandError('ERR an operand is not a number');
  return number;
}

function toWord(value: AnyReply): string | Uint8Array {
  return value instanceof Uint8Array ? value : String(value ?? '');
}
