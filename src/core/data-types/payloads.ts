import type { Bytes } from '../bytes/bytes.ts';
import type { Settings } from '../config/settings.ts';
import type { Entry } from '../store/entry.ts';
import type { Store } from '../store/store.ts';
import type { ValueCodec } from './data-type.ts';
import type { PayloadCodec } from './payload-codec.ts';
import * as codecs from './payload-codec.ts'; // Loaded on first use.
import type { DataTypes } from './registry.ts';

/** Makes and reads what DUMP and FUNCTION DUMP return. The RDB code is loaded when the first payload needs it. */
export class Payloads {
  /** DEBUG SET-SKIP-CHECKSUM-VALIDATION sets it. */
  skipsChecksum = false;
  private readonly createCodec: () => PayloadCodec;
  private loadedCodec: PayloadCodec | undefined = undefined;

  constructor(dataTypes: DataTypes, store: Store, settings: Readonly<Settings>) {
    this.createCodec = () => new codecs.PayloadCodec(dataTypes, store, settings);
  }

  ofValue(entry: Entry): Bytes {
    return this.codec.ofValue(entry);
  }

  /** For a type whose format is the same in every RDB version. */
  ofImage<Image>(codec: ValueCodec<Image>, image: Image): Bytes {
    return this.codec.ofImage(codec, image);
  }

  ofLibraries(sources: readonly Bytes[]): Bytes {
    return this.codec.ofLibraries(sources);
  }

  /** How many bytes a value takes in the newest RDB version, not counting its RDB type. */
  lengthOf(entry: Entry): number {
    return this.codec.lengthOf(entry);
  }

  /** Calls `use` only if the payload is good. The value is freed afterwards, unless `use` has moved it to a key. */
  readValue(payload: Bytes, use: (value: Entry) => void): void {
    this.codec.readValue(payload, this.skipsChecksum, use);
  }

  readLibraries(payload: Bytes): Bytes[] {
    return this.codec.readLibraries(payload, this.skipsChecksum);
  }

  private get codec(): PayloadCodec {
    this.loadedCodec ??= this.createCodec();
    return this.loadedCodec;
  }
}
