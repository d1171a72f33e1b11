import { type Logger, pino } from 'pino';
import type { Settings } from './settings';

export type { Logger };

/** Drivers hang their connection, password included, or a query's values on an error: log neither. */
function describeError(error: unknown): object {
  return error instanceof Error
    ? { type: error.name, message: error.message, stack: error.stack }
    : { message: String(error) };
}

/** JSON lines on stderr; stdout is kept for the address and the set-up link. */
export function createLogger(name: string, { logLevel }: Pick<Settings, 'logLevel'>): Logger {
  return pino({ name, level: logLevel, serializers: { err: describeError } }, process.stderr);
}
