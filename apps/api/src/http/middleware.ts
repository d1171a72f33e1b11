import { randomUUID } from 'node:crypto';
import { basename, join, sep } from 'node:path';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { API_PREFIX } from '@shijiryoku/contracts';
import type { Logger, Settings } from '@shijiryoku/runtime';
import compression from 'compression';
import express, { type Request, type RequestHandler, type Response } from 'express';
import helmet from 'helmet';
import { pinoHttp } from 'pino-http';
import { KEEP_FOR_GOOD, withoutHash } from './built-files';
import { QUICK_COMPRESSION, sendJson } from './packed-answers';
import { packedScripts } from './packed-scripts';
import { projectScripts } from './project-scripts';

function requestLog(logger: Logger): RequestHandler {
  return pinoHttp<Request, Response>({
    logger,
    genReqId(request, response) {
      const given = request.get('X-Request-Id');
      const id = given && /^[\w-]{1,64}$/.test(given) ? given : randomUUID();
      response.setHeader('X-Request-Id', id);
      return id;
    },
    quietReqLogger: true,
    wrapSerializers: false,
    // No headers and no query: they hold cookies, tokens and what people search for.
    serializers: {
      req: ({ method, originalUrl, ip }: Request) => ({ method, path: originalUrl.split('?')[0], ip }),
      res: ({ statusCode }: Response) => ({ statusCode }),
    },
  });
}

/** Nothing here upgrades requests or needs a secure context unless the address is https. */
function securityHeaders(secure: boolean): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'"],
        // Angular adds style elements, and KaTeX places each glyph with a style attribute.
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        fontSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'self'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    strictTransportSecurity: secure && { includeSubDomains: false },
    crossOriginOpenerPolicy: secure,
    originAgentCluster: secure,
    xFrameOptions: { action: 'deny' },
  });
}

function webApp(root: string): RequestHandler {
  const files = express.static(root, {
    setHeaders(response, path) {
      const lasting = withoutHash(basename(path)) && !path.includes(`${sep}assets${sep}`);
      response.setHeader('Cache-Control', lasting ? KEEP_FOR_GOOD : 'no-cache');
    },
  });
  return (request, response, next) => {
    if (/^\/api(\/|$)/.test(request.path)) {
      next();
      return;
    }
    // A missing script must stay a 404, or the browser would try to run the page.
    if (!/\.\w+$/.test(request.path) && request.method === 'GET') request.url = '/index.html';
    files(request, response, next);
  };
}

export function useMiddleware(app: NestExpressApplication, settings: Settings, logger: Logger): void {
  app.set('trust proxy', settings.trustedProxies);
  app.set('etag', false);
  app.getHttpAdapter().getInstance().response.json = sendJson;
  app.use(
    requestLog(logger),
    securityHeaders(settings.publicUrl?.startsWith('https:') ?? false),
    compression(QUICK_COMPRESSION),
  );
  app.use(API_PREFIX, ((_request, response, next) => {
    response.setHeader('Cache-Control', 'no-store');
    next();
  }) satisfies RequestHandler);
  const webRoot = join(settings.appsDir, 'web/browser');
  app.use(packedScripts(webRoot), projectScripts(webRoot), webApp(webRoot));
}
