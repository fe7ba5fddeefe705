// Generated from commands/hash/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};
const compilePattern = (source, flags) => new RegExp(source, flags);
const func0 = compilePattern;
const pattern0 = func0('^\\d+$', 'u');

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

function isIntegerEqualTo2(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (!(typeof data0 === 'number')) {
    return fail(isIntegerEqualTo2, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  if (2 !== data0) {
    return fail(isIntegerEqualTo2, `${instancePath}/integer`, 'const', { allowedValue: 2 });
  }
  return true;
}

function isIntegerEqualToMinus2(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (!(typeof data0 === 'number')) {
    return fail(isIntegerEqualToMinus2, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  if (-2 !== data0) {
    return fail(isIntegerEqualToMinus2, `${instancePath}/integer`, 'const', { allowedValue: -2 });
  }
  return true;
}

function isHexpireChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isIntegerEqualTo2(data, { instancePath })) {
    vErrors = vErrors === null ? isIntegerEqualTo2.errors : vErrors.concat(isIntegerEqualTo2.errors);
    errors = vErrors.length;
  }
  _valid0 = _errs1 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs2 = errors;
    if (!isIntegerEqualTo1(data, { instancePath })) {
      vErrors = vErrors === null ? isIntegerEqualTo1.errors : vErrors.concat(isIntegerEqualTo1.errors);
      errors = vErrors.length;
    }
    _valid0 = _errs2 === errors;
    valid0 = valid0 || _valid0;
    if (!valid0) {
      const _errs3 = errors;
      if (!isIntegerEqualTo0(data, { instancePath })) {
        vErrors = vErrors === null ? isIntegerEqualTo0.errors : vErrors.concat(isIntegerEqualTo0.errors);
        errors = vErrors.length;
      }
      _valid0 = _errs3 === errors;
      valid0 = valid0 || _valid0;
      if (!valid0) {
        const _errs4 = errors;
        if (!isIntegerEqualToMinus2(data, { instancePath })) {
          vErrors = vErrors === null ? isIntegerEqualToMinus2.errors : vErrors.concat(isIntegerEqualToMinus2.errors);
          errors = vErrors.length;
        }
        _valid0 = _errs4 === errors;
        valid0 = valid0 || _valid0;
      }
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
    isHexpireChoice.errors = vErrors;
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
  isHexpireChoice.errors = vErrors;
  return errors === 0;
}

export function isHexpireArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isHexpireArray, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isHexpireChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isHexpireChoice.errors : vErrors.concat(isHexpireChoice.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isHexpireArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isHexpireArray.errors = vErrors;
  return errors === 0;
}

function isIntegerEqualToMinus1(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (!(typeof data0 === 'number')) {
    return fail(isIntegerEqualToMinus1, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  if (-1 !== data0) {
    return fail(isIntegerEqualToMinus1, `${instancePath}/integer`, 'const', { allowedValue: -1 });
  }
  return true;
}

function isHexpiretimeChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isIntegerFrom0(data, { instancePath })) {
    vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
    errors = vErrors.length;
  }
  _valid0 = _errs1 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs2 = errors;
    if (!isIntegerEqualToMinus1(data, { instancePath })) {
      vErrors = vErrors === null ? isIntegerEqualToMinus1.errors : vErrors.concat(isIntegerEqualToMinus1.errors);
      errors = vErrors.length;
    }
    _valid0 = _errs2 === errors;
    valid0 = valid0 || _valid0;
    if (!valid0) {
      const _errs3 = errors;
      if (!isIntegerEqualToMinus2(data, { instancePath })) {
        vErrors = vErrors === null ? isIntegerEqualToMinus2.errors : vErrors.concat(isIntegerEqualToMinus2.errors);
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
    isHexpiretimeChoice.errors = vErrors;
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
  isHexpiretimeChoice.errors = vErrors;
  return errors === 0;
}

export function isHexpiretimeArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isHexpiretimeArray, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isHexpiretimeChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isHexpiretimeChoice.errors : vErrors.concat(isHexpiretimeChoice.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isHexpiretimeArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isHexpiretimeArray.errors = vErrors;
  return errors === 0;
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

export function isHgetallMap(data, { instancePath = '' } = {}) {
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
    return fail(isHgetallMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isHgetallMap.errors = vErrors;
  return errors === 0;
}

export function isInt64(data, { instancePath = '' } = {}) {
  if (!(typeof data.int64 === 'number')) {
    return fail(isInt64, `${instancePath}/int64`, 'type', { type: 'number' });
  }
  return true;
}

export function isHkeysArray(data, { instancePath = '' } = {}) {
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
    return fail(isHkeysArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isHkeysArray.errors = vErrors;
  return errors === 0;
}

function isHmgetChoice(data, { instancePath = '' } = {}) {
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
    isHmgetChoice.errors = vErrors;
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
  isHmgetChoice.errors = vErrors;
  return errors === 0;
}

export function isHmgetArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isHmgetArray, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isHmgetChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isHmgetChoice.errors : vErrors.concat(isHmgetChoice.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isHmgetArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isHmgetArray.errors = vErrors;
  return errors === 0;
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

function isHpersistChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isIntegerEqualTo1(data, { instancePath })) {
    vErrors = vErrors === null ? isIntegerEqualTo1.errors : vErrors.concat(isIntegerEqualTo1.errors);
    errors = vErrors.length;
  }
  _valid0 = _errs1 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs2 = errors;
    if (!isIntegerEqualToMinus1(data, { instancePath })) {
      vErrors = vErrors === null ? isIntegerEqualToMinus1.errors : vErrors.concat(isIntegerEqualToMinus1.errors);
      errors = vErrors.length;
    }
    _valid0 = _errs2 === errors;
    valid0 = valid0 || _valid0;
    if (!valid0) {
      const _errs3 = errors;
      if (!isIntegerEqualToMinus2(data, { instancePath })) {
        vErrors = vErrors === null ? isIntegerEqualToMinus2.errors : vErrors.concat(isIntegerEqualToMinus2.errors);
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
    isHpersistChoice.errors = vErrors;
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
  isHpersistChoice.errors = vErrors;
  return errors === 0;
}

export function isHpersistArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isHpersistArray, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isHpersistChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isHpersistChoice.errors : vErrors.concat(isHpersistChoice.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isHpersistArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isHpersistArray.errors = vErrors;
  return errors === 0;
}

function isHrandfieldArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isHrandfieldArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isHrandfieldArray, `${instancePath}/array`, 'minItems', { limit: 2 });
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
    return fail(isHrandfieldArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isHrandfieldArray.errors = vErrors;
  return errors === 0;
}

export function isHrandfieldFlatPairs(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.flatPairs;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isHrandfieldArray(data0[i0], { instancePath: `${instancePath}/flatPairs/${i0}` })) {
        vErrors = vErrors === null ? isHrandfieldArray.errors : vErrors.concat(isHrandfieldArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isHrandfieldFlatPairs, `${instancePath}/flatPairs`, 'type', { type: 'array' });
  }
  isHrandfieldFlatPairs.errors = vErrors;
  return errors === 0;
}

function isHscanBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 === 'string') {
    if (!pattern0.test(data0)) {
      return fail(isHscanBulk, `${instancePath}/bulk`, 'pattern', { pattern: '^\\d+$' });
    }
  } else {
    return fail(isHscanBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isHscanArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isHscanArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isHscanArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isHscanBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isHscanBulk.errors : vErrors.concat(isHscanBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isHkeysArray(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isHkeysArray.errors : vErrors.concat(isHkeysArray.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isHscanArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isHscanArray.errors = vErrors;
  return errors === 0;
}
