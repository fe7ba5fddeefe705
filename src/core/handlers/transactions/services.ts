import type { Transactions } from '../../engine/execution/transactions.ts';
import type { Watches } from '../../engine/execution/watches.ts';

/** What the commands of transactions may use. */
export interface TransactionServices {
  readonly transactions: Transactions;
  readonly watches: Watches;
}
