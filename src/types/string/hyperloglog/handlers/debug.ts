import type { Handler } from '../../../../core/engine/commands/handler.ts';
import { echoed, refuse } from '../../../../core/resp/errors.ts';
import { OK, ReplyError, Status } from '../../../../core/resp/reply.ts';
import { STRING_TYPE } from '../../entry-tags.ts';
import { findSelfTestFault } from '../self-test.ts';
import { editHyperLogLog } from './hyperloglogs.ts';

const MISSING = new ReplyError('ERR The specified key does not exist');
const NOT_SPARSE = new ReplyError('ERR HLL encoding is not sparse');

export const pfdebug: Handler<'pfdebug'> = (context, { subcommand, key }) => {
  const { db } = context;
  const counter = editHyperLogLog(context, db.write(key, STRING_TYPE) ?? refuse(MISSING));
  switch (subcommand.kind) {
    case 'encoding':
      return counter.isDense ? new Status('dense') : new Status('sparse');
    case 'decode':
      return counter.isDense ? refuse(NOT_SPARSE) : counter.describeRuns();
    case 'getreg':
      if (counter.makeDense()) db.changedQuietly();
      return [...counter.mergeInto()];
    case 'todense':
      if (!counter.makeDense()) return 0;
      db.changedQuietly();
      return 1;
    case 'unknown':
      throw new ReplyError(`ERR Unknown PFDEBUG subcommand '${echoed(subcommand.value)}'`);
  }
};

export const pfselftest: Handler<'pfselftest'> = ({ random }) => {
  const fault = findSelfTestFault(random);
  return fault === undefined ? OK : refuse(new ReplyError(`ERR TESTFAILED ${fault}`));
};
