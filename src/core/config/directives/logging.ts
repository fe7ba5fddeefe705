import { INT64_MAX } from '../../numbers/integer.ts';
import { HIDDEN, IMMUTABLE, noEffect, notBuilt, working } from '../directive.ts';
import { LOG_LEVELS } from '../log-level.ts';
import { oneOf, yesNo } from '../syntax/choices.ts';
import { percentiles } from '../syntax/lists.ts';
import { integer, NATURAL_LONG } from '../syntax/numbers.ts';
import { startupPath, text } from '../syntax/strings.ts';

export const LOGGING = {
  ...working({
    loglevel: oneOf('notice', [...LOG_LEVELS, 'nothing']),
    logfile: startupPath(),
    'req-res-logfile': startupPath(HIDDEN),
    'command-docs-reply-schema': yesNo(false, { ...HIDDEN, ...IMMUTABLE }),
  }),

  ...notBuilt('filtering the log', { 'hide-user-data-from-log': yesNo(false) }),
  ...working({
    'slowlog-log-slower-than': integer(10000, [-1, INT64_MAX]),
    'slowlog-max-len': integer(128, NATURAL_LONG),
    'latency-monitor-threshold': integer(0, NATURAL_LONG),
    'latency-tracking': yesNo(true),
    'latency-tracking-info-percentiles': percentiles([50, 99, 99.9]),
  }),
  ...noEffect({
    'syslog-enabled': yesNo(false, IMMUTABLE),
    'syslog-ident': text('redis', IMMUTABLE),
    'syslog-facility': oneOf(
      'local0',
      ['user', 'local0', 'local1', 'local2', 'local3', 'local4', 'local5', 'local6', 'local7'],
      IMMUTABLE,
    ),
    'always-show-logo': yesNo(false, IMMUTABLE),
    'ignore-warnings': text(''),
    'crash-log-enabled': yesNo(true),
    'crash-memcheck-enabled': yesNo(true),
  }),
};
