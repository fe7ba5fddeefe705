// Generated from commands/server/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};
const compilePattern = (source, flags) => new RegExp(source, flags);
const schema17 = {
  properties: {
    map: {
      type: 'object',
      required: [
        'count',
        'reason',
        'context',
        'object',
        'username',
        'age-seconds',
        'client-info',
        'entry-id',
        'timestamp-created',
        'timestamp-last-updated',
      ],
      properties: {
        count: { $ref: 'isIntegerFrom1' },
        reason: { $ref: 'isAclLogBulk' },
        context: { $ref: 'isAclLogBulk2' },
        object: { $ref: 'isBulk' },
        username: { $ref: 'isBulk' },
        'age-seconds': { $ref: 'isDouble' },
        'client-info': { $ref: 'isBulk' },
        'entry-id': { $ref: 'isIntegerFrom0' },
        'timestamp-created': { $ref: 'isInteger' },
        'timestamp-last-updated': { $ref: 'isInteger' },
      },
      additionalProperties: false,
    },
  },
};
const func0 = Object.prototype.hasOwnProperty;
const schema41 = {
  properties: {
    map: {
      type: 'object',
      required: ['group'],
      properties: {
        summary: { $ref: 'isBulk' },
        since: { $ref: 'isBulk' },
        group: { $ref: 'isBulk' },
        complexity: { $ref: 'isBulk' },
        module: { $ref: 'isBulk' },
        doc_flags: { $ref: 'isCommandSet' },
        deprecated_since: { $ref: 'isBulk' },
        replaced_by: { $ref: 'isBulk' },
        history: { $ref: 'isCommandDocsSet' },
        reply_schema: true,
        arguments: { $ref: 'isCommandDocsArray2' },
        subcommands: { $ref: 'isCommandDocsMap' },
      },
      additionalProperties: false,
    },
  },
};
const schema57 = {
  properties: {
    map: {
      type: 'object',
      required: [
        'peak.allocated',
        'total.allocated',
        'startup.allocated',
        'replication.backlog',
        'clients.slaves',
        'clients.normal',
        'cluster.links',
        'aof.buffer',
        'lua.caches',
        'functions.caches',
        'overhead.db.hashtable.lut',
        'overhead.db.hashtable.rehashing',
        'overhead.total',
        'db.dict.rehashing.count',
        'keys.count',
        'keys.bytes-per-key',
        'dataset.bytes',
        'dataset.percentage',
        'peak.percentage',
        'allocator.allocated',
        'allocator.active',
        'allocator.resident',
        'allocator.muzzy',
        'allocator-fragmentation.ratio',
        'allocator-fragmentation.bytes',
        'allocator-rss.ratio',
        'allocator-rss.bytes',
        'rss-overhead.ratio',
        'rss-overhead.bytes',
        'fragmentation',
        'fragmentation.bytes',
      ],
      properties: {
        'peak.allocated': { $ref: 'isIntegerFrom0' },
        'total.allocated': { $ref: 'isIntegerFrom0' },
        'startup.allocated': { $ref: 'isIntegerFrom0' },
        'replication.backlog': { $ref: 'isIntegerFrom0' },
        'clients.slaves': { $ref: 'isIntegerFrom0' },
        'clients.normal': { $ref: 'isIntegerFrom0' },
        'cluster.links': { $ref: 'isIntegerFrom0' },
        'aof.buffer': { $ref: 'isIntegerFrom0' },
        'lua.caches': { $ref: 'isIntegerFrom0' },
        'functions.caches': { $ref: 'isIntegerFrom0' },
        'overhead.db.hashtable.lut': { $ref: 'isIntegerFrom0' },
        'overhead.db.hashtable.rehashing': { $ref: 'isIntegerFrom0' },
        'overhead.total': { $ref: 'isIntegerFrom0' },
        'db.dict.rehashing.count': { $ref: 'isIntegerFrom0' },
        'keys.count': { $ref: 'isIntegerFrom0' },
        'keys.bytes-per-key': { $ref: 'isInteger' },
        'dataset.bytes': { $ref: 'isInteger' },
        'dataset.percentage': { $ref: 'isDouble' },
        'peak.percentage': { $ref: 'isDouble' },
        'allocator.allocated': { $ref: 'isIntegerFrom0' },
        'allocator.active': { $ref: 'isIntegerFrom0' },
        'allocator.resident': { $ref: 'isIntegerFrom0' },
        'allocator.muzzy': { $ref: 'isIntegerFrom0' },
        'allocator-fragmentation.ratio': { $ref: 'isDouble' },
        'allocator-fragmentation.bytes': { $ref: 'isInteger' },
        'allocator-rss.ratio': { $ref: 'isDouble' },
        'allocator-rss.bytes': { $ref: 'isInteger' },
        'rss-overhead.ratio': { $ref: 'isDouble' },
        'rss-overhead.bytes': { $ref: 'isInteger' },
        fragmentation: { $ref: 'isDouble' },
        'fragmentation.bytes': { $ref: 'isInteger' },
      },
      patternProperties: { '^db\\.\\d+$': { $ref: 'isMemoryStatsMap' } },
      additionalProperties: false,
    },
  },
};
const func3 = compilePattern;
const pattern0 = func3('^db\\.\\d+$', 'u');
const pattern2 = func3('^\\d+$', 'u');

