// Generated from commands/transactions/ by `make generate`. Do not edit.

const fail = (shape, instancePath, keyword, params) => {
  shape.errors = [{ instancePath, keyword, params }];
  return false;
};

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

export function isExecArray(data, { instancePath = '' } = {}) {
  if (!Array.isArray(data.array)) {
    return fail(isExecArray, `${instancePath}/array`, 'type', { type: 'array' });
  }
  return true;
}

export function isNullArray(data, { instancePath = '' } = {}) {
  if (typeof data.nullArray !== 'boolean') {
    return fail(isNullArray, `${instancePath}/nullArray`, 'type', { type: 'boolean' });
  }
  return true;
}
