import type { ApiErrorBody, ErrorCode } from '@shijiryoku/contracts';
import { type Bilingual, fieldError, type FieldErrorCode } from '@shijiryoku/geotech';
import { ERROR_TEXTS } from './error-texts';

export class ApiError extends Error {
  readonly status: number;
  readonly body: ApiErrorBody;

  constructor(code: ErrorCode, details: Pick<ApiErrorBody, 'errors' | 'current' | 'stations'> = {}) {
    const [status, message, messageJa] = ERROR_TEXTS[code];
    super(message);
    this.status = status;
    this.body = { code, message, messageJa, ...details };
  }
}

export function invalidField(path: string, code: FieldErrorCode, text: Bilingual): ApiError {
  return new ApiError('invalid-request', { errors: [fieldError(path, code, text)] });
}

/** For an id in a body that names nothing, or something in another project. */
export function unknownId(path: string): ApiError {
  return invalidField(path, 'choice', {
    ja: '指定されたものが見つからないか、保管済みです。別のものを選んでください。',
    en: 'What is named here does not exist or has been put away. Choose another.',
  });
}

export function found<T>(record: T | null | undefined): T {
  if (record === null || record === undefined) throw new ApiError('not-found');
  return record;
}

/** Refuses the request if any station is in the list, naming them. */
export function refuseStations(
  code: ErrorCode,
  stations: { id: string; name: string }[],
  details: Pick<ApiErrorBody, 'errors' | 'current'> = {},
): void {
  if (stations.length > 0)
    throw new ApiError(code, { ...details, stations: stations.map(({ id, name }) => ({ id, name })) });
}
