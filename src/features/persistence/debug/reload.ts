import { OK, ReplyError } from '../../../core/resp/reply.ts';
import type { DebugSubcommand } from '../../../core/server/debug-subcommand.ts';
import type { PersistenceServices } from '../handlers/services.ts';

const OPTIONS = ['MERGE', 'NOFLUSH', 'NOSAVE'];
const BAD_OPTION = new ReplyError('ERR DEBUG RELOAD only supports the MERGE, NOFLUSH and NOSAVE options.');
const LOAD_FAILED = new ReplyError('ERR Error trying to load the RDB dump, check server logs.');
const ALREADY_LOADING = new ReplyError('ERR The dataset is being loaded already');

export const RELOAD: DebugSubcommand<PersistenceServices> = {
  usage: 'RELOAD [option ...]',
  summary:
    'Saves the RDB file and loads it. NOSAVE only loads, NOFLUSH keeps the data, MERGE lets keys replace others.',
  run(_, args, { persistence, log }) {
    if (!args.every((word) => OPTIONS.some((option) => word.isToken(option)))) throw BAD_OPTION;
    const [merges, keepsData, skipsSaving] = OPTIONS.map((option) => args.some((word) => word.isToken(option)));
    // Check here, because the LOADING gate lets DEBUG through.
    if (persistence.loading.isActive) throw ALREADY_LOADING;
    if (!skipsSaving && !persistence.saver.save()) throw persistence.saver.refusal;
    if (!persistence.reload({ keepsData, merges })) throw LOAD_FAILED;
    log('notice', 'DEBUG RELOAD has loaded the dump');
    return OK;
  },
};
