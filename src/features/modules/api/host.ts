import type { Context } from './context.ts';
import type { DataType } from './data-type.ts';
import type { ServerEvents } from './events.ts';
import type { ScriptEngine } from './script-engine.ts';
import type { Cancel } from './values.ts';

/** The server, as one module sees it. The methods that start with `add` can be called only during `setup`. */
export interface Host {
  /** The words after the module's path. */
  readonly args: readonly string[];
  readonly role: 'primary' | 'replica';
  /** For work outside a command. The default is database 0. */
  context(db?: number): Context;
  /** The listener runs after the command or transaction that caused the event, and before any other. */
  on<Name extends keyof ServerEvents>(event: Name, listener: (event: ServerEvents[Name]) => unknown): Cancel;
  /** Timers follow the server's clock. */
  after(ms: number, callback: () => unknown): Cancel;
  every(ms: number, callback: () => unknown): Cancel;
  log(level: 'debug' | 'verbose' | 'notice' | 'warning', text: string): void;
  /** Runs `callback` when the module is unloaded, `setup` fails or the server stops. */
  onUnload(callback: () => unknown): void;

  addType<Data>(type: DataType<Data>): void;
  addScriptEngine(engine: ScriptEngine): void;
  /** Gives the fields of the module's section of INFO. Each name gets the module's as a prefix. */
  addInfo(read: () => Readonly<Record<string, string | number | bigint>>): void;
  /** Adds `module.name` to the configuration. */
  addDirective(name: string, options: BooleanDirective): Directive<boolean>;
  addDirective(name: string, options: NumberDirective): Directive<number>;
  addDirective(name: string, options: StringDirective): Directive<string>;
  addDirective<const Choice extends string>(name: string, options: ChoiceDirective<Choice>): Directive<Choice>;
}

export interface Directive<Setting> {
  /** The directive's current value. */
  readonly value: Setting;
}

interface DirectiveOptions<Setting> {
  readonly default: Setting;
  /** It can be set only as the module loads. */
  readonly immutable?: boolean;
  /** Called by CONFIG SET. Throw to refuse the value; `onChange` is then called again with the old value. */
  onChange?(value: Setting): void;
}

export interface BooleanDirective extends DirectiveOptions<boolean> {
  readonly type: 'boolean';
}

export interface NumberDirective extends DirectiveOptions<number> {
  /** A `size` is in bytes, and may be written as `100mb`. */
  readonly type: 'integer' | 'size';
  readonly minimum?: number;
  readonly maximum?: number;
}

export interface StringDirective extends DirectiveOptions<string> {
  readonly type: 'string';
}

export interface ChoiceDirective<Choice extends string> extends DirectiveOptions<Choice> {
  readonly type: 'choice';
  /** In lower case. */
  readonly choices: readonly Choice[];
}

/** What `defineModule` makes, and `createServer` takes. */
export interface Module {
  readonly name: string;
  readonly version: number;
  readonly apiVersion: number;
}
