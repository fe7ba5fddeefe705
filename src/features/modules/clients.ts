import { binaryToText } from '../../core/bytes/bytes.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import { type ClientLink, NO_PEER } from '../../core/engine/clients/link.ts';
import type { ClientInfo } from './api/index.ts';

/** The link of the internal clients that run a module's calls. */
export const MODULE_LINK: ClientLink = { ...NO_PEER, address: 'module' };

export function isModuleClient(client: Client): boolean {
  return client.link === MODULE_LINK;
}

/** A client as the module API shows it. */
export function clientInfo({ id, link, name, user }: Client): ClientInfo {
  return { id, address: link.address, name, user: binaryToText(user.name) };
}
