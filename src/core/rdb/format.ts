export const MAGIC = 'REDIS';
export const VERSION_DIGITS = 4;
export const NEWEST_VERSION = 12;
export const CHECKSUM_BYTES = 8;

/** The versions that can be written. */
export const WRITTEN_VERSIONS = [10, 11, 12] as const;
export type RdbVersion = (typeof WRITTEN_VERSIONS)[number];

/** The byte before a key, which names the format of its value. Redis calls these `RDB_TYPE_*`. */
export const RdbType = {
  String: 0,
  List: 1,
  Set: 2,
  SortedSetOfTexts: 3,
  Hash: 4,
  SortedSet: 5,
  ModulePreGa: 6,
  Module: 7,
  HashZipmap: 9,
  ListZiplist: 10,
  Intset: 11,
  SortedSetZiplist: 12,
  HashZiplist: 13,
  ListQuicklist: 14,
  Stream1: 15,
  HashListpack: 16,
  SortedSetListpack: 17,
  ListQuicklist2: 18,
  Stream2: 19,
  SetListpack: 20,
  Stream3: 21,
  HashMetadataPreGa: 22,
  HashListpackExPreGa: 23,
  HashMetadata: 24,
  HashListpackEx: 25,
} as const;
export type RdbType = (typeof RdbType)[keyof typeof RdbType];

/** Undefined for a number that no version up to the newest uses. */
export function rdbTypeName(rdbType: number): string | undefined {
  return Object.entries(RdbType).find(([, number]) => number === rdbType)?.[0];
}

/** The first byte of a record that is not a key. */
export const RdbOpcode = {
  SlotInfo: 244,
  Library: 245,
  EarlyLibrary: 246,
  ModuleAux: 247,
  Idle: 248,
  Frequency: 249,
  Aux: 250,
  Sizes: 251,
  ExpiryMs: 252,
  ExpirySeconds: 253,
  Select: 254,
  End: 255,
} as const;

/** The first byte of a length, or of a string that is stored as something else. */
export const LengthPrefix = {
  Length14: 0x40,
  Length32: 0x80,
  Length64: 0x81,
  Int8: 0xc0,
  Int16: 0xc1,
  Int32: 0xc2,
  Compressed: 0xc3,
} as const;

/** Whether the name fits the ID of a value in `RdbType.Module`. Redis keeps the ID of all zeros to itself. */
export function isModuleTypeName(name: string): boolean {
  return /^[\w-]{9}$/.test(name) && name !== 'AAAAAAAAA';
}
