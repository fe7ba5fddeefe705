import type { Handler } from '../../../core/engine/commands/handler.ts';
import { OK } from '../../../core/resp/reply.ts';

export const asking: Handler<'asking'> = ({ client }) => {
  client.ownModes().isAsking = true;
  return OK;
};

export const readonly: Handler<'readonly'> = ({ client }) => {
  client.ownModes().readsReplicas = true;
  return OK;
};

export const readwrite: Handler<'readwrite'> = ({ client }) => {
  client.ownModes().readsReplicas = false;
  return OK;
};
