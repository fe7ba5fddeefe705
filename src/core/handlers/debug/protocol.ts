import type { Client } from '../../engine/clients/client.ts';
import {
  Attributed,
  BigNumber,
  Double,
  MapReply,
  Push,
  type Reply,
  ReplyError,
  SetReply,
  Verbatim,
} from '../../resp/reply.ts';
import type { DebugSubcommand } from '../../server/debug-subcommand.ts';

/** The test suites of client libraries expect exactly these values. */
const SAMPLES = new Map<string, (client: Client) => Reply>([
  ['string', () => 'Hello World'],
  ['integer', () => 12345],
  ['double', () => new Double('3.141')],
  ['bignum', () => new BigNumber('1234567999999999999999999999999999999')],
  ['null', () => null],
  ['array', () => [0, 1, 2]],
  ['set', () => new SetReply([0, 1, 2])],
  ['map', () => new MapReply([0, 1, 2].map((key) => [key, key === 1]))],
  ['attrib', () => new Attributed([['key-popularity', ['key:123', 90]]], 'Some real reply following the attribute')],
  ['push', pushSample],
  ['verbatim', () => new Verbatim('This is a verbatim\nstring')],
  ['true', () => true],
  ['false', () => false],
]);

export const PROTOCOL_SUBCOMMANDS: readonly DebugSubcommand[] = [
  {
    usage: 'ERROR <text>',
    summary: 'Answers with that error.',
    run(_, [text]) {
      throw new ReplyError(text.toString());
    },
  },
  {
    usage: 'PROTOCOL <type>',
    summary: 'Answers with a sample of a RESP3 type.',
    run({ client }, [type]) {
      const sample = SAMPLES.get(type.toString().toLowerCase());
      if (sample !== undefined) return sample(client);
      throw new ReplyError(
        `ERR Wrong protocol type name. Please use one of the following: ${[...SAMPLES.keys()].join('|')}`,
      );
    },
  },
];

function pushSample(client: Client): Reply {
  if (client.protocol === 2) throw new ReplyError('ERR RESP2 is not supported by this command');
  client.push(new Push(['server-cpu-usage', 42]));
  return 'Some real reply following the push reply';
}
