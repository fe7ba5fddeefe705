import { OK } from '../../resp/reply.ts';
import type { Handler } from '../handler.ts';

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
