// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};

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

export function isInt64(data, { instancePath = '' } = {}) {
  if (!(typeof data.int64 === 'number')) {
    return fail(isInt64, `${instancePath}/int64`, 'type', { type: 'number' });
  }
  return true;
}

function isIntegerFrom0UpTo63(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (typeof data0 === 'number') {
    if (data0 > 63 || Number.isNaN(data0)) {
      return fail(isIntegerFrom0UpTo63, `${instancePath}/integer`, 'maximum', { comparison: '<=', limit: 63 });
    } else {
      if (data0 < 0 || Number.isNaN(data0)) {
        return fail(isIntegerFrom0UpTo63, `${instancePath}/integer`, 'minimum', { comparison: '>=', limit: 0 });
      }
    }
  } else {
    return fail(isIntegerFrom0UpTo63, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  return true;
}

export function isPfdebugArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isIntegerFrom0UpTo63(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isIntegerFrom0UpTo63.errors : vErrors.concat(isIntegerFrom0UpTo63.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isPfdebugArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isPfdebugArray.errors = vErrors;
  return errors === 0;
}

export function isBulk(data, { instancePath = '' } = {}) {
  if (typeof data.bulk !== 'string') {
    return fail(isBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isStatusEqualToSparse(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToSparse, `${instancePath}/status`, 'type', { type: 'string' });
  }
  if ('sparse' !== data0) {
    return fail(isStatusEqualToSparse, `${instancePath}/status`, 'const', { allowedValue: 'sparse' });
  }
  return true;
}

export function isStatusEqualToDense(data, { instancePath = '' } = {}) {
  const data0 = data.status;
  if (typeof data0 !== 'string') {
    return fail(isStatusEqualToDense, `${instancePath}/status`, 'type', { type: 'string' });
  }
  if ('dense' !== data0) {
    return fail(isStatusEqualToDense, `${instancePath}/status`, 'const', { allowedValue: 'dense' });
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
