import { textToBinary } from '../../../core/bytes/bytes.ts';
import type { Config } from '../../../core/config/config.ts';
import { BadValue, type DirectiveSyntax, type DirectiveValue, IMMUTABLE } from '../../../core/config/directive.ts';
import { oneOf, yesNo } from '../../../core/config/syntax/choices.ts';
import { integer, memory } from '../../../core/config/syntax/numbers.ts';
import { text } from '../../../core/config/syntax/strings.ts';
import type { FileSystem } from '../../../core/files/file-system.ts';
import { inspect } from '../../../core/text/inspect.ts';
import type { BooleanDirective, ChoiceDirective, Directive, NumberDirective, StringDirective } from '../api/host.ts';
import { AllowedFlags, type ModuleEntryPoint } from '../calls/call-stack.ts';
import { describeThrown } from '../errors.ts';
import type { LoadedModule } from './loaded-module.ts';

const NAME = /^[\w-]{1,64}$/;

export type ModuleDirectiveOptions = BooleanDirective | NumberDirective | StringDirective | ChoiceDirective<string>;

/**
 * Adds a module's directive. `given` has the initial values, keyed by full name in lower case. This directive's value
 * is removed from it, so that the caller can report those left over.
 */
export function addDirective(
  module: LoadedModule,
  config: Config,
  given: Map<string, string>,
  ownName: string,
  options: ModuleDirectiveOptions,
): Directive<unknown> {
  if (typeof ownName !== 'string' || !NAME.test(ownName)) {
    throw new TypeError(`a directive's name must be up to 64 letters, digits, '-' or '_', not ${inspect(ownName)}`);
  }
  const name = `${module.name}.${ownName}`.toLowerCase();
  if (config.moduleDirectives.some((other) => other.name === name))
    throw new Error(`the directive '${name}' exists already`);
  const syntax = syntaxOf(options);
  const initial = parse(config.fileSystem, syntax, spell(options.default), `the default of '${name}'`);
  const start = given.get(name);
  given.delete(name);
  let current = start === undefined ? initial : parse(config.fileSystem, syntax, start, `'${name}'`);

  const { onChange }: { onChange?(value: unknown): unknown } = options;
  const entryPoint: ModuleEntryPoint = { place: `onChange of '${name}'`, allowedFlags: AllowedFlags.Read };
  const apply = (): void => {
    current = config.settingOf(name);
    try {
      module.run(entryPoint, () => onChange?.(current.value));
    } catch (thrown) {
      throw new Error(describeThrown(thrown).message.replace(/^ERR /, ''));
    }
  };
  const directive = { ...syntax, initial, state: 'working', ...(options.immutable ? IMMUTABLE : {}) } as const;
  module.register(() => config.addModuleDirective({ name, directive, atLoad: current }, apply));
  return {
    get value() {
      return current.value;
    },
  };
}

/** The defaults given here are placeholders. `addDirective` replaces them by the module's parsed default. */
function syntaxOf(options: ModuleDirectiveOptions): DirectiveSyntax {
  switch (options?.type) {
    case 'boolean':
      return yesNo(false);
    case 'integer':
      return integer(0, [options.minimum ?? Number.MIN_SAFE_INTEGER, options.maximum ?? Number.MAX_SAFE_INTEGER]);
    case 'size':
      return memory(0, [options.minimum ?? 0, options.maximum ?? Number.MAX_SAFE_INTEGER]);
    case 'string':
      return text('');
    case 'choice':
      if (options.choices?.every((choice) => /^[a-z0-9][a-z0-9_-]*$/.test(choice))) return oneOf('', options.choices);
      throw new TypeError(`choices must be words in lower case, not ${inspect(options.choices)}`);
    default:
      throw new TypeError(`a directive's type must be boolean, integer, size, string or choice: ${inspect(options)}`);
  }
}

function spell(value: unknown): string {
  if (value === undefined) throw new TypeError('a directive needs a default');
  return typeof value === 'boolean' ? (value ? 'yes' : 'no') : textToBinary(String(value));
}

function parse(fileSystem: FileSystem, syntax: DirectiveSyntax, word: string, what: string): DirectiveValue<unknown> {
  try {
    return syntax.parse([word], { previous: syntax.initial.value, atStart: true, fileSystem });
  } catch (thrown) {
    throw thrown instanceof BadValue ? new Error(`${what} is bad: ${thrown.message}`) : thrown;
  }
}