export function isBulk(data, { instancePath = '' } = {}) {
  if (typeof data.bulk !== 'string') {
    return fail(isBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isAclCatArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isBulk(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isAclCatArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isAclCatArray.errors = vErrors;
  return errors === 0;
}

export function isIntegerFrom0(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (typeof data0 === 'number') {
    if (data0 < 0 || Number.isNaN(data0)) {
      return fail(isIntegerFrom0, `${instancePath}/integer`, 'minimum', { comparison: '>=', limit: 0 });
    }
  } else {
    return fail(isIntegerFrom0, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  return true;
}

export function isStatusEqualToOk(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToOk, `${instancePath}/status`, 'type', { type: 'string' });
  }
  if ('OK' !== data0) {
    return fail(isStatusEqualToOk, `${instancePath}/status`, 'const', { allowedValue: 'OK' });
  }
  return true;
}

function isAclGetuserSet(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.set;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isBulk(data0[i0], { instancePath: `${instancePath}/set/${i0}` })) {
        vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isAclGetuserSet, `${instancePath}/set`, 'type', { type: 'array' });
  }
  isAclGetuserSet.errors = vErrors;
  return errors === 0;
}

function isAclGetuserMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['commands', 'keys', 'channels']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isAclGetuserMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'commands' || key0 === 'keys' || key0 === 'channels')) {
          return fail(isAclGetuserMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.commands !== undefined) {
          const _errs3 = errors;
          if (!isBulk(data0.commands, { instancePath: `${instancePath}/map/commands` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.keys !== undefined) {
            const _errs4 = errors;
            if (!isBulk(data0.keys, { instancePath: `${instancePath}/map/keys` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.channels !== undefined) {
              const _errs5 = errors;
              if (!isBulk(data0.channels, { instancePath: `${instancePath}/map/channels` })) {
                vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
          }
        }
      }
    }
  } else {
    return fail(isAclGetuserMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isAclGetuserMap.errors = vErrors;
  return errors === 0;
}

function isAclGetuserArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isAclGetuserMap(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isAclGetuserMap.errors : vErrors.concat(isAclGetuserMap.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isAclGetuserArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isAclGetuserArray.errors = vErrors;
  return errors === 0;
}

export function isAclGetuserMap2(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['flags', 'passwords', 'commands', 'keys', 'channels', 'selectors']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isAclGetuserMap2, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (
          !(
            key0 === 'flags' ||
            key0 === 'passwords' ||
            key0 === 'commands' ||
            key0 === 'keys' ||
            key0 === 'channels' ||
            key0 === 'selectors'
          )
        ) {
          return fail(isAclGetuserMap2, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.flags !== undefined) {
          const _errs3 = errors;
          if (!isAclGetuserSet(data0.flags, { instancePath: `${instancePath}/map/flags` })) {
            vErrors = vErrors === null ? isAclGetuserSet.errors : vErrors.concat(isAclGetuserSet.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.passwords !== undefined) {
            const _errs4 = errors;
            if (!isAclCatArray(data0.passwords, { instancePath: `${instancePath}/map/passwords` })) {
              vErrors = vErrors === null ? isAclCatArray.errors : vErrors.concat(isAclCatArray.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.commands !== undefined) {
              const _errs5 = errors;
              if (!isBulk(data0.commands, { instancePath: `${instancePath}/map/commands` })) {
                vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.keys !== undefined) {
                const _errs6 = errors;
                if (!isBulk(data0.keys, { instancePath: `${instancePath}/map/keys` })) {
                  vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0.channels !== undefined) {
                  const _errs7 = errors;
                  if (!isBulk(data0.channels, { instancePath: `${instancePath}/map/channels` })) {
                    vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0.selectors !== undefined) {
                    const _errs8 = errors;
                    if (!isAclGetuserArray(data0.selectors, { instancePath: `${instancePath}/map/selectors` })) {
                      vErrors = vErrors === null ? isAclGetuserArray.errors : vErrors.concat(isAclGetuserArray.errors);
                      errors = vErrors.length;
                    }
                    valid2 = _errs8 === errors;
                  } else {
                    valid2 = true;
                  }
                }
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isAclGetuserMap2, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isAclGetuserMap2.errors = vErrors;
  return errors === 0;
}

export function isNull(data, { instancePath = '' } = {}) {
  if (typeof data.null !== 'boolean') {
    return fail(isNull, `${instancePath}/null`, 'type', { type: 'boolean' });
  }
  return true;
}

function isStatus(data, { instancePath = '' } = {}) {
  if (typeof data.status !== 'string') {
    return fail(isStatus, `${instancePath}/status`, 'type', { type: 'string' });
  }
  return true;
}

export function isAclHelpArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isStatus(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isStatus.errors : vErrors.concat(isStatus.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isAclHelpArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isAclHelpArray.errors = vErrors;
  return errors === 0;
}

export function isAclListArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isAclListArray, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isBulk(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isAclListArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isAclListArray.errors = vErrors;
  return errors === 0;
}

function isIntegerFrom1(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (typeof data0 === 'number') {
    if (data0 < 1 || Number.isNaN(data0)) {
      return fail(isIntegerFrom1, `${instancePath}/integer`, 'minimum', { comparison: '>=', limit: 1 });
    }
  } else {
    return fail(isIntegerFrom1, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  return true;
}

function isAclLogBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isAclLogBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if (!(data0 === 'command' || data0 === 'key' || data0 === 'channel' || data0 === 'auth')) {
    return fail(isAclLogBulk, `${instancePath}/bulk`, 'enum', { allowedValues: ['command', 'key', 'channel', 'auth'] });
  }
  return true;
}

function isAclLogBulk2(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isAclLogBulk2, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if (!(data0 === 'toplevel' || data0 === 'multi' || data0 === 'lua' || data0 === 'module')) {
    return fail(isAclLogBulk2, `${instancePath}/bulk`, 'enum', {
      allowedValues: ['toplevel', 'multi', 'lua', 'module'],
    });
  }
  return true;
}

function isDouble(data, { instancePath = '' } = {}) {
  if (!(typeof data.double === 'number')) {
    return fail(isDouble, `${instancePath}/double`, 'type', { type: 'number' });
  }
  return true;
}

function isInteger(data, { instancePath = '' } = {}) {
  if (!(typeof data.integer === 'number')) {
    return fail(isInteger, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  return true;
}

function isAclLogMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of [
      'count',
      'reason',
      'context',
      'object',
      'username',
      'age-seconds',
      'client-info',
      'entry-id',
      'timestamp-created',
      'timestamp-last-updated',
    ]) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isAclLogMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!func0.call(schema17.properties.map.properties, key0)) {
          return fail(isAclLogMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.count !== undefined) {
          const _errs3 = errors;
          if (!isIntegerFrom1(data0.count, { instancePath: `${instancePath}/map/count` })) {
            vErrors = vErrors === null ? isIntegerFrom1.errors : vErrors.concat(isIntegerFrom1.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.reason !== undefined) {
            const _errs4 = errors;
            if (!isAclLogBulk(data0.reason, { instancePath: `${instancePath}/map/reason` })) {
              vErrors = vErrors === null ? isAclLogBulk.errors : vErrors.concat(isAclLogBulk.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.context !== undefined) {
              const _errs5 = errors;
              if (!isAclLogBulk2(data0.context, { instancePath: `${instancePath}/map/context` })) {
                vErrors = vErrors === null ? isAclLogBulk2.errors : vErrors.concat(isAclLogBulk2.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.object !== undefined) {
                const _errs6 = errors;
                if (!isBulk(data0.object, { instancePath: `${instancePath}/map/object` })) {
                  vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0.username !== undefined) {
                  const _errs7 = errors;
                  if (!isBulk(data0.username, { instancePath: `${instancePath}/map/username` })) {
                    vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0['age-seconds'] !== undefined) {
                    const _errs8 = errors;
                    if (!isDouble(data0['age-seconds'], { instancePath: `${instancePath}/map/age-seconds` })) {
                      vErrors = vErrors === null ? isDouble.errors : vErrors.concat(isDouble.errors);
                      errors = vErrors.length;
                    }
                    valid2 = _errs8 === errors;
                  } else {
                    valid2 = true;
                  }
                  if (valid2) {
                    if (data0['client-info'] !== undefined) {
                      const _errs9 = errors;
                      if (!isBulk(data0['client-info'], { instancePath: `${instancePath}/map/client-info` })) {
                        vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                        errors = vErrors.length;
                      }
                      valid2 = _errs9 === errors;
                    } else {
                      valid2 = true;
                    }
                    if (valid2) {
                      if (data0['entry-id'] !== undefined) {
                        const _errs10 = errors;
                        if (!isIntegerFrom0(data0['entry-id'], { instancePath: `${instancePath}/map/entry-id` })) {
                          vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                          errors = vErrors.length;
                        }
                        valid2 = _errs10 === errors;
                      } else {
                        valid2 = true;
                      }
                      if (valid2) {
                        if (data0['timestamp-created'] !== undefined) {
                          const _errs11 = errors;
                          if (
                            !isInteger(data0['timestamp-created'], {
                              instancePath: `${instancePath}/map/timestamp-created`,
                            })
                          ) {
                            vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                            errors = vErrors.length;
                          }
                          valid2 = _errs11 === errors;
                        } else {
                          valid2 = true;
                        }
                        if (valid2) {
                          if (data0['timestamp-last-updated'] !== undefined) {
                            const _errs12 = errors;
                            if (
                              !isInteger(data0['timestamp-last-updated'], {
                                instancePath: `${instancePath}/map/timestamp-last-updated`,
                              })
                            ) {
                              vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                              errors = vErrors.length;
                            }
                            valid2 = _errs12 === errors;
                          } else {
                            valid2 = true;
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isAclLogMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isAclLogMap.errors = vErrors;
  return errors === 0;
}

export function isAclLogArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isAclLogMap(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isAclLogMap.errors : vErrors.concat(isAclLogMap.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isAclLogArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isAclLogArray.errors = vErrors;
  return errors === 0;
}

export function isStatusEqualToBackgroundAppendOnlyFileRewritingStarted(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToBackgroundAppendOnlyFileRewritingStarted, `${instancePath}/status`, 'type', {
      type: 'string',
    });
  }
  if ('Background append only file rewriting started' !== data0) {
    return fail(isStatusEqualToBackgroundAppendOnlyFileRewritingStarted, `${instancePath}/status`, 'const', {
      allowedValue: 'Background append only file rewriting started',
    });
  }
  return true;
}

export function isStatusEqualToBackgroundAppendOnlyFileRewritingScheduled(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToBackgroundAppendOnlyFileRewritingScheduled, `${instancePath}/status`, 'type', {
      type: 'string',
    });
  }
  if ('Background append only file rewriting scheduled' !== data0) {
    return fail(isStatusEqualToBackgroundAppendOnlyFileRewritingScheduled, `${instancePath}/status`, 'const', {
      allowedValue: 'Background append only file rewriting scheduled',
    });
  }
  return true;
}

export function isStatusEqualToBackgroundSavingStarted(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToBackgroundSavingStarted, `${instancePath}/status`, 'type', { type: 'string' });
  }
  if ('Background saving started' !== data0) {
    return fail(isStatusEqualToBackgroundSavingStarted, `${instancePath}/status`, 'const', {
      allowedValue: 'Background saving started',
    });
  }
  return true;
}

export function isStatusEqualToBackgroundSavingScheduled(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToBackgroundSavingScheduled, `${instancePath}/status`, 'type', { type: 'string' });
  }
  if ('Background saving scheduled' !== data0) {
    return fail(isStatusEqualToBackgroundSavingScheduled, `${instancePath}/status`, 'const', {
      allowedValue: 'Background saving scheduled',
    });
  }
  return true;
}

function isCommandSet(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.set;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isStatus(data0[i0], { instancePath: `${instancePath}/set/${i0}` })) {
        vErrors = vErrors === null ? isStatus.errors : vErrors.concat(isStatus.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isCommandSet, `${instancePath}/set`, 'type', { type: 'array' });
  }
  isCommandSet.errors = vErrors;
  return errors === 0;
}

function isCommandBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isCommandBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if (!(data0 === 'index' || data0 === 'keyword' || data0 === 'unknown')) {
    return fail(isCommandBulk, `${instancePath}/bulk`, 'enum', { allowedValues: ['index', 'keyword', 'unknown'] });
  }
  return true;
}

function isCommandMap(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    const _errs2 = errors;
    for (const key0 in data0) {
      if (!(key0 === 'index' || key0 === 'keyword' || key0 === 'startfrom')) {
        return fail(isCommandMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
      }
    }
    if (_errs2 === errors) {
      if (data0.index !== undefined) {
        const _errs3 = errors;
        if (!isInteger(data0.index, { instancePath: `${instancePath}/map/index` })) {
          vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
          errors = vErrors.length;
        }
        valid1 = _errs3 === errors;
      } else {
        valid1 = true;
      }
      if (valid1) {
        if (data0.keyword !== undefined) {
          const _errs4 = errors;
          if (!isBulk(data0.keyword, { instancePath: `${instancePath}/map/keyword` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs4 === errors;
        } else {
          valid1 = true;
        }
        if (valid1) {
          if (data0.startfrom !== undefined) {
            const _errs5 = errors;
            if (!isInteger(data0.startfrom, { instancePath: `${instancePath}/map/startfrom` })) {
              vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
              errors = vErrors.length;
            }
            valid1 = _errs5 === errors;
          } else {
            valid1 = true;
          }
        }
      }
    }
  } else {
    return fail(isCommandMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isCommandMap.errors = vErrors;
  return errors === 0;
}

function isCommandMap2(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['type', 'spec']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isCommandMap2, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'type' || key0 === 'spec')) {
          return fail(isCommandMap2, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.type !== undefined) {
          const _errs3 = errors;
          if (!isCommandBulk(data0.type, { instancePath: `${instancePath}/map/type` })) {
            vErrors = vErrors === null ? isCommandBulk.errors : vErrors.concat(isCommandBulk.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.spec !== undefined) {
            const _errs4 = errors;
            if (!isCommandMap(data0.spec, { instancePath: `${instancePath}/map/spec` })) {
              vErrors = vErrors === null ? isCommandMap.errors : vErrors.concat(isCommandMap.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
        }
      }
    }
  } else {
    return fail(isCommandMap2, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isCommandMap2.errors = vErrors;
  return errors === 0;
}

function isCommandBulk2(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isCommandBulk2, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if (!(data0 === 'range' || data0 === 'keynum' || data0 === 'unknown')) {
    return fail(isCommandBulk2, `${instancePath}/bulk`, 'enum', { allowedValues: ['range', 'keynum', 'unknown'] });
  }
  return true;
}

function isCommandMap3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    const _errs2 = errors;
    for (const key0 in data0) {
      if (
        !(key0 === 'lastkey' || key0 === 'keynumidx' || key0 === 'firstkey' || key0 === 'keystep' || key0 === 'limit')
      ) {
        return fail(isCommandMap3, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
      }
    }
    if (_errs2 === errors) {
      if (data0.lastkey !== undefined) {
        const _errs3 = errors;
        if (!isInteger(data0.lastkey, { instancePath: `${instancePath}/map/lastkey` })) {
          vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
          errors = vErrors.length;
        }
        valid1 = _errs3 === errors;
      } else {
        valid1 = true;
      }
      if (valid1) {
        if (data0.keynumidx !== undefined) {
          const _errs4 = errors;
          if (!isInteger(data0.keynumidx, { instancePath: `${instancePath}/map/keynumidx` })) {
            vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
            errors = vErrors.length;
          }
          valid1 = _errs4 === errors;
        } else {
          valid1 = true;
        }
        if (valid1) {
          if (data0.firstkey !== undefined) {
            const _errs5 = errors;
            if (!isInteger(data0.firstkey, { instancePath: `${instancePath}/map/firstkey` })) {
              vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
              errors = vErrors.length;
            }
            valid1 = _errs5 === errors;
          } else {
            valid1 = true;
          }
          if (valid1) {
            if (data0.keystep !== undefined) {
              const _errs6 = errors;
              if (!isInteger(data0.keystep, { instancePath: `${instancePath}/map/keystep` })) {
                vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                errors = vErrors.length;
              }
              valid1 = _errs6 === errors;
            } else {
              valid1 = true;
            }
            if (valid1) {
              if (data0.limit !== undefined) {
                const _errs7 = errors;
                if (!isInteger(data0.limit, { instancePath: `${instancePath}/map/limit` })) {
                  vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                  errors = vErrors.length;
                }
                valid1 = _errs7 === errors;
              } else {
                valid1 = true;
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isCommandMap3, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isCommandMap3.errors = vErrors;
  return errors === 0;
}

function isCommandMap4(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['type', 'spec']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isCommandMap4, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'type' || key0 === 'spec')) {
          return fail(isCommandMap4, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.type !== undefined) {
          const _errs3 = errors;
          if (!isCommandBulk2(data0.type, { instancePath: `${instancePath}/map/type` })) {
            vErrors = vErrors === null ? isCommandBulk2.errors : vErrors.concat(isCommandBulk2.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.spec !== undefined) {
            const _errs4 = errors;
            if (!isCommandMap3(data0.spec, { instancePath: `${instancePath}/map/spec` })) {
              vErrors = vErrors === null ? isCommandMap3.errors : vErrors.concat(isCommandMap3.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
        }
      }
    }
  } else {
    return fail(isCommandMap4, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isCommandMap4.errors = vErrors;
  return errors === 0;
}

function isCommandMap5(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['flags', 'begin_search', 'find_keys']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isCommandMap5, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'notes' || key0 === 'flags' || key0 === 'begin_search' || key0 === 'find_keys')) {
          return fail(isCommandMap5, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.notes !== undefined) {
          const _errs3 = errors;
          if (!isBulk(data0.notes, { instancePath: `${instancePath}/map/notes` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.flags !== undefined) {
            const _errs4 = errors;
            if (!isCommandSet(data0.flags, { instancePath: `${instancePath}/map/flags` })) {
              vErrors = vErrors === null ? isCommandSet.errors : vErrors.concat(isCommandSet.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.begin_search !== undefined) {
              const _errs5 = errors;
              if (!isCommandMap2(data0.begin_search, { instancePath: `${instancePath}/map/begin_search` })) {
                vErrors = vErrors === null ? isCommandMap2.errors : vErrors.concat(isCommandMap2.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.find_keys !== undefined) {
                const _errs6 = errors;
                if (!isCommandMap4(data0.find_keys, { instancePath: `${instancePath}/map/find_keys` })) {
                  vErrors = vErrors === null ? isCommandMap4.errors : vErrors.concat(isCommandMap4.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isCommandMap5, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isCommandMap5.errors = vErrors;
  return errors === 0;
}

function isCommandSet2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.set;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isCommandMap5(data0[i0], { instancePath: `${instancePath}/set/${i0}` })) {
        vErrors = vErrors === null ? isCommandMap5.errors : vErrors.concat(isCommandMap5.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isCommandSet2, `${instancePath}/set`, 'type', { type: 'array' });
  }
  isCommandSet2.errors = vErrors;
  return errors === 0;
}

function isCommandArray(data, { instancePath = '' } = {}) {
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isCommandArray, `${instancePath}/array`, 'minItems', { limit: 1 });
    }
  } else {
    return fail(isCommandArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  return true;
}

function isCommandSet3(data, { instancePath = '' } = {}) {
  const data0 = data.set;
  if (Array.isArray(data0)) {
    if (data0.length > 0) {
      return fail(isCommandSet3, `${instancePath}/set`, 'maxItems', { limit: 0 });
    }
  } else {
    return fail(isCommandSet3, `${instancePath}/set`, 'type', { type: 'array' });
  }
  return true;
}

function isCommandChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isCommandArray(data, { instancePath })) {
    vErrors = vErrors === null ? isCommandArray.errors : vErrors.concat(isCommandArray.errors);
    errors = vErrors.length;
  }
  _valid0 = _errs1 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs2 = errors;
    if (!isCommandSet3(data, { instancePath })) {
      vErrors = vErrors === null ? isCommandSet3.errors : vErrors.concat(isCommandSet3.errors);
      errors = vErrors.length;
    }
    _valid0 = _errs2 === errors;
    valid0 = valid0 || _valid0;
  }
  if (!valid0) {
    const err0 = { instancePath, keyword: 'anyOf', params: {} };
    if (vErrors === null) {
      vErrors = [err0];
    } else {
      vErrors.push(err0);
    }
    errors++;
    isCommandChoice.errors = vErrors;
    return false;
  } else {
    errors = _errs0;
    if (vErrors !== null) {
      if (_errs0) {
        vErrors.length = _errs0;
      } else {
        vErrors = null;
      }
    }
  }
  isCommandChoice.errors = vErrors;
  return errors === 0;
}

function isCommandArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 10) {
      return fail(isCommandArray2, `${instancePath}/array`, 'maxItems', { limit: 10 });
    } else {
      if (data0.length < 10) {
        return fail(isCommandArray2, `${instancePath}/array`, 'minItems', { limit: 10 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isInteger(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isCommandSet(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isCommandSet.errors : vErrors.concat(isCommandSet.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
            if (valid1) {
              if (len0 > 3) {
                const _errs5 = errors;
                if (!isInteger(data0[3], { instancePath: `${instancePath}/array/3` })) {
                  vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                  errors = vErrors.length;
                }
                valid1 = _errs5 === errors;
              }
              if (valid1) {
                if (len0 > 4) {
                  const _errs6 = errors;
                  if (!isInteger(data0[4], { instancePath: `${instancePath}/array/4` })) {
                    vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                    errors = vErrors.length;
                  }
                  valid1 = _errs6 === errors;
                }
                if (valid1) {
                  if (len0 > 5) {
                    const _errs7 = errors;
                    if (!isInteger(data0[5], { instancePath: `${instancePath}/array/5` })) {
                      vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                      errors = vErrors.length;
                    }
                    valid1 = _errs7 === errors;
                  }
                  if (valid1) {
                    if (len0 > 6) {
                      const _errs8 = errors;
                      if (!isCommandSet(data0[6], { instancePath: `${instancePath}/array/6` })) {
                        vErrors = vErrors === null ? isCommandSet.errors : vErrors.concat(isCommandSet.errors);
                        errors = vErrors.length;
                      }
                      valid1 = _errs8 === errors;
                    }
                    if (valid1) {
                      if (len0 > 7) {
                        const _errs9 = errors;
                        if (!isAclGetuserSet(data0[7], { instancePath: `${instancePath}/array/7` })) {
                          vErrors = vErrors === null ? isAclGetuserSet.errors : vErrors.concat(isAclGetuserSet.errors);
                          errors = vErrors.length;
                        }
                        valid1 = _errs9 === errors;
                      }
                      if (valid1) {
                        if (len0 > 8) {
                          const _errs10 = errors;
                          if (!isCommandSet2(data0[8], { instancePath: `${instancePath}/array/8` })) {
                            vErrors = vErrors === null ? isCommandSet2.errors : vErrors.concat(isCommandSet2.errors);
                            errors = vErrors.length;
                          }
                          valid1 = _errs10 === errors;
                        }
                        if (valid1) {
                          if (len0 > 9) {
                            const _errs11 = errors;
                            if (!isCommandChoice(data0[9], { instancePath: `${instancePath}/array/9` })) {
                              vErrors =
                                vErrors === null ? isCommandChoice.errors : vErrors.concat(isCommandChoice.errors);
                              errors = vErrors.length;
                            }
                            valid1 = _errs11 === errors;
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isCommandArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isCommandArray2.errors = vErrors;
  return errors === 0;
}

export function isCommandArray3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isCommandArray2(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isCommandArray2.errors : vErrors.concat(isCommandArray2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isCommandArray3, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isCommandArray3.errors = vErrors;
  return errors === 0;
}

function isCommandDocsArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isCommandDocsArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isCommandDocsArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isBulk(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isCommandDocsArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isCommandDocsArray.errors = vErrors;
  return errors === 0;
}

function isCommandDocsSet(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.set;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isCommandDocsArray(data0[i0], { instancePath: `${instancePath}/set/${i0}` })) {
        vErrors = vErrors === null ? isCommandDocsArray.errors : vErrors.concat(isCommandDocsArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isCommandDocsSet, `${instancePath}/set`, 'type', { type: 'array' });
  }
  isCommandDocsSet.errors = vErrors;
  return errors === 0;
}

function isCommandDocsArray2(data, { instancePath = '' } = {}) {
  if (!Array.isArray(data.array)) {
    return fail(isCommandDocsArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  return true;
}

function isCommandDocsMap(data, { instancePath = '' } = {}) {
  const data0 = data.map;
  if (!(data0 && typeof data0 === 'object' && !Array.isArray(data0))) {
    return fail(isCommandDocsMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  return true;
}

function isCommandDocsMap2(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['group']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isCommandDocsMap2, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!func0.call(schema41.properties.map.properties, key0)) {
          return fail(isCommandDocsMap2, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.summary !== undefined) {
          const _errs3 = errors;
          if (!isBulk(data0.summary, { instancePath: `${instancePath}/map/summary` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.since !== undefined) {
            const _errs4 = errors;
            if (!isBulk(data0.since, { instancePath: `${instancePath}/map/since` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.group !== undefined) {
              const _errs5 = errors;
              if (!isBulk(data0.group, { instancePath: `${instancePath}/map/group` })) {
                vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.complexity !== undefined) {
                const _errs6 = errors;
                if (!isBulk(data0.complexity, { instancePath: `${instancePath}/map/complexity` })) {
                  vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0.module !== undefined) {
                  const _errs7 = errors;
                  if (!isBulk(data0.module, { instancePath: `${instancePath}/map/module` })) {
                    vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0.doc_flags !== undefined) {
                    const _errs8 = errors;
                    if (!isCommandSet(data0.doc_flags, { instancePath: `${instancePath}/map/doc_flags` })) {
                      vErrors = vErrors === null ? isCommandSet.errors : vErrors.concat(isCommandSet.errors);
                      errors = vErrors.length;
                    }
                    valid2 = _errs8 === errors;
                  } else {
                    valid2 = true;
                  }
                  if (valid2) {
                    if (data0.deprecated_since !== undefined) {
                      const _errs9 = errors;
                      if (!isBulk(data0.deprecated_since, { instancePath: `${instancePath}/map/deprecated_since` })) {
                        vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                        errors = vErrors.length;
                      }
                      valid2 = _errs9 === errors;
                    } else {
                      valid2 = true;
                    }
                    if (valid2) {
                      if (data0.replaced_by !== undefined) {
                        const _errs10 = errors;
                        if (!isBulk(data0.replaced_by, { instancePath: `${instancePath}/map/replaced_by` })) {
                          vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                          errors = vErrors.length;
                        }
                        valid2 = _errs10 === errors;
                      } else {
                        valid2 = true;
                      }
                      if (valid2) {
                        if (data0.history !== undefined) {
                          const _errs11 = errors;
                          if (!isCommandDocsSet(data0.history, { instancePath: `${instancePath}/map/history` })) {
                            vErrors =
                              vErrors === null ? isCommandDocsSet.errors : vErrors.concat(isCommandDocsSet.errors);
                            errors = vErrors.length;
                          }
                          valid2 = _errs11 === errors;
                        } else {
                          valid2 = true;
                        }
                        if (valid2) {
                          if (data0.arguments !== undefined) {
                            const _errs12 = errors;
                            if (
                              !isCommandDocsArray2(data0.arguments, { instancePath: `${instancePath}/map/arguments` })
                            ) {
                              vErrors =
                                vErrors === null
                                  ? isCommandDocsArray2.errors
                                  : vErrors.concat(isCommandDocsArray2.errors);
                              errors = vErrors.length;
                            }
                            valid2 = _errs12 === errors;
                          } else {
                            valid2 = true;
                          }
                          if (valid2) {
                            if (data0.subcommands !== undefined) {
                              const _errs13 = errors;
                              if (
                                !isCommandDocsMap(data0.subcommands, {
                                  instancePath: `${instancePath}/map/subcommands`,
                                })
                              ) {
                                vErrors =
                                  vErrors === null ? isCommandDocsMap.errors : vErrors.concat(isCommandDocsMap.errors);
                                errors = vErrors.length;
                              }
                              valid2 = _errs13 === errors;
                            } else {
                              valid2 = true;
                            }
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isCommandDocsMap2, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isCommandDocsMap2.errors = vErrors;
  return errors === 0;
}

export function isCommandDocsMap3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    for (const key0 in data0) {
      const _errs3 = errors;
      if (
        !isCommandDocsMap2(data0[key0], {
          instancePath: `${instancePath}/map/${key0.replace(/~/g, '~0').replace(/\//g, '~1')}`,
        })
      ) {
        vErrors = vErrors === null ? isCommandDocsMap2.errors : vErrors.concat(isCommandDocsMap2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs3 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isCommandDocsMap3, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isCommandDocsMap3.errors = vErrors;
  return errors === 0;
}

function isCommandGetkeysandflagsArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isCommandGetkeysandflagsArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isCommandGetkeysandflagsArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isCommandSet(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isCommandSet.errors : vErrors.concat(isCommandSet.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isCommandGetkeysandflagsArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isCommandGetkeysandflagsArray.errors = vErrors;
  return errors === 0;
}

export function isCommandGetkeysandflagsArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isCommandGetkeysandflagsArray(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors =
          vErrors === null
            ? isCommandGetkeysandflagsArray.errors
            : vErrors.concat(isCommandGetkeysandflagsArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isCommandGetkeysandflagsArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isCommandGetkeysandflagsArray2.errors = vErrors;
  return errors === 0;
}

function isCommandInfoChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isCommandArray2(data, { instancePath })) {
    vErrors = vErrors === null ? isCommandArray2.errors : vErrors.concat(isCommandArray2.errors);
    errors = vErrors.length;
  }
  _valid0 = _errs1 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs2 = errors;
    if (!isNull(data, { instancePath })) {
      vErrors = vErrors === null ? isNull.errors : vErrors.concat(isNull.errors);
      errors = vErrors.length;
    }
    _valid0 = _errs2 === errors;
    valid0 = valid0 || _valid0;
  }
  if (!valid0) {
    const err0 = { instancePath, keyword: 'anyOf', params: {} };
    if (vErrors === null) {
      vErrors = [err0];
    } else {
      vErrors.push(err0);
    }
    errors++;
    isCommandInfoChoice.errors = vErrors;
    return false;
  } else {
    errors = _errs0;
    if (vErrors !== null) {
      if (_errs0) {
        vErrors.length = _errs0;
      } else {
        vErrors = null;
      }
    }
  }
  isCommandInfoChoice.errors = vErrors;
  return errors === 0;
}

export function isCommandInfoArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isCommandInfoChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isCommandInfoChoice.errors : vErrors.concat(isCommandInfoChoice.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isCommandInfoArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isCommandInfoArray.errors = vErrors;
  return errors === 0;
}

export function isConfigGetMap(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    for (const key0 in data0) {
      const _errs3 = errors;
      if (
        !isBulk(data0[key0], { instancePath: `${instancePath}/map/${key0.replace(/~/g, '~0').replace(/\//g, '~1')}` })
      ) {
        vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
        errors = vErrors.length;
      }
      valid1 = _errs3 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isConfigGetMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isConfigGetMap.errors = vErrors;
  return errors === 0;
}

export function isVerbatim(data, { instancePath = '' } = {}) {
  if (typeof data.verbatim !== 'string') {
    return fail(isVerbatim, `${instancePath}/verbatim`, 'type', { type: 'string' });
  }
  return true;
}

function isLatencyHistogramMap(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    for (const key0 in data0) {
      const _errs3 = errors;
      if (
        !isIntegerFrom0(data0[key0], {
          instancePath: `${instancePath}/map/${key0.replace(/~/g, '~0').replace(/\//g, '~1')}`,
        })
      ) {
        vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
        errors = vErrors.length;
      }
      valid1 = _errs3 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isLatencyHistogramMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isLatencyHistogramMap.errors = vErrors;
  return errors === 0;
}

function isLatencyHistogramMap2(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['calls', 'histogram_usec']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isLatencyHistogramMap2, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'calls' || key0 === 'histogram_usec')) {
          return fail(isLatencyHistogramMap2, `${instancePath}/map`, 'additionalProperties', {
            additionalProperty: key0,
          });
        }
      }
      if (_errs2 === errors) {
        if (data0.calls !== undefined) {
          const _errs3 = errors;
          if (!isIntegerFrom0(data0.calls, { instancePath: `${instancePath}/map/calls` })) {
            vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.histogram_usec !== undefined) {
            const _errs4 = errors;
            if (!isLatencyHistogramMap(data0.histogram_usec, { instancePath: `${instancePath}/map/histogram_usec` })) {
              vErrors = vErrors === null ? isLatencyHistogramMap.errors : vErrors.concat(isLatencyHistogramMap.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
        }
      }
    }
  } else {
    return fail(isLatencyHistogramMap2, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isLatencyHistogramMap2.errors = vErrors;
  return errors === 0;
}

export function isLatencyHistogramMap3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    for (const key0 in data0) {
      const _errs3 = errors;
      if (
        !isLatencyHistogramMap2(data0[key0], {
          instancePath: `${instancePath}/map/${key0.replace(/~/g, '~0').replace(/\//g, '~1')}`,
        })
      ) {
        vErrors = vErrors === null ? isLatencyHistogramMap2.errors : vErrors.concat(isLatencyHistogramMap2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs3 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isLatencyHistogramMap3, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isLatencyHistogramMap3.errors = vErrors;
  return errors === 0;
}

function isLatencyHistoryArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isLatencyHistoryArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isLatencyHistoryArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isIntegerFrom0(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isIntegerFrom0(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isLatencyHistoryArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isLatencyHistoryArray.errors = vErrors;
  return errors === 0;
}

export function isLatencyHistoryArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isLatencyHistoryArray(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isLatencyHistoryArray.errors : vErrors.concat(isLatencyHistoryArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isLatencyHistoryArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isLatencyHistoryArray2.errors = vErrors;
  return errors === 0;
}

function isLatencyLatestArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 4) {
      return fail(isLatencyLatestArray, `${instancePath}/array`, 'maxItems', { limit: 4 });
    } else {
      if (data0.length < 4) {
        return fail(isLatencyLatestArray, `${instancePath}/array`, 'minItems', { limit: 4 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isIntegerFrom0(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isIntegerFrom0(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
            if (valid1) {
              if (len0 > 3) {
                const _errs5 = errors;
                if (!isIntegerFrom0(data0[3], { instancePath: `${instancePath}/array/3` })) {
                  vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                  errors = vErrors.length;
                }
                valid1 = _errs5 === errors;
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isLatencyLatestArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isLatencyLatestArray.errors = vErrors;
  return errors === 0;
}

export function isLatencyLatestArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isLatencyLatestArray(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isLatencyLatestArray.errors : vErrors.concat(isLatencyLatestArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isLatencyLatestArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isLatencyLatestArray2.errors = vErrors;
  return errors === 0;
}

function isMemoryStatsMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['overhead.hashtable.main', 'overhead.hashtable.expires']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isMemoryStatsMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'overhead.hashtable.main' || key0 === 'overhead.hashtable.expires')) {
          return fail(isMemoryStatsMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0['overhead.hashtable.main'] !== undefined) {
          const _errs3 = errors;
          if (
            !isIntegerFrom0(data0['overhead.hashtable.main'], {
              instancePath: `${instancePath}/map/overhead.hashtable.main`,
            })
          ) {
            vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0['overhead.hashtable.expires'] !== undefined) {
            const _errs4 = errors;
            if (
              !isIntegerFrom0(data0['overhead.hashtable.expires'], {
                instancePath: `${instancePath}/map/overhead.hashtable.expires`,
              })
            ) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
        }
      }
    }
  } else {
    return fail(isMemoryStatsMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isMemoryStatsMap.errors = vErrors;
  return errors === 0;
}

export function isMemoryStatsMap2(data, { instancePath = '' } = {}) {
  let valid2;
  let valid3;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of [
      'peak.allocated',
      'total.allocated',
      'startup.allocated',
      'replication.backlog',
      'clients.slaves',
      'clients.normal',
      'cluster.links',
      'aof.buffer',
      'lua.caches',
      'functions.caches',
      'overhead.db.hashtable.lut',
      'overhead.db.hashtable.rehashing',
      'overhead.total',
      'db.dict.rehashing.count',
      'keys.count',
      'keys.bytes-per-key',
      'dataset.bytes',
      'dataset.percentage',
      'peak.percentage',
      'allocator.allocated',
      'allocator.active',
      'allocator.resident',
      'allocator.muzzy',
      'allocator-fragmentation.ratio',
      'allocator-fragmentation.bytes',
      'allocator-rss.ratio',
      'allocator-rss.bytes',
      'rss-overhead.ratio',
      'rss-overhead.bytes',
      'fragmentation',
      'fragmentation.bytes',
    ]) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isMemoryStatsMap2, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(func0.call(schema57.properties.map.properties, key0) || pattern0.test(key0))) {
          return fail(isMemoryStatsMap2, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0['peak.allocated'] !== undefined) {
          const _errs3 = errors;
          if (!isIntegerFrom0(data0['peak.allocated'], { instancePath: `${instancePath}/map/peak.allocated` })) {
            vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0['total.allocated'] !== undefined) {
            const _errs4 = errors;
            if (!isIntegerFrom0(data0['total.allocated'], { instancePath: `${instancePath}/map/total.allocated` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0['startup.allocated'] !== undefined) {
              const _errs5 = errors;
              if (
                !isIntegerFrom0(data0['startup.allocated'], { instancePath: `${instancePath}/map/startup.allocated` })
              ) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0['replication.backlog'] !== undefined) {
                const _errs6 = errors;
                if (
                  !isIntegerFrom0(data0['replication.backlog'], {
                    instancePath: `${instancePath}/map/replication.backlog`,
                  })
                ) {
                  vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0['clients.slaves'] !== undefined) {
                  const _errs7 = errors;
                  if (
                    !isIntegerFrom0(data0['clients.slaves'], { instancePath: `${instancePath}/map/clients.slaves` })
                  ) {
                    vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0['clients.normal'] !== undefined) {
                    const _errs8 = errors;
                    if (
                      !isIntegerFrom0(data0['clients.normal'], { instancePath: `${instancePath}/map/clients.normal` })
                    ) {
                      vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                      errors = vErrors.length;
                    }
                    valid2 = _errs8 === errors;
                  } else {
                    valid2 = true;
                  }
                  if (valid2) {
                    if (data0['cluster.links'] !== undefined) {
                      const _errs9 = errors;
                      if (
                        !isIntegerFrom0(data0['cluster.links'], { instancePath: `${instancePath}/map/cluster.links` })
                      ) {
                        vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                        errors = vErrors.length;
                      }
                      valid2 = _errs9 === errors;
                    } else {
                      valid2 = true;
                    }
                    if (valid2) {
                      if (data0['aof.buffer'] !== undefined) {
                        const _errs10 = errors;
                        if (!isIntegerFrom0(data0['aof.buffer'], { instancePath: `${instancePath}/map/aof.buffer` })) {
                          vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                          errors = vErrors.length;
                        }
                        valid2 = _errs10 === errors;
                      } else {
                        valid2 = true;
                      }
                      if (valid2) {
                        if (data0['lua.caches'] !== undefined) {
                          const _errs11 = errors;
                          if (
                            !isIntegerFrom0(data0['lua.caches'], { instancePath: `${instancePath}/map/lua.caches` })
                          ) {
                            vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                            errors = vErrors.length;
                          }
                          valid2 = _errs11 === errors;
                        } else {
                          valid2 = true;
                        }
                        if (valid2) {
                          if (data0['functions.caches'] !== undefined) {
                            const _errs12 = errors;
                            if (
                              !isIntegerFrom0(data0['functions.caches'], {
                                instancePath: `${instancePath}/map/functions.caches`,
                              })
                            ) {
                              vErrors =
                                vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                              errors = vErrors.length;
                            }
                            valid2 = _errs12 === errors;
                          } else {
                            valid2 = true;
                          }
                          if (valid2) {
                            if (data0['overhead.db.hashtable.lut'] !== undefined) {
                              const _errs13 = errors;
                              if (
                                !isIntegerFrom0(data0['overhead.db.hashtable.lut'], {
                                  instancePath: `${instancePath}/map/overhead.db.hashtable.lut`,
                                })
                              ) {
                                vErrors =
                                  vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                                errors = vErrors.length;
                              }
                              valid2 = _errs13 === errors;
                            } else {
                              valid2 = true;
                            }
                            if (valid2) {
                              if (data0['overhead.db.hashtable.rehashing'] !== undefined) {
                                const _errs14 = errors;
                                if (
                                  !isIntegerFrom0(data0['overhead.db.hashtable.rehashing'], {
                                    instancePath: `${instancePath}/map/overhead.db.hashtable.rehashing`,
                                  })
                                ) {
                                  vErrors =
                                    vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                                  errors = vErrors.length;
                                }
                                valid2 = _errs14 === errors;
                              } else {
                                valid2 = true;
                              }
                              if (valid2) {
                                if (data0['overhead.total'] !== undefined) {
                                  const _errs15 = errors;
                                  if (
                                    !isIntegerFrom0(data0['overhead.total'], {
                                      instancePath: `${instancePath}/map/overhead.total`,
                                    })
                                  ) {
                                    vErrors =
                                      vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                                    errors = vErrors.length;
                                  }
                                  valid2 = _errs15 === errors;
                                } else {
                                  valid2 = true;
                                }
                                if (valid2) {
                                  if (data0['db.dict.rehashing.count'] !== undefined) {
                                    const _errs16 = errors;
                                    if (
                                      !isIntegerFrom0(data0['db.dict.rehashing.count'], {
                                        instancePath: `${instancePath}/map/db.dict.rehashing.count`,
                                      })
                                    ) {
                                      vErrors =
                                        vErrors === null
                                          ? isIntegerFrom0.errors
                                          : vErrors.concat(isIntegerFrom0.errors);
                                      errors = vErrors.length;
                                    }
                                    valid2 = _errs16 === errors;
                                  } else {
                                    valid2 = true;
                                  }
                                  if (valid2) {
                                    if (data0['keys.count'] !== undefined) {
                                      const _errs17 = errors;
                                      if (
                                        !isIntegerFrom0(data0['keys.count'], {
                                          instancePath: `${instancePath}/map/keys.count`,
                                        })
                                      ) {
                                        vErrors =
                                          vErrors === null
                                            ? isIntegerFrom0.errors
                                            : vErrors.concat(isIntegerFrom0.errors);
                                        errors = vErrors.length;
                                      }
                                      valid2 = _errs17 === errors;
                                    } else {
                                      valid2 = true;
                                    }
                                    if (valid2) {
                                      if (data0['keys.bytes-per-key'] !== undefined) {
                                        const _errs18 = errors;
                                        if (
                                          !isInteger(data0['keys.bytes-per-key'], {
                                            instancePath: `${instancePath}/map/keys.bytes-per-key`,
                                          })
                                        ) {
                                          vErrors =
                                            vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                                          errors = vErrors.length;
                                        }
                                        valid2 = _errs18 === errors;
                                      } else {
                                        valid2 = true;
                                      }
                                      if (valid2) {
                                        if (data0['dataset.bytes'] !== undefined) {
                                          const _errs19 = errors;
                                          if (
                                            !isInteger(data0['dataset.bytes'], {
                                              instancePath: `${instancePath}/map/dataset.bytes`,
                                            })
                                          ) {
                                            vErrors =
                                              vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                                            errors = vErrors.length;
                                          }
                                          valid2 = _errs19 === errors;
                                        } else {
                                          valid2 = true;
                                        }
                                        if (valid2) {
                                          if (data0['dataset.percentage'] !== undefined) {
                                            const _errs20 = errors;
                                            if (
                                              !isDouble(data0['dataset.percentage'], {
                                                instancePath: `${instancePath}/map/dataset.percentage`,
                                              })
                                            ) {
                                              vErrors =
                                                vErrors === null ? isDouble.errors : vErrors.concat(isDouble.errors);
                                              errors = vErrors.length;
                                            }
                                            valid2 = _errs20 === errors;
                                          } else {
                                            valid2 = true;
                                          }
                                          if (valid2) {
                                            if (data0['peak.percentage'] !== undefined) {
                                              const _errs21 = errors;
                                              if (
                                                !isDouble(data0['peak.percentage'], {
                                                  instancePath: `${instancePath}/map/peak.percentage`,
                                                })
                                              ) {
                                                vErrors =
                                                  vErrors === null ? isDouble.errors : vErrors.concat(isDouble.errors);
                                                errors = vErrors.length;
                                              }
                                              valid2 = _errs21 === errors;
                                            } else {
                                              valid2 = true;
                                            }
                                            if (valid2) {
                                              if (data0['allocator.allocated'] !== undefined) {
                                                const _errs22 = errors;
                                                if (
                                                  !isIntegerFrom0(data0['allocator.allocated'], {
                                                    instancePath: `${instancePath}/map/allocator.allocated`,
                                                  })
                                                ) {
                                                  vErrors =
                                                    vErrors === null
                                                      ? isIntegerFrom0.errors
                                                      : vErrors.concat(isIntegerFrom0.errors);
                                                  errors = vErrors.length;
                                                }
                                                valid2 = _errs22 === errors;
                                              } else {
                                                valid2 = true;
                                              }
                                              if (valid2) {
                                                if (data0['allocator.active'] !== undefined) {
                                                  const _errs23 = errors;
                                                  if (
                                                    !isIntegerFrom0(data0['allocator.active'], {
                                                      instancePath: `${instancePath}/map/allocator.active`,
                                                    })
                                                  ) {
                                                    vErrors =
                                                      vErrors === null
                                                        ? isIntegerFrom0.errors
                                                        : vErrors.concat(isIntegerFrom0.errors);
                                                    errors = vErrors.length;
                                                  }
                                                  valid2 = _errs23 === errors;
                                                } else {
                                                  valid2 = true;
                                                }
                                                if (valid2) {
                                                  if (data0['allocator.resident'] !== undefined) {
                                                    const _errs24 = errors;
                                                    if (
                                                      !isIntegerFrom0(data0['allocator.resident'], {
                                                        instancePath: `${instancePath}/map/allocator.resident`,
                                                      })
                                                    ) {
                                                      vErrors =
                                                        vErrors === null
                                                          ? isIntegerFrom0.errors
                                                          : vErrors.concat(isIntegerFrom0.errors);
                                                      errors = vErrors.length;
                                                    }
                                                    valid2 = _errs24 === errors;
                                                  } else {
                                                    valid2 = true;
                                                  }
                                                  if (valid2) {
                                                    if (data0['allocator.muzzy'] !== undefined) {
                                                      const _errs25 = errors;
                                                      if (
                                                        !isIntegerFrom0(data0['allocator.muzzy'], {
                                                          instancePath: `${instancePath}/map/allocator.muzzy`,
                                                        })
                                                      ) {
                                                        vErrors =
                                                          vErrors === null
                                                            ? isIntegerFrom0.errors
                                                            : vErrors.concat(isIntegerFrom0.errors);
                                                        errors = vErrors.length;
                                                      }
                                                      valid2 = _errs25 === errors;
                                                    } else {
                                                      valid2 = true;
                                                    }
                                                    if (valid2) {
                                                      if (data0['allocator-fragmentation.ratio'] !== undefined) {
                                                        const _errs26 = errors;
                                                        if (
                                                          !isDouble(data0['allocator-fragmentation.ratio'], {
                                                            instancePath: `${instancePath}/map/allocator-fragmentation.ratio`,
                                                          })
                                                        ) {
                                                          vErrors =
                                                            vErrors === null
                                                              ? isDouble.errors
                                                              : vErrors.concat(isDouble.errors);
                                                          errors = vErrors.length;
                                                        }
                                                        valid2 = _errs26 === errors;
                                                      } else {
                                                        valid2 = true;
                                                      }
                                                      if (valid2) {
                                                        if (data0['allocator-fragmentation.bytes'] !== undefined) {
                                                          const _errs27 = errors;
                                                          if (
                                                            !isInteger(data0['allocator-fragmentation.bytes'], {
                                                              instancePath: `${instancePath}/map/allocator-fragmentation.bytes`,
                                                            })
                                                          ) {
                                                            vErrors =
                                                              vErrors === null
                                                                ? isInteger.errors
                                                                : vErrors.concat(isInteger.errors);
                                                            errors = vErrors.length;
                                                          }
                                                          valid2 = _errs27 === errors;
                                                        } else {
                                                          valid2 = true;
                                                        }
                                                        if (valid2) {
                                                          if (data0['allocator-rss.ratio'] !== undefined) {
                                                            const _errs28 = errors;
                                                            if (
                                                              !isDouble(data0['allocator-rss.ratio'], {
                                                                instancePath: `${instancePath}/map/allocator-rss.ratio`,
                                                              })
                                                            ) {
                                                              vErrors =
                                                                vErrors === null
                                                                  ? isDouble.errors
                                                                  : vErrors.concat(isDouble.errors);
                                                              errors = vErrors.length;
                                                            }
                                                            valid2 = _errs28 === errors;
                                                          } else {
                                                            valid2 = true;
                                                          }
                                                          if (valid2) {
                                                            if (data0['allocator-rss.bytes'] !== undefined) {
                                                              const _errs29 = errors;
                                                              if (
                                                                !isInteger(data0['allocator-rss.bytes'], {
                                                                  instancePath: `${instancePath}/map/allocator-rss.bytes`,
                                                                })
                                                              ) {
                                                                vErrors =
                                                                  vErrors === null
                                                                    ? isInteger.errors
                                                                    : vErrors.concat(isInteger.errors);
                                                                errors = vErrors.length;
                                                              }
                                                              valid2 = _errs29 === errors;
                                                            } else {
                                                              valid2 = true;
                                                            }
                                                            if (valid2) {
                                                              if (data0['rss-overhead.ratio'] !== undefined) {
                                                                const _errs30 = errors;
                                                                if (
                                                                  !isDouble(data0['rss-overhead.ratio'], {
                                                                    instancePath: `${instancePath}/map/rss-overhead.ratio`,
                                                                  })
                                                                ) {
                                                                  vErrors =
                                                                    vErrors === null
                                                                      ? isDouble.errors
                                                                      : vErrors.concat(isDouble.errors);
                                                                  errors = vErrors.length;
                                                                }
                                                                valid2 = _errs30 === errors;
                                                              } else {
                                                                valid2 = true;
                                                              }
                                                              if (valid2) {
                                                                if (data0['rss-overhead.bytes'] !== undefined) {
                                                                  const _errs31 = errors;
                                                                  if (
                                                                    !isInteger(data0['rss-overhead.bytes'], {
                                                                      instancePath: `${instancePath}/map/rss-overhead.bytes`,
                                                                    })
                                                                  ) {
                                                                    vErrors =
                                                                      vErrors === null
                                                                        ? isInteger.errors
                                                                        : vErrors.concat(isInteger.errors);
                                                                    errors = vErrors.length;
                                                                  }
                                                                  valid2 = _errs31 === errors;
                                                                } else {
                                                                  valid2 = true;
                                                                }
                                                                if (valid2) {
                                                                  if (data0.fragmentation !== undefined) {
                                                                    const _errs32 = errors;
                                                                    if (
                                                                      !isDouble(data0.fragmentation, {
                                                                        instancePath: `${instancePath}/map/fragmentation`,
                                                                      })
                                                                    ) {
                                                                      vErrors =
                                                                        vErrors === null
                                                                          ? isDouble.errors
                                                                          : vErrors.concat(isDouble.errors);
                                                                      errors = vErrors.length;
                                                                    }
                                                                    valid2 = _errs32 === errors;
                                                                  } else {
                                                                    valid2 = true;
                                                                  }
                                                                  if (valid2) {
                                                                    if (data0['fragmentation.bytes'] !== undefined) {
                                                                      const _errs33 = errors;
                                                                      if (
                                                                        !isInteger(data0['fragmentation.bytes'], {
                                                                          instancePath: `${instancePath}/map/fragmentation.bytes`,
                                                                        })
                                                                      ) {
                                                                        vErrors =
                                                                          vErrors === null
                                                                            ? isInteger.errors
                                                                            : vErrors.concat(isInteger.errors);
                                                                        errors = vErrors.length;
                                                                      }
                                                                      valid2 = _errs33 === errors;
                                                                    } else {
                                                                      valid2 = true;
                                                                    }
                                                                    if (valid2) {
                                                                      valid3 = true;
                                                                      for (const key1 in data0) {
                                                                        if (pattern0.test(key1)) {
                                                                          const _errs34 = errors;
                                                                          if (
                                                                            !isMemoryStatsMap(data0[key1], {
                                                                              instancePath: `${instancePath}/map/${key1.replace(/~/g, '~0').replace(/\//g, '~1')}`,
                                                                            })
                                                                          ) {
                                                                            vErrors =
                                                                              vErrors === null
                                                                                ? isMemoryStatsMap.errors
                                                                                : vErrors.concat(
                                                                                    isMemoryStatsMap.errors,
                                                                                  );
                                                                            errors = vErrors.length;
                                                                          }
                                                                          valid3 = _errs34 === errors;
                                                                          if (!valid3) {
                                                                            break;
                                                                          }
                                                                        }
                                                                      }
                                                                    }
                                                                  }
                                                                }
                                                              }
                                                            }
                                                          }
                                                        }
                                                      }
                                                    }
                                                  }
                                                }
                                              }
                                            }
                                          }
                                        }
                                      }
                                    }
                                  }
                                }
                              }
                            }
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isMemoryStatsMap2, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isMemoryStatsMap2.errors = vErrors;
  return errors === 0;
}

function isModuleListMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['name', 'ver', 'path', 'args']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isModuleListMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'name' || key0 === 'ver' || key0 === 'path' || key0 === 'args')) {
          return fail(isModuleListMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.name !== undefined) {
          const _errs3 = errors;
          if (!isBulk(data0.name, { instancePath: `${instancePath}/map/name` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.ver !== undefined) {
            const _errs4 = errors;
            if (!isInteger(data0.ver, { instancePath: `${instancePath}/map/ver` })) {
              vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.path !== undefined) {
              const _errs5 = errors;
              if (!isBulk(data0.path, { instancePath: `${instancePath}/map/path` })) {
                vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.args !== undefined) {
                const _errs6 = errors;
                if (!isAclCatArray(data0.args, { instancePath: `${instancePath}/map/args` })) {
                  vErrors = vErrors === null ? isAclCatArray.errors : vErrors.concat(isAclCatArray.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isModuleListMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isModuleListMap.errors = vErrors;
  return errors === 0;
}

export function isModuleListArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isModuleListMap(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isModuleListMap.errors : vErrors.concat(isModuleListMap.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isModuleListArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isModuleListArray.errors = vErrors;
  return errors === 0;
}

export function isStatusEqualToOkAlreadyConnectedToSpecifiedMaster(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToOkAlreadyConnectedToSpecifiedMaster, `${instancePath}/status`, 'type', {
      type: 'string',
    });
  }
  if ('OK Already connected to specified master' !== data0) {
    return fail(isStatusEqualToOkAlreadyConnectedToSpecifiedMaster, `${instancePath}/status`, 'const', {
      allowedValue: 'OK Already connected to specified master',
    });
  }
  return true;
}

function isBulkEqualToMaster(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isBulkEqualToMaster, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if ('master' !== data0) {
    return fail(isBulkEqualToMaster, `${instancePath}/bulk`, 'const', { allowedValue: 'master' });
  }
  return true;
}

function isRoleArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isRoleArray, `${instancePath}/array`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isRoleArray, `${instancePath}/array`, 'minItems', { limit: 3 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isBulk(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isBulk(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
          }
        }
      }
    }
  } else {
    return fail(isRoleArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isRoleArray.errors = vErrors;
  return errors === 0;
}

function isRoleArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isRoleArray(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isRoleArray.errors : vErrors.concat(isRoleArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isRoleArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isRoleArray2.errors = vErrors;
  return errors === 0;
}

export function isRoleArray3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isRoleArray3, `${instancePath}/array`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isRoleArray3, `${instancePath}/array`, 'minItems', { limit: 3 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulkEqualToMaster(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isBulkEqualToMaster.errors : vErrors.concat(isBulkEqualToMaster.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isIntegerFrom0(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isRoleArray2(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isRoleArray2.errors : vErrors.concat(isRoleArray2.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
          }
        }
      }
    }
  } else {
    return fail(isRoleArray3, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isRoleArray3.errors = vErrors;
  return errors === 0;
}

function isBulkEqualToSlave(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isBulkEqualToSlave, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if ('slave' !== data0) {
    return fail(isBulkEqualToSlave, `${instancePath}/bulk`, 'const', { allowedValue: 'slave' });
  }
  return true;
}

function isIntegerFromMinus1(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (typeof data0 === 'number') {
    if (data0 < -1 || Number.isNaN(data0)) {
      return fail(isIntegerFromMinus1, `${instancePath}/integer`, 'minimum', { comparison: '>=', limit: -1 });
    }
  } else {
    return fail(isIntegerFromMinus1, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  return true;
}

export function isRoleArray4(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 5) {
      return fail(isRoleArray4, `${instancePath}/array`, 'maxItems', { limit: 5 });
    } else {
      if (data0.length < 5) {
        return fail(isRoleArray4, `${instancePath}/array`, 'minItems', { limit: 5 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulkEqualToSlave(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isBulkEqualToSlave.errors : vErrors.concat(isBulkEqualToSlave.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isBulk(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isIntegerFrom0(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
            if (valid1) {
              if (len0 > 3) {
                const _errs5 = errors;
                if (!isBulk(data0[3], { instancePath: `${instancePath}/array/3` })) {
                  vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                  errors = vErrors.length;
                }
                valid1 = _errs5 === errors;
              }
              if (valid1) {
                if (len0 > 4) {
                  const _errs6 = errors;
                  if (!isIntegerFromMinus1(data0[4], { instancePath: `${instancePath}/array/4` })) {
                    vErrors =
                      vErrors === null ? isIntegerFromMinus1.errors : vErrors.concat(isIntegerFromMinus1.errors);
                    errors = vErrors.length;
                  }
                  valid1 = _errs6 === errors;
                }
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isRoleArray4, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isRoleArray4.errors = vErrors;
  return errors === 0;
}

function isSlowlogGetArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 6) {
      return fail(isSlowlogGetArray, `${instancePath}/array`, 'maxItems', { limit: 6 });
    } else {
      if (data0.length < 6) {
        return fail(isSlowlogGetArray, `${instancePath}/array`, 'minItems', { limit: 6 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isIntegerFrom0(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isIntegerFrom0(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isIntegerFrom0(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
            if (valid1) {
              if (len0 > 3) {
                const _errs5 = errors;
                if (!isAclCatArray(data0[3], { instancePath: `${instancePath}/array/3` })) {
                  vErrors = vErrors === null ? isAclCatArray.errors : vErrors.concat(isAclCatArray.errors);
                  errors = vErrors.length;
                }
                valid1 = _errs5 === errors;
              }
              if (valid1) {
                if (len0 > 4) {
                  const _errs6 = errors;
                  if (!isBulk(data0[4], { instancePath: `${instancePath}/array/4` })) {
                    vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                    errors = vErrors.length;
                  }
                  valid1 = _errs6 === errors;
                }
                if (valid1) {
                  if (len0 > 5) {
                    const _errs7 = errors;
                    if (!isBulk(data0[5], { instancePath: `${instancePath}/array/5` })) {
                      vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                      errors = vErrors.length;
                    }
                    valid1 = _errs7 === errors;
                  }
                }
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isSlowlogGetArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isSlowlogGetArray.errors = vErrors;
  return errors === 0;
}

export function isSlowlogGetArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isSlowlogGetArray(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isSlowlogGetArray.errors : vErrors.concat(isSlowlogGetArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isSlowlogGetArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isSlowlogGetArray2.errors = vErrors;
  return errors === 0;
}

function isTimeBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 === 'string') {
    if (!pattern2.test(data0)) {
      return fail(isTimeBulk, `${instancePath}/bulk`, 'pattern', { pattern: '^\\d+$' });
    }
  } else {
    return fail(isTimeBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isTimeArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isTimeArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isTimeArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isTimeBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isTimeBulk.errors : vErrors.concat(isTimeBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isTimeBulk(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isTimeBulk.errors : vErrors.concat(isTimeBulk.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isTimeArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isTimeArray.errors = vErrors;
  return errors === 0;
}
