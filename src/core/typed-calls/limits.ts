/** The limits on the commands of one connection that have no reply yet. */
export const MAX_PENDING_COMMANDS = 1_000_000;
export const MAX_PENDING_BYTES: number = 1024 * 1024 * 1024;

/** The limit on the transactions that wait for one with watched keys to end. */
export const MAX_WAITING_TRANSACTIONS = 100_000;

/** The limits on the messages that one subscription has received and not handed out. */
export const MAX_UNREAD_MESSAGES = 100_000;
export const MAX_UNREAD_BYTES: number = 256 * 1024 * 1024;

export const MAX_REPLY_DEPTH = 1000;
