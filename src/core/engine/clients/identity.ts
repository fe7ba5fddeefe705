import { ReplyError } from '../../resp/reply.ts';

/** The user that a client acts as. The core knows only the name, and the ACL feature knows the rest. */
export interface Identity {
  /** A binary string. */
  readonly name: string;
}

/** The user of callers inside the server. It may do anything. */
export const SUPERUSER: Identity = { name: '(superuser)' };

/** The refusal of a request for want of a login or of a permission. */
export class AccessDenied extends ReplyError {
  readonly reason: 'auth' | 'command' | 'key' | 'channel';
  /** The name of the command, key or channel, as a binary string. */
  readonly object: string;

  constructor(text: string, reason: AccessDenied['reason'], object: string) {
    super(text);
    this.reason = reason;
    this.object = object;
  }
}
