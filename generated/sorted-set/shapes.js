// Generated from commands/sorted-set/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};
const compilePattern = (source, flags) => new RegExp(source, flags);
const func0 = compilePattern;
const pattern0 = func0('^\\d+$', 'u');

export function isBulk(data, { instancePath = '' } = {}) {
  if (typeof data.bulk !== 'string') {
    return fail(isBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isDouble(data, { instancePath = '' } = {}) {
  if (!(typeof data.double === 'number')) {
    return fail(isDouble, `${instancePath}/double`, 'type', { type: 'number' });
  }
  return true;
}

export function isBzmpopArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isBzmpopArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isBzmpopArray, `${instancePath}/array`, 'minItems', { limit: 2 });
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
    return fail(isBzmpopArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isBzmpopArray.errors = vErrors;
  return errors === 0;
}

function isBzmpopArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isBzmpopArray2, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isBzmpopArray(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isBzmpopArray.errors : vErrors.concat(isBzmpopArray.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isBzmpopArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isBzmpopArray2.errors = vErrors;
  return errors === 0;
}

export function isBzmpopArray3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isBzmpopArray3, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isBzmpopArray3, `${instancePath}/array`, 'minItems', { limit: 2 });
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
            if (!isBzmpopArray2(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isBzmpopArray2.errors : vErrors.concat(isBzmpopArray2.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isBzmpopArray3, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isBzmpopArray3.errors = vErrors;
  return errors === 0;
}

export function isNullArray(data, { instancePath = '' } = {}) {
  if (typeof data.nullArray !== 'boolean') {
    return fail(isNullArray, `${instancePath}/nullArray`, 'type', { type: 'boolean' });
  }
  return true;
}

export function isBzpopmaxArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isBzpopmaxArray, `${instancePath}/array`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isBzpopmaxArray, `${instancePath}/array`, 'minItems', { limit: 3 });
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
              if (!isDouble(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isDouble.errors : vErrors.concat(isDouble.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
          }
        }
      }
    }
  } else {
    return fail(isBzpopmaxArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isBzpopmaxArray.errors = vErrors;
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

export function isNull(data, { instancePath = '' } = {}) {
  if (typeof data.null !== 'boolean') {
    return fail(isNull, `${instancePath}/null`, 'type', { type: 'boolean' });
  }
  return true;
}

export function isZdiffArray(data, { instancePath = '' } = {}) {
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
    return fail(isZdiffArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isZdiffArray.errors = vErrors;
  return errors === 0;
}

export function isZdiffFlatPairs(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.flatPairs;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isBzmpopArray(data0[i0], { instancePath: `${instancePath}/flatPairs/${i0}` })) {
        vErrors = vErrors === null ? isBzmpopArray.errors : vErrors.concat(isBzmpopArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isZdiffFlatPairs, `${instancePath}/flatPairs`, 'type', { type: 'array' });
  }
  isZdiffFlatPairs.errors = vErrors;
  return errors === 0;
}

function isZmscoreChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isDouble(data, { instancePath })) {
    vErrors = vErrors === null ? isDouble.errors : vErrors.concat(isDouble.errors);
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
    isZmscoreChoice.errors = vErrors;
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
  isZmscoreChoice.errors = vErrors;
  return errors === 0;
}

export function isZmscoreArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isZmscoreArray, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isZmscoreChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isZmscoreChoice.errors : vErrors.concat(isZmscoreChoice.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isZmscoreArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isZmscoreArray.errors = vErrors;
  return errors === 0;
}

export function isZpopmaxArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 0) {
      return fail(isZpopmaxArray, `${instancePath}/array`, 'maxItems', { limit: 0 });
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
    return fail(isZpopmaxArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isZpopmaxArray.errors = vErrors;
  return errors === 0;
}

export function isZrankArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isZrankArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isZrankArray, `${instancePath}/array`, 'minItems', { limit: 2 });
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
    return fail(isZrankArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isZrankArray.errors = vErrors;
  return errors === 0;
}

function isZscanBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 === 'string') {
    if (!pattern0.test(data0)) {
      return fail(isZscanBulk, `${instancePath}/bulk`, 'pattern', { pattern: '^\\d+$' });
    }
  } else {
    return fail(isZscanBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}

export function isZscanArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isZscanArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isZscanArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isZscanBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isZscanBulk.errors : vErrors.concat(isZscanBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isZdiffArray(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isZdiffArray.errors : vErrors.concat(isZdiffArray.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isZscanArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isZscanArray.errors = vErrors;
  return errors === 0;
}
