import type { Handler } from '../../engine/commands/handler.ts';
import { OK, ReplyError } from '../../resp/reply.ts';

/** CLIENT LIST separates its fields by spaces. */
const PRINTABLE_WITHOUT_SPACE = /^[!-~]*$/;

export const clientId: Handler<'client|id'> = ({ client }) => client.id;

export const clientGetname: Handler<'client|getname'> = ({ client }) => client.name || null;

export const clientSetname: Handler<'client|setname'> = ({ client }, { connectionName }) => {
  checkClientName(connectionName);
  client.name = connectionName;
  return OK;
};

export const clientSetinfo: Handler<'client|setinfo'> = ({ client }, { attr: { kind, value } }) => {
  checkLabel(value, kind === 'libname' ? 'lib-name' : 'lib-ver');
  client[kind === 'libname' ? 'libraryName' : 'libraryVersion'] = value;
  return OK;
};

export function checkClientName(name: string): void {
  checkLabel(name, 'Client names');
}

function checkLabel(label: string, what: string): void {
  if (PRINTABLE_WITHOUT_SPACE.test(label)) return;
  throw new ReplyError(`ERR ${what} cannot contain spaces, newlines or special characters.`);
}
