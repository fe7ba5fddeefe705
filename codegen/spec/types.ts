// The shape of a spec file after it has passed schemas/command.schema.json. docs/specs.md explains each field.
import type { SecretReply } from '../../src/core/engine/commands/secret-rule.ts';

export interface CommandSpec {
  readonly summary: string;
  readonly complexity?: string;
  readonly group: string;
  readonly since: string;
  readonly container?: string;
  readonly history?: readonly (readonly [version: string, change: string])[];
  readonly deprecated_since?: string;
  readonly replaced_by?: string;
  readonly doc_flags?: readonly string[];
  readonly arity: number;
  readonly command_flags?: readonly string[];
  readonly acl_categories?: readonly string[];
  readonly command_tips?: readonly string[];
  readonly traits?: GeneratorTraits & Readonly<Record<string, unknown>>;
  readonly key_specs?: readonly KeySpec[];
  /** Present where the key specs cannot tell everything. The keys are then found by walking the grammar. */
  readonly get_keys_function?: string;
  readonly arguments?: readonly ArgumentSpec[];
  /** The grammar to parse, where it differs as a whole from the documented `arguments`. */
  readonly parsed_as?: readonly ArgumentSpec[];
  readonly rules?: readonly Rule[];
  /** The longest request, name included, where the grammar alone would allow more. */
  readonly most_words?: number;
  /** The top-level argument from which parsing waits until the handler calls `rest()`. */
  readonly defer_from?: string;
  readonly errors?: { readonly unexpected?: ErrorText };
  /** Why this command's handler takes its raw arguments instead of a generated parser's result. */
  readonly hand_parsed?: string;
  readonly reply_schema?: ReplySchema;
}

/** The traits that only the generator reads. It passes the others on to the server as they are. */
export interface GeneratorTraits {
  readonly variable_key_flags?: {
    readonly flags: readonly string[];
    readonly with: readonly string[];
    readonly without?: readonly string[];
  };
  readonly secrets?: {
    readonly arguments?: readonly string[];
    readonly settings?: true;
    readonly reply?: SecretReply;
  };
  readonly why_parsed_as?: string;
  readonly why_handler_parses?: string;
}

export interface KeySpec {
  readonly notes?: string;
  readonly flags: readonly string[];
  readonly begin_search:
    | { readonly index: { readonly pos: number } }
    | { readonly keyword: { readonly keyword: string; readonly startfrom: number } }
    | { readonly unknown: null };
  readonly find_keys:
    | { readonly range: { readonly lastkey: number; readonly step: number; readonly limit: number } }
    | { readonly keynum: { readonly keynumidx: number; readonly firstkey: number; readonly step: number } }
    | { readonly unknown: null };
}

export type ArgumentType =
  'key' | 'string' | 'pattern' | 'integer' | 'unix-time' | 'double' | 'pure-token' | 'oneof' | 'block';

export interface ArgumentSpec {
  readonly name: string;
  readonly type: ArgumentType;
  readonly token?: string;
  readonly display?: string;
  readonly summary?: string;
  readonly since?: string;
  readonly deprecated_since?: string;
  readonly key_spec_index?: number;
  readonly optional?: boolean;
  readonly multiple?: boolean;
  readonly multiple_token?: boolean;
  readonly arguments?: readonly ArgumentSpec[];

  /** The name of the parsed field, where the one derived from `name` reads badly. */
  readonly as?: string;
  /** How the word is converted, where `type` does not say enough. One of codegen/grammar/scalars.ts. */
  readonly scalar?: string;
  /** Inclusive bounds of an integer. A string holds one beyond 2^53. */
  readonly minimum?: number | string;
  readonly maximum?: number | string;
  /** `last`: after the rest is parsed and the rules are checked. `on_demand`: when the handler calls the field. */
  readonly convert?: 'last' | 'on_demand';
  /** A required option that may stand anywhere among the options next to it. */
  readonly floating?: boolean;
  /** What a second use of this option does. By default the last wins, except inside another option. */
  readonly on_repeat?: 'last' | 'refuse';
  /** What two different branches of this option's oneof do. `combine` makes each branch a field of its own. */
  readonly on_conflict?: 'refuse' | 'last' | 'combine';
  /** The earlier integer argument that gives this list's length. */
  readonly counted_by?: string;
  /** The handler sees this deferred argument as soon as it is read, and may refuse it. */
  readonly vetted?: boolean;
  /** This list ends at the first word that does not convert. */
  readonly until_invalid?: boolean;
  /** This block's two lists share the remaining words equally. */
  readonly halves?: boolean;
  /** This branch of a oneof is taken when exactly so many words remain. */
  readonly when_remaining?: number;
  /** The arguments to parse in this one's place, where the documented form is not the accepted one. */
  readonly parsed_as?: readonly ArgumentSpec[];
  readonly errors?: ArgumentErrors;
}

