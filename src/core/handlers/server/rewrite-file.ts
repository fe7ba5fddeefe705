import { textToBinary } from '../../bytes/bytes.ts';
import { ReplyError } from '../../resp/reply.ts';
import { systemErrorText } from '../../text/system-error.ts';
import type { AdministrationServices } from './services.ts';

const NO_FILE = new ReplyError('ERR The server is running without a config file');

/** `failure` is the start of the error message. The cause follows it. */
export function rewriteFile(
  { configFile, log }: Pick<AdministrationServices, 'configFile' | 'log'>,
  options: { withDefaults: boolean },
  failure: string,
): void {
  if (configFile === undefined) throw NO_FILE;
  try {
    configFile.rewrite(options);
  } catch (error) {
    const cause = systemErrorText(error);
    log('warning', `Could not rewrite the configuration file: ${cause}`);
    throw new ReplyError(`ERR ${failure}: ${textToBinary(cause)}`);
  }
  log('notice', 'Rewrote the configuration file');
}
