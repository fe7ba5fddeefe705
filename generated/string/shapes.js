// Generated from commands/string/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};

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

export function isInt64(data, { instancePath = '' } = {}) {
  if (!(typeof data.int64 === 'number')) {
    return fail(isInt64, `${instancePath}/int64`, 'type', { type: 'number' });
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

function isLcsArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isLcsArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isLcsArray, `${instancePath}/array`, 'minItems', { limit: 2 });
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
    return fail(isLcsArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isLcsArray.errors = vErrors;
  return errors === 0;
}

function isLcsArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isLcsArray2, `${instancePath}/array`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 2) {
        return fail(isLcsArray2, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isLcsArray(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isLcsArray.errors : vErrors.concat(isLcsArray.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isLcsArray(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isLcsArray.errors : vErrors.concat(isLcsArray.errors);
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
          }
        }
      }
    }
  } else {
    return fail(isLcsArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isLcsArray2.errors = vErrors;
  return errors === 0;
}

function isLcsArray3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isLcsArray2(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isLcsArray2.errors : vErrors.concat(isLcsArray2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isLcsArray3, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isLcsArray3.errors = vErrors;
  return errors === 0;
}

export function isLcsMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['matches', 'len']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isLcsMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'matches' || key0 === 'len')) {
          return fail(isLcsMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.matches !== undefined) {
          const _errs3 = errors;
          if (!isLcsArray3(data0.matches, { instancePath: `${instancePath}/map/matches` })) {
            vErrors = vErrors === null ? isLcsArray3.errors : vErrors.concat(isLcsArray3.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.len !== undefined) {
            const _errs4 = errors;
            if (!isIntegerFrom0(data0.len, { instancePath: `${instancePath}/map/len` })) {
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
    return fail(isLcsMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isLcsMap.errors = vErrors;
  return errors === 0;
}

function isMgetChoice(data, { instancePath = '' } = {}) {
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
    isMgetChoice.errors = vErrors;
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
  isMgetChoice.errors = vErrors;
  return errors === 0;
}

export function isMgetArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isMgetArray, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isMgetChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isMgetChoice.errors : vErrors.concat(isMgetChoice.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isMgetArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isMgetArray.errors = vErrors;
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
