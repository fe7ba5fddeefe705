import { IMMUTABLE, working } from '../directive.ts';
import { oneOf, yesNo } from '../syntax/choices.ts';
import { integer, NATURAL_LONG } from '../syntax/numbers.ts';
import { password, startupPath } from '../syntax/strings.ts';

export const ACCESS = {
  ...working({
    'protected-mode': yesNo(true),
    'enable-debug-command': oneOf('no', ['no', 'yes', 'local'], IMMUTABLE),
    'enable-protected-configs': oneOf('no', ['no', 'yes', 'local'], IMMUTABLE),
    requirepass: password(),
    aclfile: startupPath(),
    'acl-pubsub-default': oneOf('resetchannels', ['allchannels', 'resetchannels']),
    'acllog-max-len': integer(128, NATURAL_LONG),
    'enable-module-command': oneOf('no', ['no', 'yes', 'local'], IMMUTABLE),
  }),
};
