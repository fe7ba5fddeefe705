// The interface between a built module and a server, in addition to the types in api/. It has only plain data and
// functions, because a module brings its own parsers and imports nothing from the server. Modules that are already
// built depend on it, so it must stay compatible.

import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { CommandContext, Host, Module } from '../api/index.ts';

/** Goes up when a server gains something that modules may use. A server loads all versions up to its own. */
export const API_VERSION = 1;

/** Every built file has this near its start. The server refuses to run a file without it. */
export const BANNER: string = `/*! kvforge module, API version ${API_VERSION} */`;
export const BANNER_PATTERN: RegExp = /\/\*! kvforge module, API version (\d+) \*\//;

/** A module's name must be usable in INFO, in a directive's name and as a file name. */
export const MODULE_NAME: RegExp = /^\w[\w-]{0,63}$/;

export interface BuiltModule extends Module {
  /** A container comes before its subcommands. */
  readonly commands: readonly BuiltCommand[];
  /** Returns the state that the handlers get. */
  setup(host: Host): unknown;
}

/** What is known of a command when it is built. All strings are Unicode. */
export interface CommandFacts {
  /** In lower case; a subcommand as `audit|list`. */
  readonly name: string;
  readonly arity: number;
  /** As in a spec, with the derived ones. */
  readonly flags: readonly string[];
  readonly categories: readonly string[];
  readonly tips: readonly string[];
  readonly keyRange: readonly [first: number, last: number, step: number];
  readonly keySpecs: readonly BuiltKeySpec[];
  readonly docs: BuiltDocs;
  readonly replies: readonly ReplyBranch[];
  /** The lines of a generated HELP subcommand. */
  readonly help?: readonly string[];
  /** The command's spec, from which the tools derive what they need. */
  readonly spec: { readonly reply_schema?: unknown };
}

export interface BuiltCommand extends CommandFacts {
  /** Parses the words and runs the handler. A container and HELP have none. */
  run?(context: CommandContext, words: readonly Buffer[], state: unknown): unknown;
  /** Whether the handler is an async function, and so can be refused before it starts. */
  readonly isAsync?: boolean;
  /** Counts how often the request has each argument that a reply's `when` names. */
  countArguments?(words: readonly Buffer[]): Readonly<Record<string, number>>;
}

/** As COMMAND INFO shows it. */
export interface BuiltKeySpec {
  readonly notes?: string;
  readonly flags: readonly string[];
  readonly beginSearch: { readonly type: string };
  readonly findKeys: { readonly type: string };
}

/** As COMMAND DOCS shows it, with arrays for its sets. */
export interface BuiltDocs {
  readonly summary: string;
  readonly since: string;
  readonly complexity?: string;
  readonly doc_flags?: readonly string[];
  readonly deprecated_since?: string;
  readonly replaced_by?: string;
  readonly history?: readonly (readonly [version: string, change: string])[];
  readonly arguments?: readonly BuiltArgumentDocs[];
}

export interface BuiltArgumentDocs {
  readonly name: string;
  readonly type: string;
  readonly display_text?: string;
  readonly key_spec_index?: number;
  readonly token?: string;
  readonly summary?: string;
  readonly since?: string;
  readonly deprecated_since?: string;
  readonly flags?: readonly string[];
  readonly arguments?: readonly BuiltArgumentDocs[];
}

export interface ReplyBranch {
  /** The branch applies only if all of these conditions hold. */
  readonly when: readonly Partial<Readonly<Record<'all' | 'any' | 'none' | 'several', readonly string[]>>>[];
  readonly forms: Forms;
}

/** The ways in which a value may be sent. The first that it fits is taken. */
export type Forms = readonly Form[];

export type Form = PlainForm | ListForm | MapForm;

export interface PlainForm {
  readonly wire:
    | 'any'
    | 'bulk'
    | 'status'
    | 'verbatim'
    | 'error'
    | 'big-number'
    | 'integer'
    | 'int64'
    | 'double'
    | 'boolean'
    | 'null'
    | 'null-array';
  /** If present, the only values that fit this form. */
  readonly values?: readonly (string | number)[];
}

export interface ListForm {
  readonly wire: 'array' | 'set' | 'flat-pairs';
  /** `first` has the forms of the leading items, by position, and `rest` those of all other items. */
  readonly first: readonly Forms[];
  readonly rest: Forms;
  readonly least: number;
  readonly most?: number;
}

export interface MapForm {
  readonly wire: 'map' | 'paired-map';
  /** `fields` has the forms of the fields that the schema names, and `rest` those of all other fields. */
  readonly fields: readonly { readonly name: string; readonly isRequired: boolean; readonly forms: Forms }[];
  readonly rest: Forms;
}

/** What a module's parser throws. The text holds one byte a character. */
export interface ParserRefusal {
  readonly kind: 'error';
  readonly text: string;
}
