/** The first byte of each MessagePack type. For a type with a size, each following marker doubles that size. */
export const Marker = {
  ShortMap: 0x80,
  ShortArray: 0x90,
  ShortString: 0xa0,
  Nil: 0xc0,
  False: 0xc2,
  True: 0xc3,
  Float32: 0xca,
  Float64: 0xcb,
  Unsigned8: 0xcc,
  Unsigned64: 0xcf,
  Signed8: 0xd0,
  Signed64: 0xd3,
  String8: 0xd9,
  Array16: 0xdc,
  Map16: 0xde,
  ShortNegative: 0xe0,
} as const;
