import traitsSchema from '../../schemas/traits.schema.json' with { type: 'json' };
import { withheldRequests } from '../client/withheld.ts';
import type { CommandModel } from '../model/command.ts';
import { secretRuleOf } from '../model/secrets.ts';
import { isRunTimeTrait } from '../model/traits.ts';
import { camelCase } from '../names.ts';
import secretsTemplate from '../templates/traits/secrets.hbs?raw';
import typeTemplate from '../templates/traits/type.hbs?raw';
import withheldTemplate from '../templates/traits/withheld.hbs?raw';
import { commentText, literal } from './source/literals.ts';
import { header, render } from './source/source-file.ts';

/** A trait that the server sees is `true`, one of some names, or else any text. */
interface TraitSchema {
  readonly description: string;
  readonly const?: boolean;
  readonly enum?: readonly string[];
}

/** The type of the traits, and the tables that follow from traits, by their paths from generated/. */
export function emitTraits(commands: readonly CommandModel[]): Map<string, string> {
  const traits = Object.entries<TraitSchema>(traitsSchema.properties)
    .filter(([name]) => isRunTimeTrait(name))
    .map(([name, schema]) => ({
      name: camelCase(name),
      description: commentText(schema.description),
      type: schema.enum?.map(literal).join(' | ') ?? schema.const ?? 'string',
    }));
  const rules = commands.map((command) => [command.name, secretRuleOf(command)]).filter(([, rule]) => rule);
  return new Map([
    ['traits.ts', render(typeTemplate, { traits })],
    ['secrets.ts', render(secretsTemplate, { header: header(''), rules })],
    ['withheld.ts', render(withheldTemplate, { header: header(''), requests: withheldRequests(commands) })],
  ]);
}
