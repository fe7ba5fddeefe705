import { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import type { Settings } from '../config/settings.ts';
import { Crc64 } from '../rdb/crc64.ts';
import { BadRdbData } from '../rdb/errors.ts';
import { CHECKSUM_BYTES, NEWEST_VERSION, RdbOpcode, type RdbVersion } from '../rdb/format.ts';
import { RdbInput, readAll } from '../rdb/input.ts';
import { LzfCompressor } from '../rdb/lzf.ts';
import { UnknownModuleType } from '../rdb/module-format.ts';
import { RdbOutput, type RdbSink } from '../rdb/output.ts';
import { bufferSource } from '../rdb/source.ts';
import { RdbValueWriter } from '../rdb/value-writer.ts';
import { MissingModule, refuse } from '../resp/errors.ts';
import { ReplyError } from '../resp/reply.ts';
import type { Entry } from '../store/entry.ts';
import { finish } from '../store/sliced-work.ts';
import type { Store } from '../store/store.ts';
import type { ValueCodec } from './data-type.ts';
import type { DataTypes } from './registry.ts';
import { saveValue } from './save-value.ts';
import { ValueLoader } from './value-loader.ts';
import { baseRdbVersion, rdbVersionOf } from './version.ts';

// A payload is a piece of an RDB, then its version in two bytes, then the checksum of both.
const FOOTER_BYTES = 2 + CHECKSUM_BYTES;

const BAD_FOOTER = new ReplyError('ERR DUMP payload version or checksum are wrong');
const BAD_VALUE = new ReplyError('ERR Bad data format');
const BAD_LIBRARY = new ReplyError('ERR Failed loading library payload');
const EARLY_LIBRARY = new ReplyError('ERR Pre-GA function format not supported');
const NO_LIBRARY = new ReplyError('ERR given type is not a function');

/** The code behind `Payloads`, which documents the methods. */
export class PayloadCodec {
  private readonly dataTypes: DataTypes;
  private readonly store: Store;
  private readonly settings: Readonly<Settings>;
  private compressor: LzfCompressor | undefined = undefined;

  constructor(dataTypes: DataTypes, store: Store, settings: Readonly<Settings>) {
    this.dataTypes = dataTypes;
    this.store = store;
    this.settings = settings;
  }

  ofValue(entry: Entry): Bytes {
    const codec = this.dataTypes.codecOf(entry);
    const version = rdbVersionOf(entry, this.settings['rdb-version'], codec);
    return this.seal(version, (output) => saveValue(new RdbValueWriter(output, version), codec, entry));
  }

  ofImage<Image>(codec: ValueCodec<Image>, image: Image): Bytes {
    const version = baseRdbVersion(this.settings['rdb-version']);
    return this.seal(version, (output) => finish(codec.save(new RdbValueWriter(output, version), image)));
  }

  ofLibraries(sources: readonly Bytes[]): Bytes {
    return this.seal(baseRdbVersion(this.settings['rdb-version']), (output) => {
      for (const source of sources) {
        output.byte(RdbOpcode.Library);
        output.string(source);
      }
    });
  }

  lengthOf(entry: Entry): number {
    const output = this.outputTo(() => undefined, false);
    saveValue(new RdbValueWriter(output, NEWEST_VERSION), this.dataTypes.codecOf(entry), entry);
    return output.offset - 1;
  }

  readValue(payload: Bytes, skipsChecksum: boolean, use: (value: Entry) => void): void {
    const input = inputOf(this.bodyOf(payload, skipsChecksum));
    const values = new ValueLoader(input, this.dataTypes, this.store, this.settings);
    try {
      use(readAll(values.load(input.byte())) ?? refuse(BAD_VALUE));
    } catch (thrown) {
      if (thrown instanceof UnknownModuleType) throw new MissingModule(BAD_VALUE.text, thrown.needed);
      throw thrown instanceof BadRdbData ? BAD_VALUE : thrown;
    } finally {
      values.close();
    }
  }

  readLibraries(payload: Bytes, skipsChecksum: boolean): Bytes[] {
    const body = this.bodyOf(payload, skipsChecksum);
    const input = inputOf(body);
    const sources: Bytes[] = [];
    try {
      while (input.offset < body.length) {
        const opcode = input.byte();
        if (opcode !== RdbOpcode.Library) throw opcode === RdbOpcode.EarlyLibrary ? EARLY_LIBRARY : NO_LIBRARY;
        sources.push(input.string());
      }
    } catch (thrown) {
      throw thrown instanceof BadRdbData ? BAD_LIBRARY : thrown;
    }
    return sources;
  }

  private seal(version: RdbVersion, write: (output: RdbOutput) => void): Bytes {
    const chunks: Buffer[] = [];
    const output = this.outputTo((chunk) => chunks.push(chunk), true);
    write(output);
    output.byte(version);
    output.byte(0);
    output.end();
    return Bytes.of(Buffer.concat(chunks));
  }

  private outputTo(sink: RdbSink, hasChecksum: boolean): RdbOutput {
    this.compressor ??= new LzfCompressor();
    return new RdbOutput(sink, this.settings.rdbcompression ? this.compressor : undefined, hasChecksum);
  }

  private bodyOf(payload: Bytes, skipsChecksum: boolean): Bytes {
    const { buffer, start, end, length } = payload;
    if (length < FOOTER_BYTES || buffer.readUInt16LE(end - FOOTER_BYTES) > NEWEST_VERSION) throw BAD_FOOTER;
    const summed = end - CHECKSUM_BYTES;
    if (!skipsChecksum && !Bytes.of(Crc64.of(buffer, start, summed)).standsAt(buffer, summed)) throw BAD_FOOTER;
    return payload.slice(0, length - FOOTER_BYTES);
  }
}

function inputOf(body: Bytes): RdbInput {
  return new RdbInput(bufferSource(body.toBuffer()));
}
