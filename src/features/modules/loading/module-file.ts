import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { FileSystem } from '../../../core/files/file-system.ts';
import { readFile } from '../../../core/files/whole-files.ts';
import type { Platform } from '../../../core/platform/platform.ts';
import { decodeTextFile } from '../../../core/text/decode-file.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { API_VERSION, BANNER_PATTERN, type BuiltModule, MODULE_NAME } from './built.ts';

const MAX_FILE_MIB = 64;
/** How ELF, Mach-O and Windows libraries start, in hexadecimal. */
const NATIVE_MAGIC = /^(7f454c46|feedfac[ef]|c[ef]faedfe|cafebabe|4d5a)/;
const NATIVE_NAME = /\.(so(\.\d+)*|dylib|dll)$/i;
const NATIVE =
  'it is a native library, and modules in C are not supported: a kvforge module is JavaScript or TypeScript';
const BUILD_IT = "run 'kvforge build' on the module's folder, and load the file whose path it prints";

/** The file is not there, or cannot be read. */
export class UnreadableModuleFile extends Error {}

/** Runs a built file, and returns the module that it defines. For its code, `globals` hide the real ones. */
export function evaluateModuleFile(
  { fileSystem, modules }: Pick<Platform, 'fileSystem' | 'modules'>,
  path: string,
  globals: Readonly<Record<string, unknown>> = {},
): BuiltModule {
  return asModule(modules.evaluate(readSource(fileSystem, path), path, globals));
}

/** Takes a module, or the exports of a file that has one as its default. */
export function asModule(value: unknown): BuiltModule {
  const found: Partial<BuiltModule> | undefined = Object(value).default ?? value;
  if (typeof found?.apiVersion !== 'number') throw new Error('its default export is not the result of defineModule');
  requireKnownVersion(found.apiVersion);
  if (!isWhole(found)) throw new Error(`it is damaged: ${BUILD_IT}`);
  return found;
}

function isWhole(found: Partial<BuiltModule>): found is BuiltModule {
  const { name, version, commands, setup } = found;
  const hasName = typeof name === 'string' && MODULE_NAME.test(name);
  return hasName && Number.isSafeInteger(version) && Array.isArray(commands) && typeof setup === 'function';
}

function readSource(fileSystem: FileSystem, path: string): string {
  const content = readContent(fileSystem, path);
  if (NATIVE_MAGIC.test(content.toString('hex', 0, 4))) throw new Error(NATIVE);
  const source = decodeTextFile(content).toString('utf8');
  const version = BANNER_PATTERN.exec(source)?.[1];
  if (version === undefined) throw new Error(NATIVE_NAME.test(path) ? NATIVE : `it is not a built module: ${BUILD_IT}`);
  requireKnownVersion(Number(version));
  return source;
}

function readContent(fileSystem: FileSystem, path: string): Buffer {
  let cause: string;
  try {
    const status = fileSystem.status(path);
    // If there is no such file, reading it gives the system's own error.
    if (status === undefined || (status.kind === 'file' && status.size <= MAX_FILE_MIB * 2 ** 20)) {
      return readFile(fileSystem, path, MAX_FILE_MIB);
    }
    if (status.kind === 'file') cause = `it is larger than ${MAX_FILE_MIB} MiB`;
    else cause = status.kind === 'folder' ? `it is a folder: ${BUILD_IT}` : 'it is not a regular file';
  } catch (error) {
    throw new UnreadableModuleFile(
      systemErrorText(error) + (NATIVE_NAME.test(path) ? '; and modules in C are not supported' : ''),
    );
  }
  throw new Error(cause);
}

function requireKnownVersion(version: number): void {
  if (version >= 1 && version <= API_VERSION) return;
  throw new Error(`it needs version ${version} of the module API, and this server has version ${API_VERSION}`);
}
