import type { Handler } from '../../engine/commands/handler.ts';
import { MapReply, ReplyError, Verbatim } from '../../resp/reply.ts';
import { diagnosis, graph } from './latency-text.ts';
import type { AdministrationServices } from './services.ts';

export const latencyLatest: Handler<'latency|latest', AdministrationServices> = (_context, _args, { diagnostics }) =>
  [...diagnostics.latency.events].map(([event, { samples, longest }]) => {
    const { second, milliseconds } = samples[samples.length - 1];
    return [event, second, milliseconds, longest];
  });

export const latencyHistory: Handler<'latency|history', AdministrationServices> = (_, { event }, { diagnostics }) =>
  diagnostics.latency.events.get(event)?.samples.map(({ second, milliseconds }) => [second, milliseconds]) ?? [];

export const latencyReset: Handler<'latency|reset', AdministrationServices> = (
  _,
  { events },
  { diagnostics: { latency } },
) => (events.length > 0 ? events : [...latency.events.keys()]).filter((event) => latency.events.delete(event)).length;

export const latencyGraph: Handler<'latency|graph', AdministrationServices> = ({ now }, { event }, { diagnostics }) => {
  const series = diagnostics.latency.events.get(event);
  if (series === undefined) throw new ReplyError(`ERR No samples available for event '${event}'`);
  return new Verbatim(graph(event, series, Math.floor(now / 1000)));
};

export const latencyDoctor: Handler<'latency|doctor', AdministrationServices> = ({ settings }, _, { diagnostics }) =>
  new Verbatim(diagnosis(diagnostics.latency.events, settings['latency-monitor-threshold']));

export const latencyHistogram: Handler<'latency|histogram', AdministrationServices> = (_, { names }, { commands }) => {
  const named = names.flatMap((name) => commands.named(name) ?? []);
  const chosen = names.length === 0 ? commands.all : named.flatMap((one) => [one, ...(one.subcommands?.values ?? [])]);
  return new MapReply(
    chosen.flatMap(({ name, histogram }) =>
      histogram === undefined
        ? []
        : [[name, { calls: histogram.count, histogram_usec: new MapReply(histogram.cumulative()) }] as const],
    ),
  );
};
