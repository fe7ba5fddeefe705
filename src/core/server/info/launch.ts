import { textToBinary } from '../../bytes/bytes.ts';
import type { Settings } from '../../config/settings.ts';
import type { ProcessFacts } from '../../platform/process-facts.ts';
import type { InfoReport } from './report.ts';

/** How a server that has a process of its own was started. */
export interface Launch {
  readonly executable: string;
  readonly configFile: string | undefined;
  readonly supervisor: 'no' | 'systemd' | 'upstart';
}

/** The parts of INFO that say how the server was started, and where it listens. */
export function reportLaunch(
  report: InfoReport,
  settings: Readonly<Settings>,
  launch: Launch | undefined,
  facts: ProcessFacts,
): void {
  report.add('Server', () => {
    const { bind, port, unixsocket, 'tls-port': tlsPort } = settings;
    const addresses = bind.map((address) => `,bind=${textToBinary(address)}`).join('');
    return {
      process_supervised: launch?.supervisor ?? 'no',
      executable: textToBinary(launch?.executable ?? facts.executable),
      config_file: textToBinary(launch?.configFile ?? ''),
      ...(port !== 0 && { listener0: `name=tcp${addresses},port=${port}` }),
      ...(unixsocket !== '' && { listener1: `name=unix,bind=${textToBinary(unixsocket)}` }),
      ...(tlsPort !== 0 && { listener2: `name=tls${addresses},port=${tlsPort}` }),
    };
  });
}
