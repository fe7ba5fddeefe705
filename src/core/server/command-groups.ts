import * as help from '../../../generated/help.ts'; // Loaded on first use.
import { COMMANDS } from '../../../generated/index.ts';
import type { CommandTable } from '../engine/commands/command-table.ts';
import type { Executor } from '../engine/commands/context.ts';
import type { CommandGroup } from '../engine/commands/handler.ts';
import { Status } from '../resp/reply.ts';

/** Collects the commands that features bring. A group's code is loaded when the first of its commands is called. */
export class CommandGroups {
  private readonly loaders = new Map<string, () => Executor>();

  add<Services>(group: CommandGroup<Services>, services: Services): void {
    let executors: Readonly<Record<string, Executor>> | undefined;
    for (const name of group.names) {
      this.loaders.set(name, () => {
        executors ??= group.load(services);
        return executors[name];
      });
    }
  }

  /** Adds them to the table in the order of the specs, with the containers of subcommands and their HELP. */
  fill(table: CommandTable): void {
    const subcommands = [...this.loaders.keys()].filter((name) => name.includes('|'));
    const containers = new Set(subcommands.map((name) => name.split('|')[0]));
    for (const info of COMMANDS) {
      const load = this.loaders.get(info.name);
      const [container] = info.name.split('|');
      if (load !== undefined) {
        const command = table.add(info, (context, argv) => {
          command.execute = load();
          return command.execute(context, argv);
        });
      } else if (containers.has(info.name)) {
        table.add(info);
      } else if (containers.has(container) && info.name === `${container}|help`) {
        table.add(info, () => help.HELP_LINES[container].map((line) => new Status(line)));
      }
    }
  }
}
