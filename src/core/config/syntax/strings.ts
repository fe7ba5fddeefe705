import { binaryToText, textToBinary } from '../../bytes/bytes.ts';
import type { FileSystem } from '../../files/file-system.ts';
import { systemErrorText } from '../../text/system-error.ts';
import { BadValue, type DirectiveSyntax, type DirectiveTraits, type DirectiveValue } from '../directive.ts';
import { quotedWord } from './words.ts';

type Text = DirectiveSyntax<string, string>;

/** Returns the cause if the binary string is not allowed. */
type Check = (word: string) => string | undefined;

/** Unicode text. It ends at a NUL, as in Redis. */
export function text(initial: string, traits?: DirectiveTraits, check?: Check): Text {
  return {
    ...traits,
    initial: { value: initial, text: initial },
    accepts: 'text',
    write: writeQuoted,
    parse([whole]) {
      const word = beforeNul(whole);
      const cause = check?.(word);
      if (cause !== undefined) throw new BadValue(cause);
      return { value: binaryToText(word), text: word };
    },
  };
}

/** Any bytes, kept as a binary string. */
export function password(): Text {
  return {
    sensitive: true,
    accepts: 'any bytes',
    write: writeQuoted,
    initial: { value: '', text: '' },
    parse: ([word]) => ({ value: word, text: word }),
  };
}

/** A file that is named at start. Its value is an absolute path, or empty for none. */
export function startupPath(traits?: DirectiveTraits): Text {
  return { ...text('', traits, checkUtf8), accepts: 'path', immutable: true, relativeToDir: true };
}

/** A file or folder that is read when the directive is set. A relative path is the reader's to resolve. */
export function reloadedPath(): Text {
  return { ...text('', { reloads: true }, checkUtf8), accepts: 'path' };
}

/** For `dir`. It does not change the working directory, because several servers may share one process. */
export function directory(traits?: DirectiveTraits): Text {
  return {
    ...traits,
    initial: { value: '.', text: '.' },
    accepts: 'path of a folder',
    write: writeQuoted,
    parse: ([word], { previous, fileSystem }) => enterDirectory(fileSystem, previous, binaryToText(beforeNul(word))),
  };
}

export function enterDirectory(fileSystem: FileSystem, from: string, path: string): DirectiveValue<string> {
  const { isAbsolute, sep } = fileSystem.paths;
  try {
    // Joined, not resolved: `link/..` is for the file system to follow.
    const value = fileSystem.realPath(path === '' || isAbsolute(path) ? path : from + sep + path);
    if (fileSystem.status(value)?.kind !== 'folder') throw new BadValue('Not a directory');
    fileSystem.checkFolderAccess(value);
    return { value, text: textToBinary(value) };
  } catch (error) {
    throw new BadValue(systemErrorText(error));
  }
}

function writeQuoted({ text }: DirectiveValue<string>): string[] {
  return [quotedWord(text)];
}

/** Node would replace the invalid bytes, and so open a file of another name. */
function checkUtf8(word: string): string | undefined {
  return textToBinary(binaryToText(word)) === word ? undefined : 'The path is not valid UTF-8; save the file as UTF-8';
}

export function beforeNul(word: string): string {
  return word.split('\0', 1)[0];
}

export function notAPath(name: string, kind: 'filename' | 'dirname'): Check {
  return (word) => (/[/\\]/.test(word) ? `${name} can't be a path, just a ${kind}` : undefined);
}

export function notEmptyOrAPath(name: string, kind: 'filename' | 'dirname'): Check {
  return (word) => (word === '' ? `${name} can't be empty` : notAPath(name, kind)(word));
}

export function checkHostname(word: string): string | undefined {
  if (word.length >= 256) return 'Hostnames must be less than 256 characters';
  return /^[a-z0-9.-]*$/i.test(word)
    ? undefined
    : 'Hostnames may only contain alphanumeric characters, hyphens or dots';
}

/** It has to fit a packet of the cluster bus, and a field of nodes.conf. */
export function checkAnnouncedAddress(word: string): string | undefined {
  return /^[\w.:%-]{0,45}$/.test(word)
    ? undefined
    : 'argument must be an address or a hostname of at most 45 characters';
}

export function checkNodeName(word: string): string | undefined {
  return /[!#$%&()*+:;<>?@[\]^{|}~]/.test(word) ? 'Announced human node name contained invalid character' : undefined;
}

export const TITLE_FIELD: RegExp = /\{\{|\{(title|listen-addr|server-mode|config-file|port|tls-port|unixsocket)\}/g;

export function checkTitleTemplate(word: string): string | undefined {
  // Redis refuses a template that has only spaces and fields that can be empty.
  const valid = word.replace(/\{(title|server-mode)\}| /g, '') !== '' && !word.replace(TITLE_FIELD, ' ').includes('{');
  return valid ? undefined : 'template format is invalid or contains unknown variables';
}
