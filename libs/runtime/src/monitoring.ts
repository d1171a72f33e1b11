import { createServer } from 'node:http';
import { collectDefaultMetrics, type Registry } from 'prom-client';
import { listenOn } from './listen';
import { addressOf, type Settings } from './settings';
import { errorText } from './startup-error';

const PORT_SETTINGS = { api: 'METRICS_PORT', worker: 'WORKER_METRICS_PORT' };

export interface Monitored {
  app: keyof typeof PORT_SETTINGS;
  registry: Registry;
  /** Rejects, with the cause, while the process cannot do its work. */
  checkReady: () => Promise<void>;
}

async function answer(path: string, { registry, checkReady }: Monitored): Promise<[number, string]> {
  if (path === '/metrics') return [200, await registry.metrics()];
  if (path === '/readiness') await checkReady();
  else if (path !== '/liveness') return [404, 'Try /metrics, /readiness or /liveness.\n'];
  return [200, 'ok\n'];
}

/**
 * Serves metrics and probes, if a port is set for them, and resolves with the lines to announce. The port is
 * apart from the public one, so that a proxy never exposes it and a worker can have one too.
 */
export async function startMonitoring(settings: Settings, monitored: Monitored): Promise<string[]> {
  const { app, registry } = monitored;
  const [host, port] = [settings.metricsHost, settings.metricsPorts[app]];
  if (port === undefined) return [];
  collectDefaultMetrics({ register: registry });
  const server = createServer((request, response) => {
    void answer(request.url?.split('?')[0] ?? '', monitored)
      .catch((error: unknown): [number, string] => [503, `${errorText(error)}\n`])
      .then(([status, text]) =>
        response.writeHead(status, { 'Content-Type': registry.contentType }).end(text),
      );
  });
  const bound = await listenOn(server, { host, port }, { host: 'METRICS_HOST', port: PORT_SETTINGS[app] });
  return [`Metrics of the ${app} process: ${addressOf({ host, port: bound, publicUrl: undefined })}/metrics`];
}
