/** Whom a client acts as. The engine knows no more of users than this. */
export interface Account {
  /** A binary string. */
  readonly name: string;
}

/** The account of callers inside the server. */
export const SUPERUSER: Account = { name: '(superuser)' };

/** How a connection starts. It follows from the default user. */
export interface Admission {
  readonly user: Account;
  readonly requiresLogin: boolean;
  /** Protected mode applies only while this holds. */
  readonly takesAnyPassword: boolean;
}
