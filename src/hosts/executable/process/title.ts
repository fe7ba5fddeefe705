import { basename } from 'node:path';
import type { Config } from '../../../core/config/config.ts';
import type { Settings } from '../../../core/config/settings.ts';
import { TITLE_FIELD } from '../../../core/config/syntax/strings.ts';
import type { Launch } from '../../../core/server/info/launch.ts';

/** Sets the title that `ps` shows, and keeps it current. */
export function followTitle(config: Config, launch: Launch): void {
  if (!config.settings['set-proc-title']) return;
  const update = (): void => setTitle(expand(config.settings, launch));
  for (const name of ['proc-title-template', 'port', 'tls-port', 'bind'] as const) config.onChange(name, update);
  update();
}

function expand(settings: Readonly<Settings>, { executable, configFile }: Launch): string {
  const { port, 'tls-port': tlsPort, bind, unixsocket } = settings;
  const fields: Readonly<Record<string, string | number>> = {
    title: basename(executable),
    'listen-addr': port || tlsPort ? `${bind[0] ?? '*'}:${port || tlsPort}` : `unixsocket:${unixsocket}`,
    'server-mode': settings['cluster-enabled'] ? '[cluster]' : '',
    'config-file': configFile ?? '-',
    port,
    'tls-port': tlsPort,
    unixsocket,
  };
  return settings['proc-title-template'].replace(TITLE_FIELD, (_, name: string) => String(fields[name] ?? '{')).trim();
}

/** A title cannot be longer than the command line. Half a port number would mislead, so whole words are left out. */
function setTitle(title: string): void {
  process.title = title;
  const lastSpace = title.lastIndexOf(' ', process.title.length);
  if (process.title !== title && lastSpace > 0) process.title = title.slice(0, lastSpace);
}
