import { type Argv, Bytes } from '../../bytes/bytes.ts';
import { arrayOf } from '../../bytes/lazy-list.ts';
import { findDirective } from '../../config/directives/index.ts';
import { isArrayReply, MapReply, type Reply, ReplyError, SetReply } from '../../resp/reply.ts';

const REDACTED = Bytes.from('(redacted)');
const LONGEST_DIRECTIVE_NAME = 64;
/** MIGRATE's options come later, but one that is misplaced still holds a password. */
const AFTER_MIGRATED_KEY = 4;
/** Settings of Valkey and Sentinel, whose traffic a proxy may record. */
const FOREIGN_SECRET = /^(primary(auth|user)|(auth|sentinel)-(pass|user))$/i;
const PASSWORD_HASH = /\b[0-9a-f]{64}\b/g;

/** The request with `(redacted)` for each password and user name. One that has none is returned itself. */
export function redactRequest(argv: Argv): Argv {
  const secrets = new Set(secretPositions(argv));
  return secrets.size === 0 ? argv : argv.map((word, index) => (secrets.has(index) ? REDACTED : word));
}

export type ReplyRedactor = (reply: Reply) => Reply;

/** For a request whose reply may hold a secret, the function that takes it out of the decoded reply. */
export function replyRedactor(argv: Argv): ReplyRedactor | undefined {
  if (isSubcommand(argv, 'ACL', 'GENPASS')) return (reply) => (reply instanceof Bytes ? REDACTED : reply);
  if (isSubcommand(argv, 'CONFIG', 'GET')) return redactSettings;
  if (isSubcommand(argv, 'SENTINEL', 'CONFIG') && argv.at(2)?.isToken('GET')) return redactSettings;
  if (isSubcommand(argv, 'ACL', 'LIST', 'GETUSER')) return (reply) => redactHashes(redactEcho(reply));
  return secretPositions(argv).length > 0 ? redactEcho : undefined;
}

/** It goes by the words alone, because a request that is refused, or unknown to this server, has secrets too. */
function secretPositions(argv: Argv): number[] {
  const [name] = argv;
  if (name.isToken('AUTH')) return positionsFrom(argv, 1);
  if (name.isToken('HELLO')) return helloSecrets(argv);
  if (name.isToken('MIGRATE')) return migrateSecrets(argv);
  if (isSubcommand(argv, 'CONFIG', 'SET') || isSubcommand(argv, 'SENTINEL', 'SET', 'CONFIG')) {
    return positionsFrom(argv, 3).filter((at) => isSensitive(argv[at - 1]));
  }
  return isSubcommand(argv, 'ACL', 'SETUSER', 'GETUSER', 'DELUSER') ? positionsFrom(argv, 2) : [];
}

function helloSecrets(argv: Argv): number[] {
  const secrets: number[] = [];
  for (let at = 1; at < argv.length; at++) {
    if (argv[at].isToken('AUTH')) secrets.push(++at, ++at);
    else if (argv[at].isToken('SETNAME')) at++;
  }
  return secrets;
}

function migrateSecrets(argv: Argv): number[] {
  const secrets: number[] = [];
  for (let at = AFTER_MIGRATED_KEY; at < argv.length && !argv[at].isToken('KEYS'); at++) {
    if (argv[at].isToken('AUTH')) secrets.push(++at);
    else if (argv[at].isToken('AUTH2')) secrets.push(++at, ++at);
  }
  return secrets;
}

function positionsFrom(argv: Argv, first: number): number[] {
  return [...argv.keys()].slice(first);
}

function isSubcommand(argv: Argv, container: string, ...subcommands: string[]): boolean {
  return argv[0].isToken(container) && argv.length > 1 && subcommands.some((name) => argv[1].isToken(name));
}

function isSensitive(name: Reply): boolean {
  if (!(name instanceof Bytes) || name.length > LONGEST_DIRECTIVE_NAME) return false;
  return FOREIGN_SECRET.test(name.toString()) || findDirective(name.toString())?.directive.sensitive === true;
}

function redactSettings(reply: Reply): Reply {
  if (reply instanceof MapReply) {
    return new MapReply(arrayOf(reply.pairs).map(([name, value]) => [name, isSensitive(name) ? REDACTED : value]));
  }
  if (!isArrayReply(reply)) return reply;
  return reply.map((item, at) => (at % 2 === 1 && isSensitive(reply[at - 1]) ? REDACTED : item));
}

/** A password's hash is unsalted, and so gives a weak one away. Zeros keep the form that a schema may ask for. */
function redactHashes(reply: Reply): Reply {
  if (reply instanceof Bytes) return reply.toString().replace(PASSWORD_HASH, (hash) => '0'.repeat(hash.length));
  if (reply instanceof MapReply)
    return new MapReply(arrayOf(reply.pairs).map(([name, value]) => [name, redactHashes(value)]));
  if (reply instanceof SetReply) return new SetReply(arrayOf(reply.items).map(redactHashes));
  return isArrayReply(reply) ? reply.map(redactHashes) : reply;
}

/** An error that repeats a client's words puts them in quotes. */
function redactEcho(reply: Reply): Reply {
  return reply instanceof ReplyError ? new ReplyError(reply.text.replace(/'.*/s, REDACTED.toString())) : reply;
}
