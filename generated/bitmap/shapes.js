// Generated from commands/bitmap/ by `make generate`. Do not edit.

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

function isInt64(data, { instancePath = '' } = {}) {
  if (!(typeof data.int64 === 'number')) {
    return fail(isInt64, `${instancePath}/int64`, 'type', { type: 'number' });
  }
  return true;
}

function isNull(data, { instancePath = '' } = {}) {
  if (typeof data.null !== 'boolean') {
    return fail(isNull, `${instancePath}/null`, 'type', { type: 'boolean' });
  }
  return true;
}

function isBitfieldChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isInt64(data, { instancePath })) {
    vErrors = vErrors === null ? isInt64.errors : vErrors.concat(isInt64.errors);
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
    isBitfieldChoice.errors = vErrors;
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
  isBitfieldChoice.errors = vErrors;
  return errors === 0;
}

export function isBitfieldArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isBitfieldChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isBitfieldChoice.errors : vErrors.concat(isBitfieldChoice.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isBitfieldArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isBitfieldArray.errors = vErrors;
  return errors === 0;
}

export function isBitfieldRoArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isInt64(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isInt64.errors : vErrors.concat(isInt64.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isBitfieldRoArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isBitfieldRoArray.errors = vErrors;
  return errors === 0;
}

export function isIntegerFromMinus1(data, { instancePath = '' } = {}) {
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

export function isIntegerFrom0UpTo1(data, { instancePath = '' } = {}) {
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
