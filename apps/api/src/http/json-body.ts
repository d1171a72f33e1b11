import { isUtf8 } from 'node:buffer';
import { API_LIMITS } from '@shijiryoku/contracts';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { ApiError, invalidField } from './api-error';

// JavaScript and Prisma give these names a meaning of their own.
const RESERVED_KEYS = new Set(['__proto__', 'constructor', 'toJSON', 'toString', 'valueOf', '$type']);

const parseJson: RequestHandler = express.json({
  limit: API_LIMITS.bodyBytes,
  verify(_request, _response, bytes) {
    if (!isUtf8(bytes)) throw new Error('Not UTF-8');
  },
});

/** No body at all counts as `{}`. */
export async function readJsonBody(request: Request, response: Response): Promise<unknown> {
  if (request.is('json') === false && request.get('Content-Length') !== '0')
    throw new ApiError('unsupported-media-type');
  const failure = (await new Promise<unknown>((resolve) => void parseJson(request, response, resolve))) as
    { status?: number } | undefined;
  if (!failure) return request.body ?? {};
  if (failure.status === 413) throw new ApiError('body-too-large');
  throw new ApiError(failure.status === 415 ? 'unsupported-media-type' : 'malformed-body');
}

const isStorable = (text: string): boolean => text.isWellFormed() && !text.includes('\0');

/** Refuses what PostgreSQL cannot store or a recursive reader cannot walk, before anything else sees it. */
export function requireStorable(value: unknown, keys: string[] = []): void {
  if (typeof value === 'string' && !isStorable(value)) {
    throw invalidField(keys.join('.'), 'type', {
      ja: '保存できない文字(NUL、または対になっていないサロゲート)が含まれています。',
      en: 'The text holds a character that cannot be stored: NUL, or half of a surrogate pair.',
    });
  }
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw invalidField(keys.join('.'), 'range', {
      ja: '数値が大きすぎます。',
      en: 'The number is too large.',
    });
  }
  if (typeof value !== 'object' || value === null) return;
  if (keys.length >= API_LIMITS.bodyDepth) {
    throw invalidField(keys.join('.'), 'limit', {
      ja: `入れ子は ${API_LIMITS.bodyDepth} 段までです。`,
      en: `At most ${API_LIMITS.bodyDepth} levels of nesting are allowed.`,
    });
  }
  const entries = Object.entries(value);
  if (
    entries.some(([key]) => !isStorable(key) || key.length > API_LIMITS.nameLength || RESERVED_KEYS.has(key))
  ) {
    throw invalidField(keys.join('.'), 'unknown-field', {
      ja: '使えない項目名があります。',
      en: 'A field has a name that cannot be used.',
    });
  }
  for (const [key, item] of entries) requireStorable(item, [...keys, key]);
}
