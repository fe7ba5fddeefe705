import type { Uint64 } from '../../arguments/unsigned.ts';
import { bad } from './errors.ts';

// A module type's ID: nine letters of six bits each, then ten bits of version.
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const NAME_LENGTH = 9;

export function refuseModuleData(id: Uint64): never {
  const letters = Array.from(
    { length: NAME_LENGTH },
    (_, at) => LETTERS[Number((BigInt(id) >> BigInt(58 - at * 6)) & 63n)],
  );
  return bad(`it holds data of the module type '${letters.join('')}', which is not loaded`);
}
