import { constantCase, NameScope } from '../../names.ts';
import type { ErrorText } from '../../spec/types.ts';
import type { ImportList } from '../source/imports.ts';
import { binaryLiteral } from '../source/literals.ts';

const NAME_WORDS = 6;

/** Turns a file's error texts into expressions. A fixed text becomes one constant, made once. */
export class ErrorConstants {
  private readonly imports: ImportList;
  private readonly names = new Map<string, string>();
  private readonly scope = new NameScope(['SYNTAX_ERROR', 'INT64_MIN', 'INT64_MAX']);

  constructor(imports: ImportList) {
    this.imports = imports;
  }

  get declarations(): { name: string; initializer: string }[] {
    return [...this.names].map(([text, name]) => ({ name, initializer: this.construct(binaryLiteral(text)) }));
  }

  /** `word` is the expression for the word at fault. */
  expression(text: ErrorText, command: string, word: string): string {
    const { imports } = this;
    if (text === 'syntax') return imports.value('core/resp/errors', 'SYNTAX_ERROR');
    if (text === 'arity') return `${imports.value('core/resp/errors', 'wrongArity')}(${binaryLiteral(command)})`;
    if (text === 'subcommand') return `${imports.value('core/resp/errors', 'badSubcommand')}(argv)`;
    const parts = text.replaceAll('{command}', () => command).split(/(\{argument\}|\{typed\})/);
    if (parts.length === 1) return this.constant(parts[0]);
    const filled = parts.map((part, index) => {
      if (index % 2 === 0)
        return binaryLiteral(part)
          .slice(1, -1)
          .replace(/`|\$(?=\{|$)/g, '\\$&');
      return `\${${imports.value('core/resp/errors', 'echoed')}(${part === '{typed}' ? 'argv[0]' : word})}`;
    });
    return this.construct(`\`${filled.join('')}\``);
  }

  private constant(text: string): string {
    const words = constantCase(text).replace(/^ERR_/, '').split('_').slice(0, NAME_WORDS);
    const name = this.names.get(text) ?? this.scope.claim(constantCase(words.join('_')));
    this.names.set(text, name);
    return name;
  }

  private construct(text: string): string {
    return `new ${this.imports.value('core/resp/reply', 'ReplyError')}(${text})`;
  }
}
