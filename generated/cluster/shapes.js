// Generated from commands/cluster/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};
const compilePattern = (source, flags) => new RegExp(source, flags);
const func0 = compilePattern;
const pattern0 = func0('^(BUMPED|STILL) [0-9]+$', 'u');
const schema15 = {
  properties: {
    map: {
      type: 'object',
      required: ['id', 'ip', 'endpoint', 'role', 'replication-offset', 'health'],
      properties: {
        id: { $ref: 'isBulk' },
        port: { $ref: 'isIntegerFrom0' },
        'tls-port': { $ref: 'isIntegerFrom0' },
        ip: { $ref: 'isBulk' },
        endpoint: { $ref: 'isBulk' },
        hostname: { $ref: 'isBulk' },
        role: { $ref: 'isClusterShardsBulk' },
        'replication-offset': { $ref: 'isIntegerFrom0' },
        health: { $ref: 'isClusterShardsBulk2' },
      },
      additionalProperties: false,
    },
  },
};
const func1 = Object.prototype.hasOwnProperty;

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

export function isClusterBumpepochStatus(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 === 'string') {
    if (!pattern0.test(data0)) {
      return fail(isClusterBumpepochStatus, `${instancePath}/status`, 'pattern', {
        pattern: '^(BUMPED|STILL) [0-9]+$',
      });
    }
  } else {
    return fail(isClusterBumpepochStatus, `${instancePath}/status`, 'type', { type: 'string' });
  }
  return true;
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

