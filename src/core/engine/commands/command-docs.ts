import type { Pair, SetReply, Status } from '../../resp/reply.ts';

export type ArgumentDocs = {
  readonly name: string;
  readonly type: string;
  readonly display_text?: string;
  readonly key_spec_index?: number;
  readonly token?: string;
  readonly summary?: string;
  readonly since?: string;
  readonly deprecated_since?: string;
  readonly flags?: SetReply<Status>;
  readonly arguments?: readonly ArgumentDocs[];
};

/** What COMMAND DOCS says of one command, apart from its subcommands. */
export type CommandDocs = {
  readonly summary: string;
  readonly since: string;
  readonly group: string;
  readonly complexity?: string;
  readonly module?: string;
  readonly doc_flags?: SetReply<Status>;
  readonly deprecated_since?: string;
  readonly replaced_by?: string;
  readonly history?: SetReply<Pair<string, string>>;
  readonly arguments?: readonly ArgumentDocs[];
};
