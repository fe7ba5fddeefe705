import { LEAST_ID } from '../../../core/arguments/stream-id.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import type { ValueCodec } from '../../../core/data-types/data-type.ts';
import type { Digest } from '../../../core/data-types/digest.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { StreamForm } from '../entry-tags.ts';
import { streamOf } from '../structure/packed-stream.ts';
import { StreamImage } from '../structure/stream-image.ts';
import { rewriteStream } from './aof-commands.ts';
import { loadStream } from './rdb-reader.ts';
import { saveStream } from './rdb-writer.ts';

export const STREAM_CODEC: ValueCodec<StreamImage> = {
  encodingOf: () => 'stream',

  imageOf: (entry) => new StreamImage(streamOf(entry)),
  freeze: (entry) => (entry.form === StreamForm.Tree ? streamOf(entry).freeze() : undefined),

  save: saveStream,
  load: loadStream,
  rewrite: rewriteStream,

  digestNumber: 6,
  digest(digest: Digest, entry: Entry): void {
    const cursor = streamOf(entry).entries.from(LEAST_ID);
    for (let id = cursor.next(); id !== undefined; id = cursor.next()) {
      digest.append(Bytes.from(`${id.ms}.${id.seq}`));
      for (const word of cursor.fields) digest.append(word);
    }
  },
};