export function isBulk(data, { instancePath = '' } = {}) {
  if (typeof data.bulk !== 'string') {
    return fail(isBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isClusterGetkeysinslotArray(data, { instancePath = '' } = {}) {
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
    return fail(isClusterGetkeysinslotArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClusterGetkeysinslotArray.errors = vErrors;
  return errors === 0;
}

function isStatus(data, { instancePath = '' } = {}) {
  if (typeof data.status !== 'string') {
    return fail(isStatus, `${instancePath}/status`, 'type', { type: 'string' });
  }
  return true;
}

export function isClusterHelpArray(data, { instancePath = '' } = {}) {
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
    return fail(isClusterHelpArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClusterHelpArray.errors = vErrors;
  return errors === 0;
}

export function isVerbatim(data, { instancePath = '' } = {}) {
  if (typeof data.verbatim !== 'string') {
    return fail(isVerbatim, `${instancePath}/verbatim`, 'type', { type: 'string' });
  }
  return true;
}

export function isIntegerFrom0UpTo16383(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (typeof data0 === 'number') {
    if (data0 > 16383 || Number.isNaN(data0)) {
      return fail(isIntegerFrom0UpTo16383, `${instancePath}/integer`, 'maximum', { comparison: '<=', limit: 16383 });
    } else {
      if (data0 < 0 || Number.isNaN(data0)) {
        return fail(isIntegerFrom0UpTo16383, `${instancePath}/integer`, 'minimum', { comparison: '>=', limit: 0 });
      }
    }
  } else {
    return fail(isIntegerFrom0UpTo16383, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  return true;
}

function isClusterLinksBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isClusterLinksBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if (!(data0 === 'to' || data0 === 'from')) {
    return fail(isClusterLinksBulk, `${instancePath}/bulk`, 'enum', { allowedValues: ['to', 'from'] });
  }
  return true;
}

function isClusterLinksMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['direction', 'node', 'create-time', 'events', 'send-buffer-allocated', 'send-buffer-used']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isClusterLinksMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (
          !(
            key0 === 'direction' ||
            key0 === 'node' ||
            key0 === 'create-time' ||
            key0 === 'events' ||
            key0 === 'send-buffer-allocated' ||
            key0 === 'send-buffer-used'
          )
        ) {
          return fail(isClusterLinksMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.direction !== undefined) {
          const _errs3 = errors;
          if (!isClusterLinksBulk(data0.direction, { instancePath: `${instancePath}/map/direction` })) {
            vErrors = vErrors === null ? isClusterLinksBulk.errors : vErrors.concat(isClusterLinksBulk.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.node !== undefined) {
            const _errs4 = errors;
            if (!isBulk(data0.node, { instancePath: `${instancePath}/map/node` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0['create-time'] !== undefined) {
              const _errs5 = errors;
              if (!isIntegerFrom0(data0['create-time'], { instancePath: `${instancePath}/map/create-time` })) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.events !== undefined) {
                const _errs6 = errors;
                if (!isBulk(data0.events, { instancePath: `${instancePath}/map/events` })) {
                  vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0['send-buffer-allocated'] !== undefined) {
                  const _errs7 = errors;
                  if (
                    !isIntegerFrom0(data0['send-buffer-allocated'], {
                      instancePath: `${instancePath}/map/send-buffer-allocated`,
                    })
                  ) {
                    vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0['send-buffer-used'] !== undefined) {
                    const _errs8 = errors;
                    if (
                      !isIntegerFrom0(data0['send-buffer-used'], {
                        instancePath: `${instancePath}/map/send-buffer-used`,
                      })
                    ) {
                      vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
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
    return fail(isClusterLinksMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isClusterLinksMap.errors = vErrors;
  return errors === 0;
}

export function isClusterLinksArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isClusterLinksMap(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isClusterLinksMap.errors : vErrors.concat(isClusterLinksMap.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isClusterLinksArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClusterLinksArray.errors = vErrors;
  return errors === 0;
}

function isClusterShardsArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isIntegerFrom0(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isClusterShardsArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClusterShardsArray.errors = vErrors;
  return errors === 0;
}

function isClusterShardsBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isClusterShardsBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if (!(data0 === 'master' || data0 === 'replica')) {
    return fail(isClusterShardsBulk, `${instancePath}/bulk`, 'enum', { allowedValues: ['master', 'replica'] });
  }
  return true;
}

function isClusterShardsBulk2(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isClusterShardsBulk2, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if (!(data0 === 'fail' || data0 === 'loading' || data0 === 'online')) {
    return fail(isClusterShardsBulk2, `${instancePath}/bulk`, 'enum', { allowedValues: ['fail', 'loading', 'online'] });
  }
  return true;
}

function isClusterShardsMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['id', 'ip', 'endpoint', 'role', 'replication-offset', 'health']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isClusterShardsMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!func1.call(schema15.properties.map.properties, key0)) {
          return fail(isClusterShardsMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.id !== undefined) {
          const _errs3 = errors;
          if (!isBulk(data0.id, { instancePath: `${instancePath}/map/id` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.port !== undefined) {
            const _errs4 = errors;
            if (!isIntegerFrom0(data0.port, { instancePath: `${instancePath}/map/port` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0['tls-port'] !== undefined) {
              const _errs5 = errors;
              if (!isIntegerFrom0(data0['tls-port'], { instancePath: `${instancePath}/map/tls-port` })) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.ip !== undefined) {
                const _errs6 = errors;
                if (!isBulk(data0.ip, { instancePath: `${instancePath}/map/ip` })) {
                  vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0.endpoint !== undefined) {
                  const _errs7 = errors;
                  if (!isBulk(data0.endpoint, { instancePath: `${instancePath}/map/endpoint` })) {
                    vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0.hostname !== undefined) {
                    const _errs8 = errors;
                    if (!isBulk(data0.hostname, { instancePath: `${instancePath}/map/hostname` })) {
                      vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                      errors = vErrors.length;
                    }
                    valid2 = _errs8 === errors;
                  } else {
                    valid2 = true;
                  }
                  if (valid2) {
                    if (data0.role !== undefined) {
                      const _errs9 = errors;
                      if (!isClusterShardsBulk(data0.role, { instancePath: `${instancePath}/map/role` })) {
                        vErrors =
                          vErrors === null ? isClusterShardsBulk.errors : vErrors.concat(isClusterShardsBulk.errors);
                        errors = vErrors.length;
                      }
                      valid2 = _errs9 === errors;
                    } else {
                      valid2 = true;
                    }
                    if (valid2) {
                      if (data0['replication-offset'] !== undefined) {
                        const _errs10 = errors;
                        if (
                          !isIntegerFrom0(data0['replication-offset'], {
                            instancePath: `${instancePath}/map/replication-offset`,
                          })
                        ) {
                          vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                          errors = vErrors.length;
                        }
                        valid2 = _errs10 === errors;
                      } else {
                        valid2 = true;
                      }
                      if (valid2) {
                        if (data0.health !== undefined) {
                          const _errs11 = errors;
                          if (!isClusterShardsBulk2(data0.health, { instancePath: `${instancePath}/map/health` })) {
                            vErrors =
                              vErrors === null
                                ? isClusterShardsBulk2.errors
                                : vErrors.concat(isClusterShardsBulk2.errors);
                            errors = vErrors.length;
                          }
                          valid2 = _errs11 === errors;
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
  } else {
    return fail(isClusterShardsMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isClusterShardsMap.errors = vErrors;
  return errors === 0;
}

function isClusterShardsArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isClusterShardsMap(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isClusterShardsMap.errors : vErrors.concat(isClusterShardsMap.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isClusterShardsArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClusterShardsArray2.errors = vErrors;
  return errors === 0;
}

function isClusterShardsMap2(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['slots', 'nodes']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isClusterShardsMap2, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'slots' || key0 === 'nodes')) {
          return fail(isClusterShardsMap2, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.slots !== undefined) {
          const _errs3 = errors;
          if (!isClusterShardsArray(data0.slots, { instancePath: `${instancePath}/map/slots` })) {
            vErrors = vErrors === null ? isClusterShardsArray.errors : vErrors.concat(isClusterShardsArray.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.nodes !== undefined) {
            const _errs4 = errors;
            if (!isClusterShardsArray2(data0.nodes, { instancePath: `${instancePath}/map/nodes` })) {
              vErrors = vErrors === null ? isClusterShardsArray2.errors : vErrors.concat(isClusterShardsArray2.errors);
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
    return fail(isClusterShardsMap2, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isClusterShardsMap2.errors = vErrors;
  return errors === 0;
}

export function isClusterShardsArray3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isClusterShardsMap2(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isClusterShardsMap2.errors : vErrors.concat(isClusterShardsMap2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isClusterShardsArray3, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClusterShardsArray3.errors = vErrors;
  return errors === 0;
}

function isNull(data, { instancePath = '' } = {}) {
  if (typeof data.null !== 'boolean') {
    return fail(isNull, `${instancePath}/null`, 'type', { type: 'boolean' });
  }
  return true;
}

function isClusterSlotsChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isBulk(data, { instancePath })) {
    vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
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
    isClusterSlotsChoice.errors = vErrors;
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
  isClusterSlotsChoice.errors = vErrors;
  return errors === 0;
}

function isClusterSlotsMap(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    const _errs2 = errors;
    for (const key0 in data0) {
      if (!(key0 === 'ip' || key0 === 'hostname')) {
        return fail(isClusterSlotsMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
      }
    }
    if (_errs2 === errors) {
      if (data0.ip !== undefined) {
        const _errs3 = errors;
        if (!isBulk(data0.ip, { instancePath: `${instancePath}/map/ip` })) {
          vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
          errors = vErrors.length;
        }
        valid1 = _errs3 === errors;
      } else {
        valid1 = true;
      }
      if (valid1) {
        if (data0.hostname !== undefined) {
          const _errs4 = errors;
          if (!isBulk(data0.hostname, { instancePath: `${instancePath}/map/hostname` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs4 === errors;
        } else {
          valid1 = true;
        }
      }
    }
  } else {
    return fail(isClusterSlotsMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isClusterSlotsMap.errors = vErrors;
  return errors === 0;
}

function isClusterSlotsArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 4) {
      return fail(isClusterSlotsArray, `${instancePath}/array`, 'maxItems', { limit: 4 });
    } else {
      if (data0.length < 4) {
        return fail(isClusterSlotsArray, `${instancePath}/array`, 'minItems', { limit: 4 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isClusterSlotsChoice(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isClusterSlotsChoice.errors : vErrors.concat(isClusterSlotsChoice.errors);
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
              if (!isBulk(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
            if (valid1) {
              if (len0 > 3) {
                const _errs5 = errors;
                if (!isClusterSlotsMap(data0[3], { instancePath: `${instancePath}/array/3` })) {
                  vErrors = vErrors === null ? isClusterSlotsMap.errors : vErrors.concat(isClusterSlotsMap.errors);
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
    return fail(isClusterSlotsArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClusterSlotsArray.errors = vErrors;
  return errors === 0;
}

function isClusterSlotsArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 3) {
      return fail(isClusterSlotsArray2, `${instancePath}/array`, 'minItems', { limit: 3 });
    } else {
      const len0 = data0.length;
      valid1 = len0 <= 3;
      if (!valid1) {
        for (let i0 = 3; i0 < len0; i0++) {
          const _errs2 = errors;
          if (!isClusterSlotsArray(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
            vErrors = vErrors === null ? isClusterSlotsArray.errors : vErrors.concat(isClusterSlotsArray.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
          if (!valid1) {
            break;
          }
        }
      }
      if (valid1) {
        const len1 = data0.length;
        if (len1 > 0) {
          const _errs3 = errors;
          if (!isIntegerFrom0(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        }
        if (valid2) {
          if (len1 > 1) {
            const _errs4 = errors;
            if (!isIntegerFrom0(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          }
          if (valid2) {
            if (len1 > 2) {
              const _errs5 = errors;
              if (!isClusterSlotsArray(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isClusterSlotsArray.errors : vErrors.concat(isClusterSlotsArray.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            }
          }
        }
      }
    }
  } else {
    return fail(isClusterSlotsArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClusterSlotsArray2.errors = vErrors;
  return errors === 0;
}

export function isClusterSlotsArray3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isClusterSlotsArray2(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isClusterSlotsArray2.errors : vErrors.concat(isClusterSlotsArray2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isClusterSlotsArray3, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClusterSlotsArray3.errors = vErrors;
  return errors === 0;
}
