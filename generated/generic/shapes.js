// Generated from commands/generic/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};
const compilePattern = (source, flags) => new RegExp(source, flags);
const func0 = compilePattern;
const pattern0 = func0('^\\d+$', 'u');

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

export function isNull(data, { instancePath = '' } = {}) {
  if (typeof data.null !== 'boolean') {
    return fail(isNull, `${instancePath}/null`, 'type', { type: 'boolean' });
  }
  return true;
}

export function isInt64From0(data, { instancePath = '' } = {}) {
  const data0 = data.int64;
  if (typeof data0 === 'number') {
    if (data0 < 0 || Number.isNaN(data0)) {
      return fail(isInt64From0, `${instancePath}/int64`, 'minimum', { comparison: '>=', limit: 0 });
    }
  } else {
    return fail(isInt64From0, `${instancePath}/int64`, 'type', { type: 'number' });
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

export function isIntegerEqualToMinus2(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (!(typeof data0 === 'number')) {
    return fail(isIntegerEqualToMinus2, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  if (-2 !== data0) {
    return fail(isIntegerEqualToMinus2, `${instancePath}/integer`, 'const', { allowedValue: -2 });
  }
  return true;
}

export function isKeysArray(data, { instancePath = '' } = {}) {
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
    return fail(isKeysArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isKeysArray.errors = vErrors;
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

export function isStatusEqualToNokey(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToNokey, `${instancePath}/status`, 'type', { type: 'string' });
  }
  if ('NOKEY' !== data0) {
    return fail(isStatusEqualToNokey, `${instancePath}/status`, 'const', { allowedValue: 'NOKEY' });
  }
  return true;
}

export function isStatus(data, { instancePath = '' } = {}) {
  if (typeof data.status !== 'string') {
    return fail(isStatus, `${instancePath}/status`, 'type', { type: 'string' });
  }
  return true;
}

export function isObjectHelpArray(data, { instancePath = '' } = {}) {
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
    return fail(isObjectHelpArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isObjectHelpArray.errors = vErrors;
  return errors === 0;
}

function isScanBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 === 'string') {
    if (!pattern0.test(data0)) {
      return fail(isScanBulk, `${instancePath}/bulk`, 'pattern', { pattern: '^\\d+$' });
    }
  } else {
    return fail(isScanBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isScanArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isScanArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isScanArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isScanBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isScanBulk.errors : vErrors.concat(isScanBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isKeysArray(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isKeysArray.errors : vErrors.concat(isKeysArray.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isScanArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isScanArray.errors = vErrors;
  return errors === 0;
}

function isSortChoice(data, { instancePath = '' } = {}) {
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
    isSortChoice.errors = vErrors;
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
  isSortChoice.errors = vErrors;
  return errors === 0;
}

export function isSortArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isSortChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isSortChoice.errors : vErrors.concat(isSortChoice.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isSortArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isSortArray.errors = vErrors;
  return errors === 0;
}

function isIntegerFrom0UpTo1(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (typeof data0 === 'number') {
    if (data0 > 1 || Number.isNaN(data0)) {
      return fail(isIntegerFrom0UpTo1, `${instancePath}/integer`, 'maximum', { comparison: '<=', limit: 1 });
    } else {
      if (data0 < 0 || Number.isNaN(data0)) {
        return fail(isIntegerFrom0UpTo1, `${instancePath}/integer`, 'minimum', { comparison: '>=', limit: 0 });
      }
    }
  } else {
    return fail(isIntegerFrom0UpTo1, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  return true;
}

export function isWaitaofArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isWaitaofArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isWaitaofArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isIntegerFrom0UpTo1(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isIntegerFrom0UpTo1.errors : vErrors.concat(isIntegerFrom0UpTo1.errors);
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
    return fail(isWaitaofArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isWaitaofArray.errors = vErrors;
  return errors === 0;
}
