/** The methods of Node's Buffer that read and write numbers. As there, an offset out of bounds is a `RangeError`. */
export class NumberBuffer extends Uint8Array {
  readUInt16BE(offset: number = 0): number {
    return viewOf(this).getUint16(offset);
  }

  writeUInt16BE(value: number, offset: number = 0): number {
    viewOf(this).setUint16(offset, value);
    return offset + 2;
  }

  readUInt16LE(offset: number = 0): number {
    return viewOf(this).getUint16(offset, true);
  }

  writeUInt16LE(value: number, offset: number = 0): number {
    viewOf(this).setUint16(offset, value, true);
    return offset + 2;
  }

  readUInt32BE(offset: number = 0): number {
    return viewOf(this).getUint32(offset);
  }

  writeUInt32BE(value: number, offset: number = 0): number {
    viewOf(this).setUint32(offset, value);
    return offset + 4;
  }

  readUInt32LE(offset: number = 0): number {
    return viewOf(this).getUint32(offset, true);
  }

  writeUInt32LE(value: number, offset: number = 0): number {
    viewOf(this).setUint32(offset, value, true);
    return offset + 4;
  }

  readInt32BE(offset: number = 0): number {
    return viewOf(this).getInt32(offset);
  }

  readInt32LE(offset: number = 0): number {
    return viewOf(this).getInt32(offset, true);
  }

  writeInt32LE(value: number, offset: number = 0): number {
    viewOf(this).setInt32(offset, value, true);
    return offset + 4;
  }

  readFloatBE(offset: number = 0): number {
    return viewOf(this).getFloat32(offset);
  }

  writeFloatBE(value: number, offset: number = 0): number {
    viewOf(this).setFloat32(offset, value);
    return offset + 4;
  }

  readFloatLE(offset: number = 0): number {
    return viewOf(this).getFloat32(offset, true);
  }

  writeFloatLE(value: number, offset: number = 0): number {
    viewOf(this).setFloat32(offset, value, true);
    return offset + 4;
  }

  readDoubleBE(offset: number = 0): number {
    return viewOf(this).getFloat64(offset);
  }

  writeDoubleBE(value: number, offset: number = 0): number {
    viewOf(this).setFloat64(offset, value);
    return offset + 8;
  }

  readDoubleLE(offset: number = 0): number {
    return viewOf(this).getFloat64(offset, true);
  }

  writeDoubleLE(value: number, offset: number = 0): number {
    viewOf(this).setFloat64(offset, value, true);
    return offset + 8;
  }

  readBigInt64LE(offset: number = 0): bigint {
    return viewOf(this).getBigInt64(offset, true);
  }

  writeBigInt64LE(value: bigint, offset: number = 0): number {
    viewOf(this).setBigInt64(offset, value, true);
    return offset + 8;
  }

  readBigUInt64BE(offset: number = 0): bigint {
    return viewOf(this).getBigUint64(offset);
  }

  writeBigUInt64BE(value: bigint, offset: number = 0): number {
    viewOf(this).setBigUint64(offset, value);
    return offset + 8;
  }

  readUIntBE(offset: number, size: number): number {
    return fieldOf(this, offset, size).reduce((sum, byte) => sum * 256 + byte, 0);
  }

  readUIntLE(offset: number, size: number): number {
    return fieldOf(this, offset, size).reduceRight((sum, byte) => sum * 256 + byte, 0);
  }

  readIntBE(offset: number, size: number): number {
    return toSigned(this.readUIntBE(offset, size), size);
  }

  readIntLE(offset: number, size: number): number {
    return toSigned(this.readUIntLE(offset, size), size);
  }

  writeIntLE(value: number, offset: number, size: number): number {
    const field = fieldOf(this, offset, size);
    // A typed array keeps the lowest eight bits, also of a negative number.
    for (let at = 0; at < size; at++) field[at] = Math.floor(value / 256 ** at);
    return offset + size;
  }
}

function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}

function fieldOf(bytes: Uint8Array, offset: number, size: number): Uint8Array {
  if (offset < 0 || offset + size > bytes.length) throw new RangeError('The offset is outside the buffer');
  return bytes.subarray(offset, offset + size);
}

function toSigned(value: number, size: number): number {
  return value >= 256 ** size / 2 ? value - 256 ** size : value;
}
