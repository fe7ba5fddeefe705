import { branchesOf } from '../reply/branches.ts';
import { summaryOf } from '../reply/describe.ts';
import { Shapes } from '../reply/shapes.ts';
import declarationsTemplate from '../templates/shapes.hbs?raw';
import template from '../templates/validators.hbs?raw';
import { standaloneModule } from './ajv/standalone.ts';
import { argumentCounter } from './argument-counter.ts';
import { ImportList } from './source/imports.ts';
import { Code } from './source/literals.ts';
import { header, render, type SpecGroup } from './source/source-file.ts';

/** Each command's reply contract, and the Ajv validators of its branches, by file name. */
export function emitValidators(group: SpecGroup): [file: string, text: string][] {
  const imports = new ImportList();
  imports.type('tools/validator/contract', 'ReplyContract');
  const shapes = new Shapes();
  const exported = new Set<string>();
  const contracts = group.commands.map((command) => {
    const schema = command.spec.reply_schema ?? {};
    const branches = branchesOf(schema).map(({ when, schema: branch }) => {
      const shape = shapes.add(branch, command.name);
      if (shape !== true) exported.add(shape.$ref);
      return {
        // It is shown to people, so it is not a binary string.
        summary: new Code(JSON.stringify(summaryOf(branch))),
        when: when.length > 0 ? when : undefined,
        shape: shape === true ? undefined : new Code(`shapes.${shape.$ref}`),
      };
    });
    const conditions = branches.flatMap(({ when = [] }) => when);
    return {
      name: command.name,
      arity: command.spec.arity,
      repeated: schema.repeated,
      branches,
      countArguments: argumentCounter(command, conditions, imports),
    };
  });
  const data = { header: header(`${group.name}/`), imports, contracts, exported: [...exported] };
  return [
    ['validators.ts', render(template, data)],
    ['shapes.d.ts', render(declarationsTemplate, data)],
    ['shapes.js', `${data.header}\n${standaloneModule(shapes.byName, exported)}`],
  ];
}
