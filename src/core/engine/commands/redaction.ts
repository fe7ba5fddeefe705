import { SECRET_RULES } from '../../../../generated/secrets.ts';
import { type Argv, Bytes } from '../../bytes/bytes.ts';
import { arrayOf } from '../../bytes/lazy-list.ts';
import { findDirective } from '../../config/directives/index.ts';
import { isArrayReply, MapReply, type Reply, ReplyError, SetReply } from '../../resp/reply.ts';
import { FOREIGN_SECRET_SETTING, foreignSecretRule } from './foreign-secrets.ts';
import { walkOptions } from './option-walker.ts';
import { RequestIndex } from './request-index.ts';
import type { SecretReply, SecretRule } from './secret-rule.ts';

const REDACTED = Bytes.from('(redacted)');
const LONGEST_DIRECTIVE_NAME = 64;
const PASSWORD_HASH = /\b[0-9a-f]{64}\b/g;

export type ReplyRedactor = (reply: Reply) => Reply;

const REPLY_REDACTORS: Readonly<Record<SecretReply, ReplyRedactor>> = {
  whole: (reply) => (reply instanceof Bytes ? REDACTED : reply),
  settings: redactSettings,
  'password-hashes': (reply) => redactHashes(redactEcho(reply)),
};

// It goes by the words alone, because a request that is refused, or that this server does not know, has secrets too.
const RULES = new RequestIndex<SecretRule>(SECRET_RULES);

/** The request with `(redacted)` for each password and user name. One that has none is returned itself. */
export function redactRequest(argv: Argv): Argv {
  const secrets = secretPositions(ruleFor(argv), argv);
  if (secrets.length === 0) return argv;
  const redacted = [...argv];
  for (const at of secrets) if (at < argv.length) redacted[at] = REDACTED;
  return redacted;
}

/** For a request whose reply may hold a secret, the function that takes it out of the decoded reply. */
export function replyRedactor(argv: Argv): ReplyRedactor | undefined {
  const rule = ruleFor(argv);
  if (rule?.reply !== undefined) return REPLY_REDACTORS[rule.reply];
  return secretPositions(rule, argv).length > 0 ? redactEcho : undefined;
}

function ruleFor(argv: Argv): SecretRule | undefined {
  return RULES.find(argv) ?? foreignSecretRule(argv);
}

/** An option that is cut short has positions beyond the end of the request. */
function secretPositions(rule: SecretRule | undefined, argv: Argv): number[] {
  const request = rule?.request;
  if (request === undefined) return [];
  if (request.kind === 'options') {
    return walkOptions(argv, request.from, request.options).flatMap(({ index, option }) =>
      option?.isSecret ? Array.from({ length: option.valueCount }, (_, offset) => index + 1 + offset) : [],
    );
  }
  const positions = [...argv.keys()].slice(request.from);
  // Any word may be a directive's name, because a word too many or too few shifts the pairs.
  return request.kind === 'words' ? positions : positions.slice(1).filter((at) => isSensitive(argv[at - 1]));
}

function isSensitive(name: Reply): boolean {
  if (!(name instanceof Bytes) || name.length > LONGEST_DIRECTIVE_NAME) return false;
  return FOREIGN_SECRET_SETTING.test(name.toString()) || findDirective(name.toString())?.directive.sensitive === true;
}

function redactSettings(reply: Reply): Reply {
  if (reply instanceof MapReply) {
    return new MapReply(arrayOf(reply.pairs).map(([name, value]) => [name, isSensitive(name) ? REDACTED : value]));
  }
  if (!isArrayReply(reply)) return reply;
  return reply.map((item, at) => (at % 2 === 1 && isSensitive(reply[at - 1]) ? REDACTED : item));
}

/**
 * A password's hash is unsalted, so it gives a weak password away. It becomes zeros, which still fit the reply schema.
 */
function redactHashes(reply: Reply): Reply {
  if (reply instanceof Bytes) return reply.toString().replace(PASSWORD_HASH, (hash) => '0'.repeat(hash.length));
  if (reply instanceof MapReply)
    return new MapReply(arrayOf(reply.pairs).map(([name, value]) => [name, redactHashes(value)]));
  if (reply instanceof SetReply) return new SetReply(arrayOf(reply.items).map(redactHashes));
  return isArrayReply(reply) ? reply.map(redactHashes) : reply;
}

/** Cuts an error at its first quote, because that is how errors repeat a client's words. */
function redactEcho(reply: Reply): Reply {
  return reply instanceof ReplyError ? new ReplyError(reply.text.replace(/'.*/s, REDACTED.toString())) : reply;
}
