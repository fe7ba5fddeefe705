// Generated from commands/connection/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};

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

export function isBulk(data, { instancePath = '' } = {}) {
  if (typeof data.bulk !== 'string') {
    return fail(isBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isNull(data, { instancePath = '' } = {}) {
  if (typeof data.null !== 'boolean') {
    return fail(isNull, `${instancePath}/null`, 'type', { type: 'boolean' });
  }
  return true;
}

export function isIntegerEqualToMinus1(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (!(typeof data0 === 'number')) {
    return fail(isIntegerEqualToMinus1, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  if (-1 !== data0) {
    return fail(isIntegerEqualToMinus1, `${instancePath}/integer`, 'const', { allowedValue: -1 });
  }
  return true;
}

export function isIntegerEqualTo0(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (!(typeof data0 === 'number')) {
    return fail(isIntegerEqualTo0, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  if (0 !== data0) {
    return fail(isIntegerEqualTo0, `${instancePath}/integer`, 'const', { allowedValue: 0 });
  }
  return true;
}

export function isIntegerFrom1(data, { instancePath = '' } = {}) {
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

function isStatus(data, { instancePath = '' } = {}) {
  if (typeof data.status !== 'string') {
    return fail(isStatus, `${instancePath}/status`, 'type', { type: 'string' });
  }
  return true;
}

export function isClientHelpArray(data, { instancePath = '' } = {}) {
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
    return fail(isClientHelpArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClientHelpArray.errors = vErrors;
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

export function isVerbatim(data, { instancePath = '' } = {}) {
  if (typeof data.verbatim !== 'string') {
    return fail(isVerbatim, `${instancePath}/verbatim`, 'type', { type: 'string' });
  }
  return true;
}

function isClientTrackinginfoBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isClientTrackinginfoBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if (
    !(
      data0 === 'on' ||
      data0 === 'off' ||
      data0 === 'bcast' ||
      data0 === 'optin' ||
      data0 === 'optout' ||
      data0 === 'caching-yes' ||
      data0 === 'caching-no' ||
      data0 === 'noloop' ||
      data0 === 'broken_redirect'
    )
  ) {
    return fail(isClientTrackinginfoBulk, `${instancePath}/bulk`, 'enum', {
      allowedValues: [
        'on',
        'off',
        'bcast',
        'optin',
        'optout',
        'caching-yes',
        'caching-no',
        'noloop',
        'broken_redirect',
      ],
    });
  }
  return true;
}

function isClientTrackinginfoSet(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.set;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isClientTrackinginfoBulk(data0[i0], { instancePath: `${instancePath}/set/${i0}` })) {
        vErrors = vErrors === null ? isClientTrackinginfoBulk.errors : vErrors.concat(isClientTrackinginfoBulk.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isClientTrackinginfoSet, `${instancePath}/set`, 'type', { type: 'array' });
  }
  isClientTrackinginfoSet.errors = vErrors;
  return errors === 0;
}

function isClientTrackinginfoChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isIntegerEqualToMinus1(data, { instancePath })) {
    vErrors = vErrors === null ? isIntegerEqualToMinus1.errors : vErrors.concat(isIntegerEqualToMinus1.errors);
    errors = vErrors.length;
  }
  _valid0 = _errs1 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs2 = errors;
    if (!isIntegerEqualTo0(data, { instancePath })) {
      vErrors = vErrors === null ? isIntegerEqualTo0.errors : vErrors.concat(isIntegerEqualTo0.errors);
      errors = vErrors.length;
    }
    _valid0 = _errs2 === errors;
    valid0 = valid0 || _valid0;
    if (!valid0) {
      const _errs3 = errors;
      if (!isIntegerFrom1(data, { instancePath })) {
        vErrors = vErrors === null ? isIntegerFrom1.errors : vErrors.concat(isIntegerFrom1.errors);
        errors = vErrors.length;
      }
      _valid0 = _errs3 === errors;
      valid0 = valid0 || _valid0;
    }
  }
  if (!valid0) {
    const err0 = { instancePath, keyword: 'anyOf', params: {} };
    if (vErrors === null) {
      vErrors = [err0];
    } else {
      vErrors.push(err0);
    }
    errors++;
    isClientTrackinginfoChoice.errors = vErrors;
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
  isClientTrackinginfoChoice.errors = vErrors;
  return errors === 0;
}

function isClientTrackinginfoArray(data, { instancePath = '' } = {}) {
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
    return fail(isClientTrackinginfoArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isClientTrackinginfoArray.errors = vErrors;
  return errors === 0;
}

export function isClientTrackinginfoMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['flags', 'redirect', 'prefixes']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isClientTrackinginfoMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'flags' || key0 === 'redirect' || key0 === 'prefixes')) {
          return fail(isClientTrackinginfoMap, `${instancePath}/map`, 'additionalProperties', {
            additionalProperty: key0,
          });
        }
      }
      if (_errs2 === errors) {
        if (data0.flags !== undefined) {
          const _errs3 = errors;
          if (!isClientTrackinginfoSet(data0.flags, { instancePath: `${instancePath}/map/flags` })) {
            vErrors =
              vErrors === null ? isClientTrackinginfoSet.errors : vErrors.concat(isClientTrackinginfoSet.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.redirect !== undefined) {
            const _errs4 = errors;
            if (!isClientTrackinginfoChoice(data0.redirect, { instancePath: `${instancePath}/map/redirect` })) {
              vErrors =
                vErrors === null
                  ? isClientTrackinginfoChoice.errors
                  : vErrors.concat(isClientTrackinginfoChoice.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.prefixes !== undefined) {
              const _errs5 = errors;
              if (!isClientTrackinginfoArray(data0.prefixes, { instancePath: `${instancePath}/map/prefixes` })) {
                vErrors =
                  vErrors === null
                    ? isClientTrackinginfoArray.errors
                    : vErrors.concat(isClientTrackinginfoArray.errors);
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
    return fail(isClientTrackinginfoMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isClientTrackinginfoMap.errors = vErrors;
  return errors === 0;
}

export function isIntegerEqualTo1(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (!(typeof data0 === 'number')) {
    return fail(isIntegerEqualTo1, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  if (1 !== data0) {
    return fail(isIntegerEqualTo1, `${instancePath}/integer`, 'const', { allowedValue: 1 });
  }
  return true;
}

function isHelloInteger(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (!(typeof data0 === 'number')) {
    return fail(isHelloInteger, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  if (!(data0 === 2 || data0 === 3)) {
    return fail(isHelloInteger, `${instancePath}/integer`, 'enum', { allowedValues: [2, 3] });
  }
  return true;
}

function isInteger(data, { instancePath = '' } = {}) {
  if (!(typeof data.integer === 'number')) {
    return fail(isInteger, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  return true;
}

function isHelloMap(data, { instancePath = '' } = {}) {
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
        return fail(isHelloMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'name' || key0 === 'ver' || key0 === 'path' || key0 === 'args')) {
          return fail(isHelloMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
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
                if (!isClientTrackinginfoArray(data0.args, { instancePath: `${instancePath}/map/args` })) {
                  vErrors =
                    vErrors === null
                      ? isClientTrackinginfoArray.errors
                      : vErrors.concat(isClientTrackinginfoArray.errors);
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
    return fail(isHelloMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isHelloMap.errors = vErrors;
  return errors === 0;
}

function isHelloArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isHelloMap(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isHelloMap.errors : vErrors.concat(isHelloMap.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isHelloArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isHelloArray.errors = vErrors;
  return errors === 0;
}

export function isHelloMap2(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['server', 'version', 'proto', 'id', 'mode', 'role', 'modules']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isHelloMap2, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (
          !(
            key0 === 'server' ||
            key0 === 'version' ||
            key0 === 'proto' ||
            key0 === 'id' ||
            key0 === 'mode' ||
            key0 === 'role' ||
            key0 === 'modules'
          )
        ) {
          return fail(isHelloMap2, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.server !== undefined) {
          const _errs3 = errors;
          if (!isBulk(data0.server, { instancePath: `${instancePath}/map/server` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.version !== undefined) {
            const _errs4 = errors;
            if (!isBulk(data0.version, { instancePath: `${instancePath}/map/version` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.proto !== undefined) {
              const _errs5 = errors;
              if (!isHelloInteger(data0.proto, { instancePath: `${instancePath}/map/proto` })) {
                vErrors = vErrors === null ? isHelloInteger.errors : vErrors.concat(isHelloInteger.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.id !== undefined) {
                const _errs6 = errors;
                if (!isIntegerFrom0(data0.id, { instancePath: `${instancePath}/map/id` })) {
                  vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0.mode !== undefined) {
                  const _errs7 = errors;
                  if (!isBulk(data0.mode, { instancePath: `${instancePath}/map/mode` })) {
                    vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0.role !== undefined) {
                    const _errs8 = errors;
                    if (!isBulk(data0.role, { instancePath: `${instancePath}/map/role` })) {
                      vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
                      errors = vErrors.length;
                    }
                    valid2 = _errs8 === errors;
                  } else {
                    valid2 = true;
                  }
                  if (valid2) {
                    if (data0.modules !== undefined) {
                      const _errs9 = errors;
                      if (!isHelloArray(data0.modules, { instancePath: `${instancePath}/map/modules` })) {
                        vErrors = vErrors === null ? isHelloArray.errors : vErrors.concat(isHelloArray.errors);
                        errors = vErrors.length;
                      }
                      valid2 = _errs9 === errors;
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
  } else {
    return fail(isHelloMap2, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isHelloMap2.errors = vErrors;
  return errors === 0;
}

export function isStatusEqualToPong(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToPong, `${instancePath}/status`, 'type', { type: 'string' });
  }
  if ('PONG' !== data0) {
    return fail(isStatusEqualToPong, `${instancePath}/status`, 'const', { allowedValue: 'PONG' });
  }
  return true;
}

function isBulkEqualToPong(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isBulkEqualToPong, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if ('pong' !== data0) {
    return fail(isBulkEqualToPong, `${instancePath}/bulk`, 'const', { allowedValue: 'pong' });
  }
  return true;
}

export function isPingArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isPingArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isPingArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulkEqualToPong(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isBulkEqualToPong.errors : vErrors.concat(isBulkEqualToPong.errors);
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
    return fail(isPingArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isPingArray.errors = vErrors;
  return errors === 0;
}

export function isStatusEqualToReset(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToReset, `${instancePath}/status`, 'type', { type: 'string' });
  }
  if ('RESET' !== data0) {
    return fail(isStatusEqualToReset, `${instancePath}/status`, 'const', { allowedValue: 'RESET' });
  }
  return true;
}
