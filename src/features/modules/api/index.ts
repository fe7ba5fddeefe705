// The types that a module's author sees. What is released here is kept for good.

export type {
  Blocked,
  BlockOptions,
  ClientInfo,
  CommandContext,
  Context,
  Database,
  Redis,
  UpdateOptions,
} from './context.ts';
export type { DataType, Input, Output } from './data-type.ts';
export type {
  CommandDenial,
  CommandFailure,
  CommandRejection,
  CommandResult,
  KeyspaceEvent,
  ServerEvents,
} from './events.ts';
export type { Directive, Host, Module } from './host.ts';
export type { FunctionFlag, FunctionRun, ScriptEngine, ScriptFunction } from './script-engine.ts';
export type { AnyReply, Binary, Cancel, Status, Value } from './values.ts';
