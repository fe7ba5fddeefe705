// Generated from commands/stream/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};
const compilePattern = (source, flags) => new RegExp(source, flags);
const func0 = compilePattern;
const pattern0 = func0('^\\d+-\\d+$', 'u');
const schema24 = {
  properties: {
    map: {
      type: 'object',
      required: [
        'length',
        'radix-tree-keys',
        'radix-tree-nodes',
        'last-generated-id',
        'max-deleted-entry-id',
        'entries-added',
        'recorded-first-entry-id',
        'groups',
        'first-entry',
        'last-entry',
      ],
      properties: {
        length: { $ref: 'isIntegerFrom0' },
        'radix-tree-keys': { $ref: 'isIntegerFrom0' },
        'radix-tree-nodes': { $ref: 'isIntegerFrom0' },
        'last-generated-id': { $ref: 'isXaddBulk' },
        'max-deleted-entry-id': { $ref: 'isXaddBulk' },
        'entries-added': { $ref: 'isInt64From0' },
        'recorded-first-entry-id': { $ref: 'isXaddBulk' },
        groups: { $ref: 'isIntegerFrom0' },
        'first-entry': { $ref: 'isXinfoStreamChoice' },
        'last-entry': { $ref: 'isXinfoStreamChoice' },
      },
      additionalProperties: false,
    },
  },
};
const func1 = Object.prototype.hasOwnProperty;
const schema34 = {
  properties: {
    map: {
      type: 'object',
      required: [
        'length',
        'radix-tree-keys',
        'radix-tree-nodes',
        'last-generated-id',
        'max-deleted-entry-id',
        'entries-added',
        'recorded-first-entry-id',
        'entries',
        'groups',
      ],
      properties: {
        length: { $ref: 'isIntegerFrom0' },
        'radix-tree-keys': { $ref: 'isIntegerFrom0' },
        'radix-tree-nodes': { $ref: 'isIntegerFrom0' },
        'last-generated-id': { $ref: 'isXaddBulk' },
        'max-deleted-entry-id': { $ref: 'isXaddBulk' },
        'entries-added': { $ref: 'isInt64From0' },
        'recorded-first-entry-id': { $ref: 'isXaddBulk' },
        entries: { $ref: 'isXautoclaimArray3' },
        groups: { $ref: 'isXinfoStreamArray6' },
      },
      additionalProperties: false,
    },
  },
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

export function isXaddBulk(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 === 'string') {
    if (!pattern0.test(data0)) {
      return fail(isXaddBulk, `${instancePath}/bulk`, 'pattern', { pattern: '^\\d+-\\d+$' });
    }
  } else {
    return fail(isXaddBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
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

function isXautoclaimArray(data, { instancePath = '' } = {}) {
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
    return fail(isXautoclaimArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXautoclaimArray.errors = vErrors;
  return errors === 0;
}

function isXautoclaimArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isXautoclaimArray2, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isXautoclaimArray2, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isXaddBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isXautoclaimArray(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isXautoclaimArray.errors : vErrors.concat(isXautoclaimArray.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isXautoclaimArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXautoclaimArray2.errors = vErrors;
  return errors === 0;
}

export function isXautoclaimArray3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isXautoclaimArray2(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isXautoclaimArray2.errors : vErrors.concat(isXautoclaimArray2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXautoclaimArray3, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXautoclaimArray3.errors = vErrors;
  return errors === 0;
}

export function isXautoclaimArray4(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isXaddBulk(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXautoclaimArray4, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXautoclaimArray4.errors = vErrors;
  return errors === 0;
}

function isXautoclaimChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isXautoclaimArray3(data, { instancePath })) {
    vErrors = vErrors === null ? isXautoclaimArray3.errors : vErrors.concat(isXautoclaimArray3.errors);
    errors = vErrors.length;
  }
  _valid0 = _errs1 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs2 = errors;
    if (!isXautoclaimArray4(data, { instancePath })) {
      vErrors = vErrors === null ? isXautoclaimArray4.errors : vErrors.concat(isXautoclaimArray4.errors);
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
    isXautoclaimChoice.errors = vErrors;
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
  isXautoclaimChoice.errors = vErrors;
  return errors === 0;
}

export function isXautoclaimArray5(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isXautoclaimArray5, `${instancePath}/array`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isXautoclaimArray5, `${instancePath}/array`, 'minItems', { limit: 3 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isXaddBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isXautoclaimChoice(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isXautoclaimChoice.errors : vErrors.concat(isXautoclaimChoice.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isXautoclaimArray4(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isXautoclaimArray4.errors : vErrors.concat(isXautoclaimArray4.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
          }
        }
      }
    }
  } else {
    return fail(isXautoclaimArray5, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXautoclaimArray5.errors = vErrors;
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

function isStatus(data, { instancePath = '' } = {}) {
  if (typeof data.status !== 'string') {
    return fail(isStatus, `${instancePath}/status`, 'type', { type: 'string' });
  }
  return true;
}

export function isXgroupHelpArray(data, { instancePath = '' } = {}) {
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
    return fail(isXgroupHelpArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXgroupHelpArray.errors = vErrors;
  return errors === 0;
}

function isIntegerFromMinus1(data, { instancePath = '' } = {}) {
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

function isXinfoConsumersMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['name', 'pending', 'idle', 'inactive']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isXinfoConsumersMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!(key0 === 'name' || key0 === 'pending' || key0 === 'idle' || key0 === 'inactive')) {
          return fail(isXinfoConsumersMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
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
          if (data0.pending !== undefined) {
            const _errs4 = errors;
            if (!isIntegerFrom0(data0.pending, { instancePath: `${instancePath}/map/pending` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.idle !== undefined) {
              const _errs5 = errors;
              if (!isIntegerFrom0(data0.idle, { instancePath: `${instancePath}/map/idle` })) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.inactive !== undefined) {
                const _errs6 = errors;
                if (!isIntegerFromMinus1(data0.inactive, { instancePath: `${instancePath}/map/inactive` })) {
                  vErrors = vErrors === null ? isIntegerFromMinus1.errors : vErrors.concat(isIntegerFromMinus1.errors);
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
    return fail(isXinfoConsumersMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isXinfoConsumersMap.errors = vErrors;
  return errors === 0;
}

export function isXinfoConsumersArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isXinfoConsumersMap(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isXinfoConsumersMap.errors : vErrors.concat(isXinfoConsumersMap.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXinfoConsumersArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXinfoConsumersArray.errors = vErrors;
  return errors === 0;
}

function isInt64(data, { instancePath = '' } = {}) {
  if (!(typeof data.int64 === 'number')) {
    return fail(isInt64, `${instancePath}/int64`, 'type', { type: 'number' });
  }
  return true;
}

function isXinfoGroupsChoice(data, { instancePath = '' } = {}) {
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
    isXinfoGroupsChoice.errors = vErrors;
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
  isXinfoGroupsChoice.errors = vErrors;
  return errors === 0;
}

function isXinfoGroupsMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['name', 'consumers', 'pending', 'last-delivered-id', 'entries-read', 'lag']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isXinfoGroupsMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (
          !(
            key0 === 'name' ||
            key0 === 'consumers' ||
            key0 === 'pending' ||
            key0 === 'last-delivered-id' ||
            key0 === 'entries-read' ||
            key0 === 'lag'
          )
        ) {
          return fail(isXinfoGroupsMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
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
          if (data0.consumers !== undefined) {
            const _errs4 = errors;
            if (!isIntegerFrom0(data0.consumers, { instancePath: `${instancePath}/map/consumers` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0.pending !== undefined) {
              const _errs5 = errors;
              if (!isIntegerFrom0(data0.pending, { instancePath: `${instancePath}/map/pending` })) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0['last-delivered-id'] !== undefined) {
                const _errs6 = errors;
                if (
                  !isXaddBulk(data0['last-delivered-id'], { instancePath: `${instancePath}/map/last-delivered-id` })
                ) {
                  vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0['entries-read'] !== undefined) {
                  const _errs7 = errors;
                  if (
                    !isXinfoGroupsChoice(data0['entries-read'], { instancePath: `${instancePath}/map/entries-read` })
                  ) {
                    vErrors =
                      vErrors === null ? isXinfoGroupsChoice.errors : vErrors.concat(isXinfoGroupsChoice.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0.lag !== undefined) {
                    const _errs8 = errors;
                    if (!isXinfoGroupsChoice(data0.lag, { instancePath: `${instancePath}/map/lag` })) {
                      vErrors =
                        vErrors === null ? isXinfoGroupsChoice.errors : vErrors.concat(isXinfoGroupsChoice.errors);
                      errors = vErrors.length;
                    }
                    valid2 = _errs8 === errors;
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
  } else {
    return fail(isXinfoGroupsMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isXinfoGroupsMap.errors = vErrors;
  return errors === 0;
}

export function isXinfoGroupsArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isXinfoGroupsMap(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isXinfoGroupsMap.errors : vErrors.concat(isXinfoGroupsMap.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXinfoGroupsArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXinfoGroupsArray.errors = vErrors;
  return errors === 0;
}

function isInt64From0(data, { instancePath = '' } = {}) {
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

function isXinfoStreamChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isXautoclaimArray2(data, { instancePath })) {
    vErrors = vErrors === null ? isXautoclaimArray2.errors : vErrors.concat(isXautoclaimArray2.errors);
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
    isXinfoStreamChoice.errors = vErrors;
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
  isXinfoStreamChoice.errors = vErrors;
  return errors === 0;
}

export function isXinfoStreamMap(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of [
      'length',
      'radix-tree-keys',
      'radix-tree-nodes',
      'last-generated-id',
      'max-deleted-entry-id',
      'entries-added',
      'recorded-first-entry-id',
      'groups',
      'first-entry',
      'last-entry',
    ]) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isXinfoStreamMap, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!func1.call(schema24.properties.map.properties, key0)) {
          return fail(isXinfoStreamMap, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.length !== undefined) {
          const _errs3 = errors;
          if (!isIntegerFrom0(data0.length, { instancePath: `${instancePath}/map/length` })) {
            vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0['radix-tree-keys'] !== undefined) {
            const _errs4 = errors;
            if (!isIntegerFrom0(data0['radix-tree-keys'], { instancePath: `${instancePath}/map/radix-tree-keys` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0['radix-tree-nodes'] !== undefined) {
              const _errs5 = errors;
              if (
                !isIntegerFrom0(data0['radix-tree-nodes'], { instancePath: `${instancePath}/map/radix-tree-nodes` })
              ) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0['last-generated-id'] !== undefined) {
                const _errs6 = errors;
                if (
                  !isXaddBulk(data0['last-generated-id'], { instancePath: `${instancePath}/map/last-generated-id` })
                ) {
                  vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0['max-deleted-entry-id'] !== undefined) {
                  const _errs7 = errors;
                  if (
                    !isXaddBulk(data0['max-deleted-entry-id'], {
                      instancePath: `${instancePath}/map/max-deleted-entry-id`,
                    })
                  ) {
                    vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0['entries-added'] !== undefined) {
                    const _errs8 = errors;
                    if (!isInt64From0(data0['entries-added'], { instancePath: `${instancePath}/map/entries-added` })) {
                      vErrors = vErrors === null ? isInt64From0.errors : vErrors.concat(isInt64From0.errors);
                      errors = vErrors.length;
                    }
                    valid2 = _errs8 === errors;
                  } else {
                    valid2 = true;
                  }
                  if (valid2) {
                    if (data0['recorded-first-entry-id'] !== undefined) {
                      const _errs9 = errors;
                      if (
                        !isXaddBulk(data0['recorded-first-entry-id'], {
                          instancePath: `${instancePath}/map/recorded-first-entry-id`,
                        })
                      ) {
                        vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
                        errors = vErrors.length;
                      }
                      valid2 = _errs9 === errors;
                    } else {
                      valid2 = true;
                    }
                    if (valid2) {
                      if (data0.groups !== undefined) {
                        const _errs10 = errors;
                        if (!isIntegerFrom0(data0.groups, { instancePath: `${instancePath}/map/groups` })) {
                          vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                          errors = vErrors.length;
                        }
                        valid2 = _errs10 === errors;
                      } else {
                        valid2 = true;
                      }
                      if (valid2) {
                        if (data0['first-entry'] !== undefined) {
                          const _errs11 = errors;
                          if (
                            !isXinfoStreamChoice(data0['first-entry'], {
                              instancePath: `${instancePath}/map/first-entry`,
                            })
                          ) {
                            vErrors =
                              vErrors === null
                                ? isXinfoStreamChoice.errors
                                : vErrors.concat(isXinfoStreamChoice.errors);
                            errors = vErrors.length;
                          }
                          valid2 = _errs11 === errors;
                        } else {
                          valid2 = true;
                        }
                        if (valid2) {
                          if (data0['last-entry'] !== undefined) {
                            const _errs12 = errors;
                            if (
                              !isXinfoStreamChoice(data0['last-entry'], {
                                instancePath: `${instancePath}/map/last-entry`,
                              })
                            ) {
                              vErrors =
                                vErrors === null
                                  ? isXinfoStreamChoice.errors
                                  : vErrors.concat(isXinfoStreamChoice.errors);
                              errors = vErrors.length;
                            }
                            valid2 = _errs12 === errors;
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
        }
      }
    }
  } else {
    return fail(isXinfoStreamMap, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isXinfoStreamMap.errors = vErrors;
  return errors === 0;
}

function isInteger(data, { instancePath = '' } = {}) {
  if (!(typeof data.integer === 'number')) {
    return fail(isInteger, `${instancePath}/integer`, 'type', { type: 'number' });
  }
  return true;
}

function isXinfoStreamArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 4) {
      return fail(isXinfoStreamArray, `${instancePath}/array`, 'maxItems', { limit: 4 });
    } else {
      if (data0.length < 4) {
        return fail(isXinfoStreamArray, `${instancePath}/array`, 'minItems', { limit: 4 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isXaddBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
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
              if (!isInteger(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
            if (valid1) {
              if (len0 > 3) {
                const _errs5 = errors;
                if (!isInt64From0(data0[3], { instancePath: `${instancePath}/array/3` })) {
                  vErrors = vErrors === null ? isInt64From0.errors : vErrors.concat(isInt64From0.errors);
                  errors = vErrors.length;
                }
                valid1 = _errs5 === errors;
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isXinfoStreamArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXinfoStreamArray.errors = vErrors;
  return errors === 0;
}

function isXinfoStreamArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isXinfoStreamArray(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isXinfoStreamArray.errors : vErrors.concat(isXinfoStreamArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXinfoStreamArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXinfoStreamArray2.errors = vErrors;
  return errors === 0;
}

function isXinfoStreamArray3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isXinfoStreamArray3, `${instancePath}/array`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isXinfoStreamArray3, `${instancePath}/array`, 'minItems', { limit: 3 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isXaddBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isInteger(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isInt64From0(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isInt64From0.errors : vErrors.concat(isInt64From0.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
          }
        }
      }
    }
  } else {
    return fail(isXinfoStreamArray3, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXinfoStreamArray3.errors = vErrors;
  return errors === 0;
}

function isXinfoStreamArray4(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isXinfoStreamArray3(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isXinfoStreamArray3.errors : vErrors.concat(isXinfoStreamArray3.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXinfoStreamArray4, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXinfoStreamArray4.errors = vErrors;
  return errors === 0;
}

function isXinfoStreamMap2(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['name', 'seen-time', 'active-time', 'pel-count', 'pending']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isXinfoStreamMap2, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (
          !(
            key0 === 'name' ||
            key0 === 'seen-time' ||
            key0 === 'active-time' ||
            key0 === 'pel-count' ||
            key0 === 'pending'
          )
        ) {
          return fail(isXinfoStreamMap2, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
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
          if (data0['seen-time'] !== undefined) {
            const _errs4 = errors;
            if (!isInteger(data0['seen-time'], { instancePath: `${instancePath}/map/seen-time` })) {
              vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0['active-time'] !== undefined) {
              const _errs5 = errors;
              if (!isInteger(data0['active-time'], { instancePath: `${instancePath}/map/active-time` })) {
                vErrors = vErrors === null ? isInteger.errors : vErrors.concat(isInteger.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0['pel-count'] !== undefined) {
                const _errs6 = errors;
                if (!isIntegerFrom0(data0['pel-count'], { instancePath: `${instancePath}/map/pel-count` })) {
                  vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0.pending !== undefined) {
                  const _errs7 = errors;
                  if (!isXinfoStreamArray4(data0.pending, { instancePath: `${instancePath}/map/pending` })) {
                    vErrors =
                      vErrors === null ? isXinfoStreamArray4.errors : vErrors.concat(isXinfoStreamArray4.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isXinfoStreamMap2, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isXinfoStreamMap2.errors = vErrors;
  return errors === 0;
}

function isXinfoStreamArray5(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isXinfoStreamMap2(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isXinfoStreamMap2.errors : vErrors.concat(isXinfoStreamMap2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXinfoStreamArray5, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXinfoStreamArray5.errors = vErrors;
  return errors === 0;
}

function isXinfoStreamMap3(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of ['name', 'last-delivered-id', 'entries-read', 'lag', 'pel-count', 'pending', 'consumers']) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isXinfoStreamMap3, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (
          !(
            key0 === 'name' ||
            key0 === 'last-delivered-id' ||
            key0 === 'entries-read' ||
            key0 === 'lag' ||
            key0 === 'pel-count' ||
            key0 === 'pending' ||
            key0 === 'consumers'
          )
        ) {
          return fail(isXinfoStreamMap3, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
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
          if (data0['last-delivered-id'] !== undefined) {
            const _errs4 = errors;
            if (!isXaddBulk(data0['last-delivered-id'], { instancePath: `${instancePath}/map/last-delivered-id` })) {
              vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0['entries-read'] !== undefined) {
              const _errs5 = errors;
              if (!isXinfoGroupsChoice(data0['entries-read'], { instancePath: `${instancePath}/map/entries-read` })) {
                vErrors = vErrors === null ? isXinfoGroupsChoice.errors : vErrors.concat(isXinfoGroupsChoice.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0.lag !== undefined) {
                const _errs6 = errors;
                if (!isXinfoGroupsChoice(data0.lag, { instancePath: `${instancePath}/map/lag` })) {
                  vErrors = vErrors === null ? isXinfoGroupsChoice.errors : vErrors.concat(isXinfoGroupsChoice.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0['pel-count'] !== undefined) {
                  const _errs7 = errors;
                  if (!isIntegerFrom0(data0['pel-count'], { instancePath: `${instancePath}/map/pel-count` })) {
                    vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0.pending !== undefined) {
                    const _errs8 = errors;
                    if (!isXinfoStreamArray2(data0.pending, { instancePath: `${instancePath}/map/pending` })) {
                      vErrors =
                        vErrors === null ? isXinfoStreamArray2.errors : vErrors.concat(isXinfoStreamArray2.errors);
                      errors = vErrors.length;
                    }
                    valid2 = _errs8 === errors;
                  } else {
                    valid2 = true;
                  }
                  if (valid2) {
                    if (data0.consumers !== undefined) {
                      const _errs9 = errors;
                      if (!isXinfoStreamArray5(data0.consumers, { instancePath: `${instancePath}/map/consumers` })) {
                        vErrors =
                          vErrors === null ? isXinfoStreamArray5.errors : vErrors.concat(isXinfoStreamArray5.errors);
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
    return fail(isXinfoStreamMap3, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isXinfoStreamMap3.errors = vErrors;
  return errors === 0;
}

function isXinfoStreamArray6(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isXinfoStreamMap3(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isXinfoStreamMap3.errors : vErrors.concat(isXinfoStreamMap3.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXinfoStreamArray6, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXinfoStreamArray6.errors = vErrors;
  return errors === 0;
}

export function isXinfoStreamMap4(data, { instancePath = '' } = {}) {
  let valid2;
  let vErrors = null;
  let errors = 0;
  const data0 = data.map;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    let missing0;
    let valid1 = true;
    for (missing0 of [
      'length',
      'radix-tree-keys',
      'radix-tree-nodes',
      'last-generated-id',
      'max-deleted-entry-id',
      'entries-added',
      'recorded-first-entry-id',
      'entries',
      'groups',
    ]) {
      valid1 = data0[missing0] !== undefined;
      if (!valid1) {
        return fail(isXinfoStreamMap4, `${instancePath}/map`, 'required', { missingProperty: missing0 });
      }
    }
    if (valid1) {
      const _errs2 = errors;
      for (const key0 in data0) {
        if (!func1.call(schema34.properties.map.properties, key0)) {
          return fail(isXinfoStreamMap4, `${instancePath}/map`, 'additionalProperties', { additionalProperty: key0 });
        }
      }
      if (_errs2 === errors) {
        if (data0.length !== undefined) {
          const _errs3 = errors;
          if (!isIntegerFrom0(data0.length, { instancePath: `${instancePath}/map/length` })) {
            vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
            errors = vErrors.length;
          }
          valid2 = _errs3 === errors;
        } else {
          valid2 = true;
        }
        if (valid2) {
          if (data0['radix-tree-keys'] !== undefined) {
            const _errs4 = errors;
            if (!isIntegerFrom0(data0['radix-tree-keys'], { instancePath: `${instancePath}/map/radix-tree-keys` })) {
              vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
              errors = vErrors.length;
            }
            valid2 = _errs4 === errors;
          } else {
            valid2 = true;
          }
          if (valid2) {
            if (data0['radix-tree-nodes'] !== undefined) {
              const _errs5 = errors;
              if (
                !isIntegerFrom0(data0['radix-tree-nodes'], { instancePath: `${instancePath}/map/radix-tree-nodes` })
              ) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid2 = _errs5 === errors;
            } else {
              valid2 = true;
            }
            if (valid2) {
              if (data0['last-generated-id'] !== undefined) {
                const _errs6 = errors;
                if (
                  !isXaddBulk(data0['last-generated-id'], { instancePath: `${instancePath}/map/last-generated-id` })
                ) {
                  vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
                  errors = vErrors.length;
                }
                valid2 = _errs6 === errors;
              } else {
                valid2 = true;
              }
              if (valid2) {
                if (data0['max-deleted-entry-id'] !== undefined) {
                  const _errs7 = errors;
                  if (
                    !isXaddBulk(data0['max-deleted-entry-id'], {
                      instancePath: `${instancePath}/map/max-deleted-entry-id`,
                    })
                  ) {
                    vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
                    errors = vErrors.length;
                  }
                  valid2 = _errs7 === errors;
                } else {
                  valid2 = true;
                }
                if (valid2) {
                  if (data0['entries-added'] !== undefined) {
                    const _errs8 = errors;
                    if (!isInt64From0(data0['entries-added'], { instancePath: `${instancePath}/map/entries-added` })) {
                      vErrors = vErrors === null ? isInt64From0.errors : vErrors.concat(isInt64From0.errors);
                      errors = vErrors.length;
                    }
                    valid2 = _errs8 === errors;
                  } else {
                    valid2 = true;
                  }
                  if (valid2) {
                    if (data0['recorded-first-entry-id'] !== undefined) {
                      const _errs9 = errors;
                      if (
                        !isXaddBulk(data0['recorded-first-entry-id'], {
                          instancePath: `${instancePath}/map/recorded-first-entry-id`,
                        })
                      ) {
                        vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
                        errors = vErrors.length;
                      }
                      valid2 = _errs9 === errors;
                    } else {
                      valid2 = true;
                    }
                    if (valid2) {
                      if (data0.entries !== undefined) {
                        const _errs10 = errors;
                        if (!isXautoclaimArray3(data0.entries, { instancePath: `${instancePath}/map/entries` })) {
                          vErrors =
                            vErrors === null ? isXautoclaimArray3.errors : vErrors.concat(isXautoclaimArray3.errors);
                          errors = vErrors.length;
                        }
                        valid2 = _errs10 === errors;
                      } else {
                        valid2 = true;
                      }
                      if (valid2) {
                        if (data0.groups !== undefined) {
                          const _errs11 = errors;
                          if (!isXinfoStreamArray6(data0.groups, { instancePath: `${instancePath}/map/groups` })) {
                            vErrors =
                              vErrors === null
                                ? isXinfoStreamArray6.errors
                                : vErrors.concat(isXinfoStreamArray6.errors);
                            errors = vErrors.length;
                          }
                          valid2 = _errs11 === errors;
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
      }
    }
  } else {
    return fail(isXinfoStreamMap4, `${instancePath}/map`, 'type', { type: 'object' });
  }
  isXinfoStreamMap4.errors = vErrors;
  return errors === 0;
}

function isXpendingArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 4) {
      return fail(isXpendingArray, `${instancePath}/array`, 'maxItems', { limit: 4 });
    } else {
      if (data0.length < 4) {
        return fail(isXpendingArray, `${instancePath}/array`, 'minItems', { limit: 4 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isXaddBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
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
              if (!isIntegerFrom0(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
            if (valid1) {
              if (len0 > 3) {
                const _errs5 = errors;
                if (!isInt64From0(data0[3], { instancePath: `${instancePath}/array/3` })) {
                  vErrors = vErrors === null ? isInt64From0.errors : vErrors.concat(isInt64From0.errors);
                  errors = vErrors.length;
                }
                valid1 = _errs5 === errors;
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isXpendingArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXpendingArray.errors = vErrors;
  return errors === 0;
}

export function isXpendingArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isXpendingArray(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isXpendingArray.errors : vErrors.concat(isXpendingArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXpendingArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXpendingArray2.errors = vErrors;
  return errors === 0;
}

function isXpendingArray3(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isXpendingArray3, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isXpendingArray3, `${instancePath}/array`, 'minItems', { limit: 2 });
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
    return fail(isXpendingArray3, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXpendingArray3.errors = vErrors;
  return errors === 0;
}

function isXpendingArray4(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isXpendingArray4, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isXpendingArray3(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isXpendingArray3.errors : vErrors.concat(isXpendingArray3.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isXpendingArray4, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXpendingArray4.errors = vErrors;
  return errors === 0;
}

export function isXpendingArray5(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 4) {
      return fail(isXpendingArray5, `${instancePath}/array`, 'maxItems', { limit: 4 });
    } else {
      if (data0.length < 4) {
        return fail(isXpendingArray5, `${instancePath}/array`, 'minItems', { limit: 4 });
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
            if (!isXaddBulk(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isXaddBulk(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
            if (valid1) {
              if (len0 > 3) {
                const _errs5 = errors;
                if (!isXpendingArray4(data0[3], { instancePath: `${instancePath}/array/3` })) {
                  vErrors = vErrors === null ? isXpendingArray4.errors : vErrors.concat(isXpendingArray4.errors);
                  errors = vErrors.length;
                }
                valid1 = _errs5 === errors;
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isXpendingArray5, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXpendingArray5.errors = vErrors;
  return errors === 0;
}

export function isNullArray(data, { instancePath = '' } = {}) {
  if (typeof data.nullArray !== 'boolean') {
    return fail(isNullArray, `${instancePath}/nullArray`, 'type', { type: 'boolean' });
  }
  return true;
}

export function isXpendingArray6(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 4) {
      return fail(isXpendingArray6, `${instancePath}/array`, 'maxItems', { limit: 4 });
    } else {
      if (data0.length < 4) {
        return fail(isXpendingArray6, `${instancePath}/array`, 'minItems', { limit: 4 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isIntegerEqualTo0(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isIntegerEqualTo0.errors : vErrors.concat(isIntegerEqualTo0.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isNull(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isNull.errors : vErrors.concat(isNull.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isNull(data0[2], { instancePath: `${instancePath}/array/2` })) {
                vErrors = vErrors === null ? isNull.errors : vErrors.concat(isNull.errors);
                errors = vErrors.length;
              }
              valid1 = _errs4 === errors;
            }
            if (valid1) {
              if (len0 > 3) {
                const _errs5 = errors;
                if (!isNullArray(data0[3], { instancePath: `${instancePath}/array/3` })) {
                  vErrors = vErrors === null ? isNullArray.errors : vErrors.concat(isNullArray.errors);
                  errors = vErrors.length;
                }
                valid1 = _errs5 === errors;
              }
            }
          }
        }
      }
    }
  } else {
    return fail(isXpendingArray6, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXpendingArray6.errors = vErrors;
  return errors === 0;
}

function isXreadArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length < 1) {
      return fail(isXreadArray, `${instancePath}/array`, 'minItems', { limit: 1 });
    } else {
      valid1 = true;
      const len0 = data0.length;
      for (let i0 = 0; i0 < len0; i0++) {
        const _errs2 = errors;
        if (!isXautoclaimArray2(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
          vErrors = vErrors === null ? isXautoclaimArray2.errors : vErrors.concat(isXautoclaimArray2.errors);
          errors = vErrors.length;
        }
        valid1 = _errs2 === errors;
        if (!valid1) {
          break;
        }
      }
    }
  } else {
    return fail(isXreadArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXreadArray.errors = vErrors;
  return errors === 0;
}

export function isXreadPairedMap(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.pairedMap;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    for (const key0 in data0) {
      const _errs3 = errors;
      if (
        !isXreadArray(data0[key0], {
          instancePath: `${instancePath}/pairedMap/${key0.replace(/~/g, '~0').replace(/\//g, '~1')}`,
        })
      ) {
        vErrors = vErrors === null ? isXreadArray.errors : vErrors.concat(isXreadArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs3 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXreadPairedMap, `${instancePath}/pairedMap`, 'type', { type: 'object' });
  }
  isXreadPairedMap.errors = vErrors;
  return errors === 0;
}

function isXreadgroupChoice(data, { instancePath = '' } = {}) {
  let _valid0;
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = false;
  const _errs1 = errors;
  if (!isXautoclaimArray(data, { instancePath })) {
    vErrors = vErrors === null ? isXautoclaimArray.errors : vErrors.concat(isXautoclaimArray.errors);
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
    isXreadgroupChoice.errors = vErrors;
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
  isXreadgroupChoice.errors = vErrors;
  return errors === 0;
}

function isXreadgroupArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    if (data0.length > 2) {
      return fail(isXreadgroupArray, `${instancePath}/array`, 'maxItems', { limit: 2 });
    } else {
      if (data0.length < 2) {
        return fail(isXreadgroupArray, `${instancePath}/array`, 'minItems', { limit: 2 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isXaddBulk(data0[0], { instancePath: `${instancePath}/array/0` })) {
            vErrors = vErrors === null ? isXaddBulk.errors : vErrors.concat(isXaddBulk.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isXreadgroupChoice(data0[1], { instancePath: `${instancePath}/array/1` })) {
              vErrors = vErrors === null ? isXreadgroupChoice.errors : vErrors.concat(isXreadgroupChoice.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
        }
      }
    }
  } else {
    return fail(isXreadgroupArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXreadgroupArray.errors = vErrors;
  return errors === 0;
}

function isXreadgroupArray2(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isXreadgroupArray(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isXreadgroupArray.errors : vErrors.concat(isXreadgroupArray.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXreadgroupArray2, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isXreadgroupArray2.errors = vErrors;
  return errors === 0;
}

export function isXreadgroupPairedMap(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.pairedMap;
  if (data0 && typeof data0 === 'object' && !Array.isArray(data0)) {
    for (const key0 in data0) {
      const _errs3 = errors;
      if (
        !isXreadgroupArray2(data0[key0], {
          instancePath: `${instancePath}/pairedMap/${key0.replace(/~/g, '~0').replace(/\//g, '~1')}`,
        })
      ) {
        vErrors = vErrors === null ? isXreadgroupArray2.errors : vErrors.concat(isXreadgroupArray2.errors);
        errors = vErrors.length;
      }
      valid1 = _errs3 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isXreadgroupPairedMap, `${instancePath}/pairedMap`, 'type', { type: 'object' });
  }
  isXreadgroupPairedMap.errors = vErrors;
  return errors === 0;
}
