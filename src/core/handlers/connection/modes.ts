import type { Handler } from '../../engine/commands/handler.ts';
import { NO_REPLY, OK, Replies } from '../../resp/reply.ts';
import type { ConnectionServices } from './services.ts';

export const clientReply: Handler<'client|reply'> = ({ client }, { action }) => {
  const modes = client.ownModes();
  if (action !== 'skip') modes.reply = action;
  else if (modes.reply !== 'off') modes.reply = 'skip-next';
  // EXEC promises one reply for each command. Leaving one out would make the client match all later replies to the wrong requests.
  return action === 'on' || !client.mayBlock ? new Replies([OK]) : NO_REPLY;
};

export const clientNoEvict: Handler<'client|no-evict'> = ({ client }, { enabled }) => {
  client.ownModes().isNoEvict = enabled === 'on';
  return OK;
};

export const clientNoTouch: Handler<'client|no-touch', ConnectionServices> = ({ client }, { enabled }, { noTouch }) => {
  noTouch.set(client, enabled === 'on');
  return OK;
};