export interface ArgumentErrors {
  /** The word does not convert, or is none of the expected tokens. */
  readonly invalid?: ErrorText;
  /** The integer is outside its bounds. */
  readonly range?: ErrorText;
  /** The words end before this argument, or a required option never came. */
  readonly missing?: ErrorText;
  /** The remaining words do not fit this list. */
  readonly count?: ErrorText;
  readonly repeat?: ErrorText;
  readonly conflict?: ErrorText;
  /** The option came at all. It belongs to a related command, and is refused as soon as it is read. */
  readonly given?: ErrorText;
}

/**
 * An error with its code, in which `{argument}` is the offending word, `{command}` the command's name and `{typed}`
 * that name as the client spelt it. Or the name of a standard error: `syntax`, `arity` or `subcommand`.
 */
export type ErrorText = string;

/** Holds when every listed test does. The names are those of arguments, at any depth outside a list. */
export interface Condition {
  readonly all?: readonly string[];
  readonly any?: readonly string[];
  readonly none?: readonly string[];
  /** Top-level lists that have more than one element. */
  readonly several?: readonly string[];
}

export interface Rule {
  readonly when: Condition;
  readonly error: ErrorText;
  /** The top-level argument before which to check. By default, after all of them. */
  readonly before?: string;
}

export type WireType = 'bulk' | 'status' | 'verbatim' | 'error' | 'big-number' | 'set' | 'push';

/** JSON Schema (draft 7) over a reply as RESP3 shows it, with four keywords of our own. */
export interface ReplySchema {
  readonly description?: string;
  readonly type?: 'string' | 'integer' | 'number' | 'boolean' | 'null' | 'array' | 'object';
  readonly const?: string | number;
  readonly enum?: readonly (string | number)[];
  readonly pattern?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  /** `int64` marks an integer that may be beyond 2^53. */
  readonly format?: 'int64';
  readonly items?: ReplySchema | readonly ReplySchema[];
  readonly additionalItems?: ReplySchema | boolean;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
  readonly properties?: Readonly<Record<string, ReplySchema>>;
  readonly patternProperties?: Readonly<Record<string, ReplySchema>>;
  readonly additionalProperties?: ReplySchema | boolean;
  readonly required?: readonly string[];
  readonly oneOf?: readonly ReplySchema[];
  readonly anyOf?: readonly ReplySchema[];

  /** The RESP type, where JSON's does not settle it. By default a string is a bulk and an array an array. */
  readonly wire?: WireType;
  /** The RESP2 form, where it is not the usual one: of a null, of an array of pairs, of a map. */
  readonly resp2?: 'null-array' | 'flat' | 'pairs';
  /** On the root or a branch of it: the arguments that allow this reply. */
  readonly when?: Condition;
  /** On the root: one request gets any number of these replies. */
  readonly repeated?: boolean;

  // Only for files that are validated against and not generated from.
  readonly $ref?: '#';
  readonly allOf?: readonly ReplySchema[];
  readonly not?: ReplySchema;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
}

export interface LoadedSpec {
  /** The path from the folder that was loaded, with forward slashes. */
  readonly file: string;
  /** The name as the file spells it: `GET`, or `CREATE` for XGROUP CREATE. */
  readonly key: string;
  /** The name as COMMAND reports it: `get`, `xgroup|create`. */
  readonly name: string;
  readonly spec: CommandSpec;
  /** The file has a `$schema`, which those of Redis and Valkey have not. */
  readonly namesSchema?: boolean;
}

export interface SpecFault {
  readonly severity: 'error' | 'warning';
  readonly file: string;
  /** A JSON pointer, or a line and column where the file does not parse. */
  readonly place: string;
  readonly cause: string;
}
