import type { RequestHandler } from 'express';
import { Histogram, type Registry } from 'prom-client';

/** Labels carry the route's pattern, never its ids, so they stay few and say nothing about a project. */
export function measureRequests(registry: Registry): RequestHandler {
  const durations = new Histogram({
    name: 'shijiryoku_request_seconds',
    help: 'Time to answer an HTTP request; event streams are left out',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.15, 0.25, 0.5, 1, 2.5, 10],
    registers: [registry],
  });
  return (request, response, next) => {
    const observe = durations.startTimer();
    response.once('finish', () => {
      const route = (request.route as { path: string } | undefined)?.path ?? 'other';
      if (!route.endsWith('/events')) observe({ method: request.method, route, status: response.statusCode });
    });
    next();
  };
}
