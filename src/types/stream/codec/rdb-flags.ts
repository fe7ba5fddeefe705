/** The flags of an entry in a stream's listpack. With `SharesNames`, it has the field names that its node begins with. */
export const StreamFlag = { Deleted: 1, SharesNames: 2 } as const;
