import type { OptionSyntax } from './option-walker.ts';

/** Where a command's secrets are. The generator derives it from the grammar and the trait `secrets`. */
export interface SecretRule {
  readonly request?:
    | { readonly kind: 'words' | 'settings'; readonly from: number }
    | { readonly kind: 'options'; readonly from: number; readonly options: readonly SecretOption[] };
  readonly reply?: SecretReply;
}

export type SecretReply = 'whole' | 'settings' | 'password-hashes';

interface SecretOption extends OptionSyntax {
  readonly isSecret?: true;
}
