// What the validator and the fuzzer need of built modules.

import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { describeThrown } from '../../src/features/modules/errors.ts';
import type { BuiltCommand } from '../../src/features/modules/loading/built.ts';
import type { CommandGrammar } from '../../src/tools/fuzzer/requests/grammar.ts';
import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import { grammarsOf } from '../emit/grammars.ts';
import { modelCommands } from '../model/command.ts';
import { compileContracts } from '../reply/contracts.ts';
import type { CommandSpec, LoadedSpec } from '../spec/types.ts';
import { readBuiltModule } from './built-file.ts';
import { builtPath, readManifest } from './manifest.ts';

export interface ModuleTooling {
  readonly contracts: readonly ReplyContract[];
  readonly grammars: readonly CommandGrammar[];
}

/** Each path is a built file, or the folder that it was built in. */
export function toolingFor(paths: readonly string[]): ModuleTooling {
  const commands = paths.flatMap(commandsAt);
  const specs = commands.map(
    ({ name, spec }): LoadedSpec => ({ file: name, key: name, name, spec: spec as CommandSpec, namesSchema: true }),
  );
  const contracts = compileContracts(specs, []).map((contract, index): ReplyContract => {
    const { countArguments } = commands[index];
    return {
      ...contract,
      countArguments: countArguments && ((argv) => countArguments(argv.map((word) => word.copy().buffer))),
    };
  });
  // A module's versions are its own, and say nothing of what the server can do.
  const unversioned = JSON.stringify(grammarsOf(modelCommands(specs)), (key, value) =>
    key === 'since' || key === 'changedIn' ? undefined : value,
  );
  const grammars = JSON.parse(unversioned).map((grammar: CommandGrammar) => ({
    ...grammar,
    group: 'module',
    since: '1.0.0',
  }));
  return { contracts, grammars };
}

function commandsAt(path: string): readonly BuiltCommand[] {
  const manifest = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? readManifest(path).manifest : undefined;
  const file = manifest === undefined ? resolve(path) : builtPath(path, manifest);
  try {
    return readBuiltModule(file).commands;
  } catch (thrown) {
    throw new Error(`cannot read the module ${file}: ${describeThrown(thrown).message}`);
  }
}
