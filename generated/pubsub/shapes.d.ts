// Generated from commands/pubsub/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isPsubscribePush: Shape;
export const isIntegerFrom0: Shape;
export const isPubsubChannelsArray: Shape;
export const isPubsubHelpArray: Shape;
export const isPubsubNumsubArray: Shape;
export const isPunsubscribePush: Shape;
export const isSsubscribePush: Shape;
export const isSubscribePush: Shape;
export const isSunsubscribePush: Shape;
export const isUnsubscribePush: Shape;
