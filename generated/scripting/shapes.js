// Generated from commands/scripting/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};
const compilePattern = (source, flags) => new RegExp(source, flags);
const func0 = compilePattern;
const pattern0 = func0('^[0-9a-f]{40}$', 'u');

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

function isStatus(data, { instancePath = '' } = {}) {
  if (typeof data.status !== 'string') {
    return fail(isStatus, `${instancePath}/status`, 'type', { type: 'string' });
  }
  return true;
}

export function isFunctionHelpArray(data, { instancePath = '' } = {}) {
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
    return fail(isFunctionHelpArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isFunctionHelpArray.errors = vErrors;
  return errors === 0;
}

function isNull(data, { instancePath = '' } = {}) {
  if (typeof data.null !== 'boolean') {
    return fail(isNull, `${instancePath}/null`, 'type', { type: 'boolean' });
  }
  return true;
}

function isFunctionListChoice(data, { instancePath = '' } = {}) {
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
    isFunctionListChoice.errors = vErrors;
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
  isFunctionListChoice.errors = vErrors;
  return errors === 0;
}

function isFunctionListSet(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.set;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isStatus(data0[i0], { instancePath: `${instancePath}/set/${i0}` })) {
        vErrors = vErrors === null ? isStatus.errors : vErrors.concat(isStatus.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isFunctionListSet, `${instancePath}/set`, 'type', { type: 'array' });
  }
  isFunctionListSet.errors = vErrors;
  return errors === 0;
}

function isFunctionListMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['name', 'description', 'flags']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isFunctionListMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'name' || key0 === 'description' || key0 === 'flags')) {
          return fail(isFunctionListMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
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
          if (data0.description !== undefined) {
            const _errs4 = errors;
            if (!isFunctionListChoice(data0.description, { instancePath: `${instancePath}/map/description` })) {
              vErrors = vErrors === null ? isFunctionListChoice.errors : vErrors.concat(isFunctionListChoice.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.flags !== undefined) {
              const _errs5 = errors;
              if (!isFunctionListSet(data0.flags, { instancePath: `${instancePath}/map/flags` })) {
                vErrors = vErrors === null ? isFunctionListSet.errors : vErrors.concat(isFunctionListSet.errors);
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
    return fail(isFunctionListMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isFunctionListMap.errors = vErrors;
  return errors === 0;
}

function isFunctionListArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isFunctionListMap(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isFunctionListMap.errors : vErrors.concat(isFunctionListMap.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isFunctionListArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isFunctionListArray.errors = vErrors;
  return errors === 0;
}

function isFunctionListMap2(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['library_name', 'engine', 'functions']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isFunctionListMap2, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'library_name' || key0 === 'engine' || key0 === 'functions' || key0 === 'library_code')) {
          return fail(isFunctionListMap2, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.library_name !== undefined) {
          const _errs3 = errors;
          if (!isBulk(data0.library_name, { instancePath: `${instancePath}/map/library_name` })) {
            vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.engine !== undefined) {
            const _errs4 = errors;
            if (!isBulk(data0.engine, { instancePath: `${instancePath}/map/engine` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.functions !== undefined) {
              const _errs5 = errors;
              if (!isFunctionListArray(data0.functions, { instancePath: `${instancePath}/map/functions` })) {
                vErrors = vErrors === null ? isFunctionListArray.errors : vErrors.concat(isFunctionListArray.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.library_code !== undefined) {
                const _errs6 = errors;
                if (!isBulk(data0.library_code, { instancePath: `${instancePath}/map/library_code` })) {
                  vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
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
    return fail(isFunctionListMap2, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isFunctionListMap2.errors = vErrors;
  return errors === 0;
}

export function isFunctionListArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isFunctionListMap2(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isFunctionListMap2.errors : vErrors.concat(isFunctionListMap2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isFunctionListArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isFunctionListArray2.errors = vErrors;
  return errors === 0;
}

function isFunctionStatsArray(data, { instancePath = '' } = {}) {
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
    return fail(isFunctionStatsArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isFunctionStatsArray.errors = vErrors;
  return errors === 0;
}

function isIntegerFrom0(data, { instancePath = '' } = {}) {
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

function isFunctionStatsMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['name', 'command', 'duration_ms']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isFunctionStatsMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'name' || key0 === 'command' || key0 === 'duration_ms')) {
          return fail(isFunctionStatsMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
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
          if (data0.command !== undefined) {
            const _errs4 = errors;
            if (!isFunctionStatsArray(data0.command, { instancePath: `${instancePath}/map/command` })) {
              vErrors = vErrors === null ? isFunctionStatsArray.errors : vErrors.concat(isFunctionStatsArray.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.duration_ms !== undefined) {
              const _errs5 = errors;
              if (!isIntegerFrom0(data0.duration_ms, { instancePath: `${instancePath}/map/duration_ms` })) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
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
    return fail(isFunctionStatsMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isFunctionStatsMap.errors = vErrors;
  return errors === 0;
}

function isFunctionStatsChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isNull(data, { instancePath })) {
    vErrors = vErrors === null ? isNull.errors : vErrors.concat(isNull.errors);
    errors = vErrors.length;
  }
  _valid0 = _errs1 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs2 = errors;
    if (!isFunctionStatsMap(data, { instancePath })) {
      vErrors = vErrors === null ? isFunctionStatsMap.errors : vErrors.concat(isFunctionStatsMap.errors);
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
    isFunctionStatsChoice.errors = vErrors;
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
  isFunctionStatsChoice.errors = vErrors;
  return errors === 0;
}

function isFunctionStatsMap2(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['libraries_count', 'functions_count']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isFunctionStatsMap2, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'libraries_count' || key0 === 'functions_count')) {
          return fail(isFunctionStatsMap2, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.libraries_count !== undefined) {
          const _errs3 = errors;
          if (!isIntegerFrom0(data0.libraries_count, { instancePath: `${instancePath}/map/libraries_count` })) {
            vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.functions_count !== undefined) {
            const _errs4 = errors;
            if (!isIntegerFrom0(data0.functions_count, { instancePath: `${instancePath}/map/functions_count` })) {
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
    return fail(isFunctionStatsMap2, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isFunctionStatsMap2.errors = vErrors;
  return errors === 0;
}

function isFunctionStatsMap3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    for (const key0 in data0) {
      const _errs3 = errors;
      if (
        !isFunctionStatsMap2(data0[key0], {
          instancePath: `${instancePath}/map/${key0.replace(/~/g, '~0').replace(/\//g, '~1')}`,
        })
      ) {
        vErrors = vErrors === null ? isFunctionStatsMap2.errors : vErrors.concat(isFunctionStatsMap2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs3 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isFunctionStatsMap3, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isFunctionStatsMap3.errors = vErrors;
  return errors === 0;
}

export function isFunctionStatsMap4(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['running_script', 'engines']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isFunctionStatsMap4, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'running_script' || key0 === 'engines')) {
          return fail(isFunctionStatsMap4, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.running_script !== undefined) {
          const _errs3 = errors;
          if (!isFunctionStatsChoice(data0.running_script, { instancePath: `${instancePath}/map/running_script` })) {
            vErrors = vErrors === null ? isFunctionStatsChoice.errors : vErrors.concat(isFunctionStatsChoice.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0.engines !== undefined) {
            const _errs4 = errors;
            if (!isFunctionStatsMap3(data0.engines, { instancePath: `${instancePath}/map/engines` })) {
              vErrors = vErrors === null ? isFunctionStatsMap3.errors : vErrors.concat(isFunctionStatsMap3.errors);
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
    return fail(isFunctionStatsMap4, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isFunctionStatsMap4.errors = vErrors;
  return errors === 0;
}

function isIntegerEqualTo1(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (!(typeof data0 === 'number')) {
    return fail(isIntegerEqualTo1, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  if (1 !== data0) {
    return fail(isIntegerEqualTo1, `${instancePath}/integer`, 'const', { allowedValue: 1 });
  }
  return true;
}

function isIntegerEqualTo0(data, { instancePath = '' } = {}) {
  const data0 = data.integer;
  if (!(typeof data0 === 'number')) {
    return fail(isIntegerEqualTo0, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  if (0 !== data0) {
    return fail(isIntegerEqualTo0, `${instancePath}/integer`, 'const', { allowedValue: 0 });
  }
  return true;
}

function isScriptExistsChoice(data, { instancePath = '' } = {}) {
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
    if (!isIntegerEqualTo0(data, { instancePath })) {
      vErrors = vErrors === null ? isIntegerEqualTo0.errors : vErrors.concat(isIntegerEqualTo0.errors);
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
    isScriptExistsChoice.errors = vErrors;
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
  isScriptExistsChoice.errors = vErrors;
  return errors === 0;
}

export function isScriptExistsArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isScriptExistsArray, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isScriptExistsChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isScriptExistsChoice.errors : vErrors.concat(isScriptExistsChoice.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isScriptExistsArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isScriptExistsArray.errors = vErrors;
  return errors === 0;
}

export function isScriptLoadBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 === 'string') {
    if (!pattern0.test(data0)) {
      return fail(isScriptLoadBulk, `${instancePath}/bulk`, 'pattern', { pattern: '^[0-9a-f]{40}$' });
    }
  } else {
    return fail(isScriptLoadBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  return true;
}
