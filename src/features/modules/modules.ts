import { binaryToText } from '../../core/bytes/bytes.ts';
import { configuresModule } from '../../core/config/sources/statements.ts';
import type { Hook } from '../../core/events/hook.ts';
import type { Reply } from '../../core/resp/reply.ts';
import { isPromise } from '../../core/text/value-kinds.ts';

import { ModuleBlocking } from './calls/blocking.ts';
import { AllowedFlags, ModuleCallStack, type ModuleEntryPoint } from './calls/call-stack.ts';
import { addCommands } from './calls/commands.ts';
import { ServerAccess } from './calls/server-access.ts';
import { describeThrown, ModuleLoadError } from './errors.ts';
import type { CommandResultEvents } from './events/command-results.ts';
import type { ServerEventQueue } from './events/queue.ts';
import { createHost } from './host.ts';
import type { BuiltModule } from './loading/built.ts';
import { docsOf, schemaOf } from './loading/command-facts.ts';
import { LoadedModule, type ModuleLoadRequest } from './loading/loaded-module.ts';
import { asModule, evaluateModuleFile, UnreadableModuleFile } from './loading/module-file.ts';
import { ModuleValue } from './module-value.ts';
import type { ModuleParts } from './parts.ts';

const MAX_MODULES = 1024;
/** `setup` may only read, so that a failed load leaves no keys behind. */
const SETUP: ModuleEntryPoint = { place: 'setup', allowedFlags: AllowedFlags.Read };

/** Loads and unloads one server's modules. */
export class ModuleRegistry {
  private readonly events: ServerEventQueue;
  private readonly loadingFile: Hook<[path: string]>;
  private readonly parts: ModuleParts;
  private readonly callStack = new ModuleCallStack();
  private readonly access: ServerAccess;
  private readonly blocking: ModuleBlocking;
  /** By name in lower case. */
  private readonly loaded = new Map<string, LoadedModule>();

  constructor(
    parts: ModuleParts,
    events: ServerEventQueue,
    results: CommandResultEvents,
    loadingFile: Hook<[path: string]>,
  ) {
    this.parts = parts;
    this.events = events;
    this.loadingFile = loadingFile;
    this.access = new ServerAccess(parts, this.callStack);
    this.blocking = new ModuleBlocking(parts.engine, results);
  }

  /** In the order of loading. */
  get all(): LoadedModule[] {
    return [...this.loaded.values()];
  }

  /** Loads a module completely, or throws `ModuleLoadError` and leaves nothing of it. */
  load(request: ModuleLoadRequest): void {
    const { platform, config, log } = this.parts;
    const { resolve } = platform.fileSystem.paths;
    const file = request.module === undefined ? resolve(config.settings.dir, binaryToText(request.path)) : '';
    const origin = file || 'the program';
    const timers = platform.modules.createTimers((thrown) =>
      log('warning', `Module ${origin} failed in a timer: ${describeThrown(thrown).stack}`),
    );
    let module: LoadedModule | undefined;
    try {
      if (file !== '') this.loadingFile.emit(file);
      const built = file === '' ? asModule(request.module) : evaluateModuleFile(platform, file, timers.functions);
      this.requireRoomFor(built);
      module = new LoadedModule(built, request, file, this.callStack, log);
      module.register(() => () => timers.clearAll());
      this.install(module);
    } catch (thrown) {
      const { message, stack } = describeThrown(thrown);
      module?.dispose();
      timers.clearAll();
      log(
        'warning',
        `Could not load the module ${origin}: ${file !== '' && stack.includes(`${file}:`) ? stack : message}`,
      );
      throw new ModuleLoadError(thrown, thrown instanceof UnreadableModuleFile);
    }
    log('notice', `Loaded the module '${module.name}' of ${origin}`);
  }

  /** Returns the reason if the module cannot be unloaded. */
  unload(name: string): string | undefined {
    const module = this.loaded.get(name.toLowerCase());
    if (module === undefined) return 'no such module with that name';
    if (this.holdsData(module)) return "the module exports one or more module-side data types, can't unload";
    if (module.blockedClients.size > 0)
      return 'the module has blocked clients. Please wait for them to be unblocked and try again';
    this.remove(module);
    this.parts.log('notice', `Unloaded the module '${module.name}'`);
    return undefined;
  }

  /** Unloads every module without checking for its data. It is for a server that has been flushed or has stopped. */
  unloadAll(): void {
    for (const module of this.all.reverse()) {
      for (const client of module.blockedClients) this.parts.engine.blocking.unblock(client, true);
      this.remove(module);
    }
  }

  private requireRoomFor({ name }: BuiltModule): void {
    if (this.loaded.has(name.toLowerCase())) throw new Error(`a module named '${name}' is loaded already`);
    if (this.loaded.size === MAX_MODULES) throw new Error(`a server takes at most ${MAX_MODULES} modules`);
  }

  private install(module: LoadedModule): void {
    const { built } = module;
    const configValues = this.configValuesFor(module);
    const commands = addCommands(module, this.access, this.blocking);
    const { settings } = this.parts.config;
    for (const [index, command] of commands.entries()) {
      const facts = built.commands[index];
      const schema = (): Reply | undefined => (settings['command-docs-reply-schema'] ? schemaOf(facts) : undefined);
      command.module = { name: module.name, docs: () => ({ ...docsOf(facts, module.name), reply_schema: schema() }) };
    }
    const host = createHost(module, this.access, this.events, configValues);
    module.state = module.run(SETUP, () => built.setup(host));
    if (isPromise(module.state)) throw new TypeError('setup must not be async');
    const [unused] = configValues.keys();
    if (unused !== undefined) throw new Error(`it has no directive '${binaryToText(unused)}'`);
    module.phase = 'loaded';
    this.loaded.set(module.name.toLowerCase(), module);
  }

  private configValuesFor({ name, request }: LoadedModule): Map<string, string> {
    const prefix = `${name.toLowerCase()}.`;
    const configured = this.parts.config.entries
      .filter(({ words }) => configuresModule(words) && words[0].toLowerCase().startsWith(prefix))
      .map(({ words: [directive, ...rest] }) => [directive, rest.join(' ')]);
    return new Map(
      [...configured, ...(request.config ?? [])].map(([directive, value]) => [directive.toLowerCase(), value]),
    );
  }

  private holdsData({ types: own }: LoadedModule): boolean {
    if (own.size === 0) return false;
    const { store, databases } = this.parts.engine;
    const ownTypes = new Set(own.values());
    for (const object of store.objects()) {
      if (!(object instanceof ModuleValue) || !ownTypes.has(object.type)) continue;
      if (databases.inUse.some(({ keyspace }) => object.account.isPartOf(keyspace.account))) return true;
    }
    return false;
  }

  private remove(module: LoadedModule): void {
    this.loaded.delete(module.name.toLowerCase());
    module.dispose();
  }
}
