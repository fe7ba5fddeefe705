import { holds } from '../../../core/arguments/conditions.ts';
import type { Buffer } from '../../../core/bytes/buffer.ts';
import { type Argv, textToBinary } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { Command } from '../../../core/engine/commands/command.ts';
import { CommandFlag } from '../../../core/engine/commands/command-info.ts';
import type { Executor } from '../../../core/engine/commands/context.ts';
import { type Reply, ReplyError, Status } from '../../../core/resp/reply.ts';
import { isPromise } from '../../../core/text/value-kinds.ts';
import type { BuiltCommand, Forms } from '../loading/built.ts';
import { infoOf } from '../loading/command-facts.ts';
import type { LoadedModule } from '../loading/loaded-module.ts';
import { type ModuleBlocking, refuseBlocking } from './blocking.ts';
import { AllowedFlags, type ModuleEntryPoint } from './call-stack.ts';
import { abandon, BlockOnKeys, HandlerContext, type HandlerRequest } from './context.ts';
import { toReply } from './replies.ts';
import type { ServerAccess } from './server-access.ts';

/** Adds a module's commands to the command table, and returns them. Throws if a name is taken. */
export function addCommands(module: LoadedModule, access: ServerAccess, blocking: ModuleBlocking): Command[] {
  const { commands } = access.parts.engine;
  const added = module.built.commands.map((built) => {
    if ((commands.withOwnName(built.name) ?? commands.named(built.name)) !== undefined) {
      throw new Error(`the command '${built.name}' exists already`);
    }
    const command = commands.add(infoOf(built), executorOf(built, module, access, blocking));
    if (built.name.includes('|')) return command;
    module.register(() => () => {
      commands.remove(command);
      commands.changed.emit([]);
    });
    return command;
  });
  commands.changed.emit(added);
  return added;
}

function executorOf(
  built: BuiltCommand,
  module: LoadedModule,
  access: ServerAccess,
  blocking: ModuleBlocking,
): Executor | undefined {
  const { help } = built;
  if (help !== undefined) return () => help.map((line) => new Status(textToBinary(line)));
  if (built.run === undefined) return undefined;
  const handler = new ModuleCommand(built, module, access, blocking);
  return ({ client }, argv) => handler.execute(client, argv);
}

/** Runs one module command: calls its handler, and turns the result into a reply or blocks the client. */
class ModuleCommand {
  private readonly built: BuiltCommand;
  private readonly module: LoadedModule;
  private readonly access: ServerAccess;
  private readonly blocking: ModuleBlocking;
  private readonly entryPoint: ModuleEntryPoint;
  private readonly isBlocking: boolean;
  private readonly allForms: Forms;

  constructor(built: BuiltCommand, module: LoadedModule, access: ServerAccess, blocking: ModuleBlocking) {
    const { flags } = infoOf(built);
    const allowedFlags = (flags & CommandFlag.Write) === 0 ? flags & AllowedFlags.Publish : AllowedFlags.Write;
    this.built = built;
    this.module = module;
    this.access = access;
    this.blocking = blocking;
    this.entryPoint = { place: `'${built.name}'`, allowedFlags, isCommand: true };
    this.isBlocking = (flags & CommandFlag.Blocking) !== 0;
    this.allForms = built.replies.flatMap(({ forms }) => forms);
  }

  execute(client: Client, argv: Argv): Reply {
    const { commands, effects } = this.access.parts.engine;
    // A transaction may have queued the command before the module was unloaded.
    if (this.module.phase === 'unloaded') throw commands.unknown(argv);
    try {
      const reply = this.module.runForReply(this.entryPoint, () => this.run(client, argv));
      if (reply instanceof ReplyError) throw reply;
      return reply;
    } finally {
      // Don't propagate the command itself, because each write that it made has been propagated.
      effects.isRewritten = true;
    }
  }

  private run(client: Client, argv: Argv): Reply {
    const { built, module, access, entryPoint } = this;
    if (built.isAsync) this.requireBlockable(client);
    const words = argv.map((word) => word.copy().buffer);
    const origin = access.parts.engine.caller.onBehalfOf(client);
    const request: HandlerRequest = { origin, mayBlock: client.mayBlock, aborter: undefined, isAbandoned: false };
    const context = new HandlerContext(access, { module, entryPoint, client, db: client.db }, request);
    this.blocking.beginRun(client);
    const result: unknown = built.run?.(context, words, module.state);
    if (result instanceof BlockOnKeys) {
      this.requireBlockable(client);
      return this.blocking.blockOnKeys(module, client, result, toReply(result['~blocked'], this.formsFor(words)));
    }
    if (!isPromise(result)) return toReply(result, this.formsFor(words));
    const reply = result
      .then((value) => {
        if (value instanceof BlockOnKeys)
          throw new TypeError('the result of block must be returned at once, and not by a promise');
        return toReply(value, this.formsFor(words));
      })
      .catch((thrown: unknown) => module.errorFor(entryPoint.place, thrown));
    if (!this.isBlocking || !client.mayBlock) abandon(request);
    this.requireBlockable(client);
    return this.blocking.blockOnPromise(module, client, reply, request);
  }

  private requireBlockable(client: Client): void {
    if (!this.isBlocking) throw new TypeError('a handler that blocks or is async needs BLOCKING in its command_flags');
    if (!client.mayBlock) throw refuseBlocking(client);
  }

  private formsFor(words: readonly Buffer[]): Forms {
    const counts = this.built.countArguments?.(words);
    if (counts === undefined) return this.allForms;
    const allowed = this.built.replies.filter(({ when }) => when.every((condition) => holds(condition, counts)));
    return allowed.flatMap(({ forms }) => forms);
  }
}
