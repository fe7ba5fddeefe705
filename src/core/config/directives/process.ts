import { HIDDEN, IMMUTABLE, noEffect, working } from '../directive.ts';
import { oneOf, yesNo } from '../syntax/choices.ts';
import { oomScores } from '../syntax/lists.ts';
import { clamped, integer, NATURAL_INT, NATURAL_LONG } from '../syntax/numbers.ts';
import { checkTitleTemplate, directory, startupPath, text } from '../syntax/strings.ts';

export const PROCESS = {
  ...working({
    dir: directory({ protected: true, afterLoading: true }),
    daemonize: yesNo(false, IMMUTABLE),
    supervised: oneOf('no', ['upstart', 'systemd', 'auto', 'no'], IMMUTABLE),
    'set-proc-title': yesNo(true, IMMUTABLE),
    'proc-title-template': text('{title} {listen-addr} {server-mode}', {}, checkTitleTemplate),
    'oom-score-adj': oneOf('no', ['no', 'yes', 'relative', 'absolute'], {}, { relative: 'yes' }),
    'oom-score-adj-values': oomScores([0, 200, 800]),
    pidfile: startupPath(),
    'shutdown-timeout': integer(10, NATURAL_INT),
    hz: clamped(integer(10, NATURAL_INT), 1, 500),
    'busy-reply-threshold': integer(5000, NATURAL_LONG, { alias: 'lua-time-limit' }),
  }),
  ...noEffect({
    'dynamic-hz': yesNo(true),
    'locale-collate': text(''),
    'disable-thp': yesNo(true, IMMUTABLE),
    'server-cpulist': text('', { alias: 'server_cpulist', immutable: true }),
    'bio-cpulist': text('', { alias: 'bio_cpulist', immutable: true }),
    'aof-rewrite-cpulist': text('', { alias: 'aof_rewrite_cpulist', immutable: true }),
    'bgsave-cpulist': text('', { alias: 'bgsave_cpulist', immutable: true }),
    'use-exit-on-panic': yesNo(false, HIDDEN),
    'watchdog-period': integer(0, NATURAL_INT, HIDDEN),
  }),
};
