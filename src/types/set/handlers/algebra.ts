import type { Handler } from '../../../core/engine/commands/handler.ts';
import { SetReply } from '../../../core/resp/reply.ts';
import {
  fillWithDifference,
  fillWithIntersection,
  fillWithUnion,
  intersection,
  intersectionSize,
} from '../structure/algebra.ts';
import { listResult, readOperands, storeResult } from './results.ts';

export const sunion: Handler<'sunion'> = (context, { keys }) => listResult(context, keys, fillWithUnion);

export const sdiff: Handler<'sdiff'> = (context, { keys }) => listResult(context, keys, fillWithDifference);

export const sinter: Handler<'sinter'> = ({ db }, { keys }) => new SetReply(intersection(readOperands(db, keys)).items);

export const sintercard: Handler<'sintercard'> = ({ db }, { keys, limit }) =>
  intersectionSize(readOperands(db, keys), limit || Number.POSITIVE_INFINITY);

export const sunionstore: Handler<'sunionstore'> = (context, args) =>
  storeResult(context, args, fillWithUnion, 'sunionstore');

export const sdiffstore: Handler<'sdiffstore'> = (context, args) =>
  storeResult(context, args, fillWithDifference, 'sdiffstore');

export const sinterstore: Handler<'sinterstore'> = (context, args) =>
  storeResult(context, args, fillWithIntersection, 'sinterstore');
