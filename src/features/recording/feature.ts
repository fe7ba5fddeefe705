import * as schemas from '../../../generated/reply-schemas.ts'; // Loaded on first use.
import type { Feature } from '../../core/server/feature.ts';
import { RecordFile } from './record-file.ts';
import * as recorder from './recorder.ts'; // Loaded on first use.

/** What a validator needs from a server: the request log of `req-res-logfile`, and reply schemas in COMMAND DOCS. */
export const recordingFeature: Feature<undefined> = {
  name: 'recording',
  install({ engine, config, settings, log }) {
    let file: RecordFile | undefined;
    return {
      service: undefined,
      open() {
        if (settings['command-docs-reply-schema']) engine.commands.replySchemas = schemas.REPLY_SCHEMAS;
        if (settings['req-res-logfile'] === '') return;
        file = new RecordFile(config.fileSystem, settings['req-res-logfile'], log);
        const defaultProtocol = settings['client-default-resp'] === 3 ? 3 : 2;
        new recorder.Recorder({ writer: file, defaultProtocol, isContinued: file.hadRecords }).attachTo(engine);
      },
      close: () => file?.close(),
    };
  },
};
