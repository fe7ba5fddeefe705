/** Whom a client acts as. The engine knows no more of users than this. */
export interface Account {
  /** A binary string. */
  readonly name: string;
}

export const DEFAULT_ACCOUNT: Account = { name: 'default' };
