// Generated from commands/pubsub/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};

function isBulkEqualToPsubscribe(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isBulkEqualToPsubscribe, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if ('psubscribe' !== data0) {
    return fail(isBulkEqualToPsubscribe, `${instancePath}/bulk`, 'const', { allowedValue: 'psubscribe' });
  }
  return true;
}

function isBulk(data, { instancePath = '' } = {}) {
  if (typeof data.bulk !== 'string') {
    return fail(isBulk, `${instancePath}/bulk`, 'type', { type: 'string' });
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

export function isPsubscribePush(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.push;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isPsubscribePush, `${instancePath}/push`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isPsubscribePush, `${instancePath}/push`, 'minItems', { limit: 3 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulkEqualToPsubscribe(data0[0], { instancePath: `${instancePath}/push/0` })) {
            vErrors =
              vErrors === null ? isBulkEqualToPsubscribe.errors : vErrors.concat(isBulkEqualToPsubscribe.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isBulk(data0[1], { instancePath: `${instancePath}/push/1` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isIntegerFrom0(data0[2], { instancePath: `${instancePath}/push/2` })) {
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
    return fail(isPsubscribePush, `${instancePath}/push`, 'type', { type: 'array' });
  }
  isPsubscribePush.errors = vErrors;
  return errors === 0;
}

export function isPubsubChannelsArray(data, { instancePath = '' } = {}) {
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
    return fail(isPubsubChannelsArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isPubsubChannelsArray.errors = vErrors;
  return errors === 0;
}

function isStatus(data, { instancePath = '' } = {}) {
  if (typeof data.status !== 'string') {
    return fail(isStatus, `${instancePath}/status`, 'type', { type: 'string' });
  }
  return true;
}

export function isPubsubHelpArray(data, { instancePath = '' } = {}) {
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
    return fail(isPubsubHelpArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isPubsubHelpArray.errors = vErrors;
  return errors === 0;
}

function isPubsubNumsubChoice(data, { instancePath = '' } = {}) {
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
    if (!isIntegerFrom0(data, { instancePath })) {
      vErrors = vErrors === null ? isIntegerFrom0.errors : vErrors.concat(isIntegerFrom0.errors);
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
    isPubsubNumsubChoice.errors = vErrors;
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
  isPubsubNumsubChoice.errors = vErrors;
  return errors === 0;
}

export function isPubsubNumsubArray(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.array;
  if (Array.isArray(data0)) {
    valid1 = true;
    const len0 = data0.length;
    for (let i0 = 0; i0 < len0; i0++) {
      const _errs2 = errors;
      if (!isPubsubNumsubChoice(data0[i0], { instancePath: `${instancePath}/array/${i0}` })) {
        vErrors = vErrors === null ? isPubsubNumsubChoice.errors : vErrors.concat(isPubsubNumsubChoice.errors);
        errors = vErrors.length;
      }
      valid1 = _errs2 === errors;
      if (!valid1) {
        break;
      }
    }
  } else {
    return fail(isPubsubNumsubArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  isPubsubNumsubArray.errors = vErrors;
  return errors === 0;
}

function isBulkEqualToPunsubscribe(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isBulkEqualToPunsubscribe, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if ('punsubscribe' !== data0) {
    return fail(isBulkEqualToPunsubscribe, `${instancePath}/bulk`, 'const', { allowedValue: 'punsubscribe' });
  }
  return true;
}

function isNull(data, { instancePath = '' } = {}) {
  if (typeof data.null !== 'boolean') {
    return fail(isNull, `${instancePath}/null`, 'type', { type: 'boolean' });
  }
  return true;
}

function isPunsubscribeChoice(data, { instancePath = '' } = {}) {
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
    isPunsubscribeChoice.errors = vErrors;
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
  isPunsubscribeChoice.errors = vErrors;
  return errors === 0;
}

export function isPunsubscribePush(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.push;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isPunsubscribePush, `${instancePath}/push`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isPunsubscribePush, `${instancePath}/push`, 'minItems', { limit: 3 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulkEqualToPunsubscribe(data0[0], { instancePath: `${instancePath}/push/0` })) {
            vErrors =
              vErrors === null ? isBulkEqualToPunsubscribe.errors : vErrors.concat(isBulkEqualToPunsubscribe.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isPunsubscribeChoice(data0[1], { instancePath: `${instancePath}/push/1` })) {
              vErrors = vErrors === null ? isPunsubscribeChoice.errors : vErrors.concat(isPunsubscribeChoice.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isIntegerFrom0(data0[2], { instancePath: `${instancePath}/push/2` })) {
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
    return fail(isPunsubscribePush, `${instancePath}/push`, 'type', { type: 'array' });
  }
  isPunsubscribePush.errors = vErrors;
  return errors === 0;
}

function isBulkEqualToSsubscribe(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isBulkEqualToSsubscribe, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if ('ssubscribe' !== data0) {
    return fail(isBulkEqualToSsubscribe, `${instancePath}/bulk`, 'const', { allowedValue: 'ssubscribe' });
  }
  return true;
}

export function isSsubscribePush(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.push;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isSsubscribePush, `${instancePath}/push`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isSsubscribePush, `${instancePath}/push`, 'minItems', { limit: 3 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulkEqualToSsubscribe(data0[0], { instancePath: `${instancePath}/push/0` })) {
            vErrors =
              vErrors === null ? isBulkEqualToSsubscribe.errors : vErrors.concat(isBulkEqualToSsubscribe.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isBulk(data0[1], { instancePath: `${instancePath}/push/1` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isIntegerFrom0(data0[2], { instancePath: `${instancePath}/push/2` })) {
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
    return fail(isSsubscribePush, `${instancePath}/push`, 'type', { type: 'array' });
  }
  isSsubscribePush.errors = vErrors;
  return errors === 0;
}

function isBulkEqualToSubscribe(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isBulkEqualToSubscribe, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if ('subscribe' !== data0) {
    return fail(isBulkEqualToSubscribe, `${instancePath}/bulk`, 'const', { allowedValue: 'subscribe' });
  }
  return true;
}

export function isSubscribePush(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.push;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isSubscribePush, `${instancePath}/push`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isSubscribePush, `${instancePath}/push`, 'minItems', { limit: 3 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulkEqualToSubscribe(data0[0], { instancePath: `${instancePath}/push/0` })) {
            vErrors = vErrors === null ? isBulkEqualToSubscribe.errors : vErrors.concat(isBulkEqualToSubscribe.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isBulk(data0[1], { instancePath: `${instancePath}/push/1` })) {
              vErrors = vErrors === null ? isBulk.errors : vErrors.concat(isBulk.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isIntegerFrom0(data0[2], { instancePath: `${instancePath}/push/2` })) {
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
    return fail(isSubscribePush, `${instancePath}/push`, 'type', { type: 'array' });
  }
  isSubscribePush.errors = vErrors;
  return errors === 0;
}

function isBulkEqualToSunsubscribe(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isBulkEqualToSunsubscribe, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if ('sunsubscribe' !== data0) {
    return fail(isBulkEqualToSunsubscribe, `${instancePath}/bulk`, 'const', { allowedValue: 'sunsubscribe' });
  }
  return true;
}

export function isSunsubscribePush(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.push;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isSunsubscribePush, `${instancePath}/push`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isSunsubscribePush, `${instancePath}/push`, 'minItems', { limit: 3 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulkEqualToSunsubscribe(data0[0], { instancePath: `${instancePath}/push/0` })) {
            vErrors =
              vErrors === null ? isBulkEqualToSunsubscribe.errors : vErrors.concat(isBulkEqualToSunsubscribe.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isPunsubscribeChoice(data0[1], { instancePath: `${instancePath}/push/1` })) {
              vErrors = vErrors === null ? isPunsubscribeChoice.errors : vErrors.concat(isPunsubscribeChoice.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isIntegerFrom0(data0[2], { instancePath: `${instancePath}/push/2` })) {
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
    return fail(isSunsubscribePush, `${instancePath}/push`, 'type', { type: 'array' });
  }
  isSunsubscribePush.errors = vErrors;
  return errors === 0;
}

function isBulkEqualToUnsubscribe(data, { instancePath = '' } = {}) {
  const data0 = data.bulk;
  if (typeof data0 !== 'string') {
    return fail(isBulkEqualToUnsubscribe, `${instancePath}/bulk`, 'type', { type: 'string' });
  }
  if ('unsubscribe' !== data0) {
    return fail(isBulkEqualToUnsubscribe, `${instancePath}/bulk`, 'const', { allowedValue: 'unsubscribe' });
  }
  return true;
}

export function isUnsubscribePush(data, { instancePath = '' } = {}) {
  let valid1;
  let vErrors = null;
  let errors = 0;
  const data0 = data.push;
  if (Array.isArray(data0)) {
    if (data0.length > 3) {
      return fail(isUnsubscribePush, `${instancePath}/push`, 'maxItems', { limit: 3 });
    } else {
      if (data0.length < 3) {
        return fail(isUnsubscribePush, `${instancePath}/push`, 'minItems', { limit: 3 });
      } else {
        const len0 = data0.length;
        if (len0 > 0) {
          const _errs2 = errors;
          if (!isBulkEqualToUnsubscribe(data0[0], { instancePath: `${instancePath}/push/0` })) {
            vErrors =
              vErrors === null ? isBulkEqualToUnsubscribe.errors : vErrors.concat(isBulkEqualToUnsubscribe.errors);
            errors = vErrors.length;
          }
          valid1 = _errs2 === errors;
        }
        if (valid1) {
          if (len0 > 1) {
            const _errs3 = errors;
            if (!isPunsubscribeChoice(data0[1], { instancePath: `${instancePath}/push/1` })) {
              vErrors = vErrors === null ? isPunsubscribeChoice.errors : vErrors.concat(isPunsubscribeChoice.errors);
              errors = vErrors.length;
            }
            valid1 = _errs3 === errors;
          }
          if (valid1) {
            if (len0 > 2) {
              const _errs4 = errors;
              if (!isIntegerFrom0(data0[2], { instancePath: `${instancePath}/push/2` })) {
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
    return fail(isUnsubscribePush, `${instancePath}/push`, 'type', { type: 'array' });
  }
  isUnsubscribePush.errors = vErrors;
  return errors === 0;
}
