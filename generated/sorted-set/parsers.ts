// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import { parseDouble } from '../../src/arguments/numbers.ts';
import type { Argv, Bytes } from '../../src/resp/bytes.ts';
import { SYNTAX_ERROR } from '../../src/resp/errors.ts';
import { ReplyError } from '../../src/resp/reply.ts';
import type { ZaddArgs, ZincrbyArgs } from './types.ts';

const XX_AND_NX_OPTIONS_AT_THE = new ReplyError('ERR XX and NX options at the same time are not compatible');
const GT_LT_AND_OR_NX_OPTIONS = new ReplyError('ERR GT, LT, and/or NX options at the same time are not compatible');
const INCR_OPTION_SUPPORTS_A_SINGLE_INCREMENT = new ReplyError(
  'ERR INCR option supports a single increment-element pair',
);

/** ZADD, from commands/sorted-set/zadd.json. */
export function parseZaddArgs(argv: Argv): ZaddArgs {
  const key = argv[1];
  let nx = false;
  let xx = false;
  let gt = false;
  let lt = false;
  let change = false;
  let increment = false;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('NX')) {
      at++;
      nx = true;
    } else if (argv[at].isToken('XX')) {
      at++;
      xx = true;
    } else if (argv[at].isToken('GT')) {
      at++;
      gt = true;
    } else if (argv[at].isToken('LT')) {
      at++;
      lt = true;
    } else if (argv[at].isToken('CH')) {
      at++;
      change = true;
    } else if (argv[at].isToken('INCR')) {
      at++;
      increment = true;
    } else {
      break;
    }
  }
  const membersStart = at;
  if (at + 2 > argv.length) throw SYNTAX_ERROR;
  if ((argv.length - at) % 2 !== 0) throw SYNTAX_ERROR;
  at = argv.length;
  if (nx && xx) throw XX_AND_NX_OPTIONS_AT_THE;
  if (nx && (gt || lt)) throw GT_LT_AND_OR_NX_OPTIONS;
  if (gt && lt) throw GT_LT_AND_OR_NX_OPTIONS;
  if (increment && (argv.length - membersStart) / 2 > 1) throw INCR_OPTION_SUPPORTS_A_SINGLE_INCREMENT;
  at = membersStart;
  const members: { readonly score: number; readonly member: Bytes }[] = [];
  while (at < argv.length) {
    const score = parseDouble(argv[at++]);
    const member = argv[at++];
    members.push({ score, member });
  }
  return { key, nx, xx, gt, lt, change, increment, members };
}

/** ZINCRBY, from commands/sorted-set/zincrby.json. */
export function parseZincrbyArgs(argv: Argv): ZincrbyArgs {
  const key = argv[1];
  const increment = parseDouble(argv[2]);
  const member = argv[3];
  return { key, increment, member };
}
