// Generated from commands/list/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};

export function isBulk(data, { instancePath = '' } = {}) {
  if (typeof data.bulk !== 'string') {
    return fail(isBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isNullArray(data, { instancePath = '' } = {}) {
  if (typeof data.nullArray !== 'boolean') {
    return fail(isNullArray, `${instancePath}/nullArray`, 'type', { type: 'boolean' });
  }
  return true;
}

export function isNull(data, { instancePath = '' } = {}) {
  if (typeof data.null !== 'boolean') {
    return fail(isNull, `${instancePath}/null`, 'type', { type: 'boolean' });
  }
  return true;
}

function isBlmpopArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isBlmpopArray, `${instancePath}/array`, 'minItems', { limit: 1 });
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
    return fail(isBlmpopArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isBlmpopArray.errors = vErrors;
  return errors === 0;
}

export function isBlmpopArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isBlmpopArray2, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isBlmpopArray2, `${instancePath}/array`, 'minItems', { limit: 2 });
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
            if (!isBlmpopArray(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isBlmpopArray.errors : vErrors.concat(isBlmpopArray.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isBlmpopArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isBlmpopArray2.errors = vErrors;
  return errors === 0;
}

export function isBlpopArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isBlpopArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isBlpopArray, `${instancePath}/array`, 'minItems', { limit: 2 });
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
    return fail(isBlpopArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isBlpopArray.errors = vErrors;
  return errors === 0;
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

export function isLpopArray(data, { instancePath = '' } = {}) {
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
    return fail(isLpopArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isLpopArray.errors = vErrors;
  return errors === 0;
}

export function isLposArray(data, { instancePath = '' } = {}) {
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
    return fail(isLposArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isLposArray.errors = vErrors;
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
