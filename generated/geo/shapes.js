// Generated from commands/geo/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};
const compilePattern = (source, flags) => new RegExp(source, flags);
const func0 = compilePattern;
const pattern0 = func0('^[0-9]+\\.[0-9]{4}$', 'u');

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

export function isGeodistBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 === 'string') {
    if (!pattern0.test(data0)) {
      return fail(isGeodistBulk, `${instancePath}/bulk`, 'pattern', { pattern: '^[0-9]+\\.[0-9]{4}$' });
    }
  } else {
    return fail(isGeodistBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isNull(data, { instancePath = '' } = {}) {
  if (typeof data.null !== 'boolean') {
    return fail(isNull, `${instancePath}/null`, 'type', { type: 'boolean' });
  }
  return true;
}

function isBulk(data, { instancePath = '' } = {}) {
  if (typeof data.bulk !== 'string') {
    return fail(isBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

function isGeohashChoice(data, { instancePath = '' } = {}) {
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
    isGeohashChoice.errors = vErrors;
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
  isGeohashChoice.errors = vErrors;
  return errors === 0;
}

export function isGeohashArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isGeohashChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isGeohashChoice.errors : vErrors.concat(isGeohashChoice.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isGeohashArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isGeohashArray.errors = vErrors;
  return errors === 0;
}

function isDouble(data, { instancePath = '' } = {}) {
  if (!(typeof data.double === 'number')) {
    return fail(isDouble, `${instancePath}/double`, 'type', { type: 'number' });
  }
  return true;
}

function isGeoposArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isGeoposArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isGeoposArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isDouble(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isDouble.errors : vErrors.concat(isDouble.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isDouble(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isDouble.errors : vErrors.concat(isDouble.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isGeoposArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isGeoposArray.errors = vErrors;
  return errors === 0;
}

function isNullArray(data, { instancePath = '' } = {}) {
  if (typeof data.nullArray !== 'boolean') {
    return fail(isNullArray, `${instancePath}/nullArray`, 'type', { type: 'boolean' });
  }
  return true;
}

function isGeoposChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isGeoposArray(data, { instancePath })) {
    vErrors = vErrors === null ? isGeoposArray.errors : vErrors.concat(isGeoposArray.errors);
    errors = vErrors.length;
  }
  _valid0 = _errs1 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs2 = errors;
    if (!isNullArray(data, { instancePath })) {
      vErrors = vErrors === null ? isNullArray.errors : vErrors.concat(isNullArray.errors);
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
    isGeoposChoice.errors = vErrors;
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
  isGeoposChoice.errors = vErrors;
  return errors === 0;
}

export function isGeoposArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isGeoposChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isGeoposChoice.errors : vErrors.concat(isGeoposChoice.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isGeoposArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isGeoposArray2.errors = vErrors;
  return errors === 0;
}

export function isGeoradiusArray(data, { instancePath = '' } = {}) {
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
    return fail(isGeoradiusArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isGeoradiusArray.errors = vErrors;
  return errors === 0;
}

function isInt64(data, { instancePath = '' } = {}) {
  if (!(typeof data.int64 === 'number')) {
    return fail(isInt64, `${instancePath}/int64`, 'type', { type: 'number' });
  }
  return true;
}

function isGeoradiusChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isGeodistBulk(data, { instancePath })) {
    vErrors = vErrors === null ? isGeodistBulk.errors : vErrors.concat(isGeodistBulk.errors);
    errors = vErrors.length;
  }
  _valid0 = _errs1 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs2 = errors;
    if (!isInt64(data, { instancePath })) {
      vErrors = vErrors === null ? isInt64.errors : vErrors.concat(isInt64.errors);
      errors = vErrors.length;
    }
    _valid0 = _errs2 === errors;
    valid0 = valid0 || _valid0;
    if (!valid0) {
      const _errs3 = errors;
      if (!isGeoposArray(data, { instancePath })) {
        vErrors = vErrors === null ? isGeoposArray.errors : vErrors.concat(isGeoposArray.errors);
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
    isGeoradiusChoice.errors = vErrors;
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
  isGeoradiusChoice.errors = vErrors;
  return errors === 0;
}

function isGeoradiusArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 4) {
      return fail(isGeoradiusArray2, `${instancePath}/array`, 'maxItems', { limit: 4 });
    } else {
      if (data0.length < 2) {
        return fail(isGeoradiusArray2, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        valid1 = len0 <= 1;
        if (!valid1) {
          for (let i0 = 1; i0 < len0; i0++) {
            const _errs2 = errors;
            if (!isGeoradiusChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
              vErrors = vErrors === null ? isGeoradiusChoice.errors : vErrors.concat(isGeoradiusChoice.errors);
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
            if (!isBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
          }
        }
      }
    }
  } else {
    return fail(isGeoradiusArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isGeoradiusArray2.errors = vErrors;
  return errors === 0;
}

export function isGeoradiusArray3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isGeoradiusArray2(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isGeoradiusArray2.errors : vErrors.concat(isGeoradiusArray2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isGeoradiusArray3, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isGeoradiusArray3.errors = vErrors;
  return errors === 0;
}
