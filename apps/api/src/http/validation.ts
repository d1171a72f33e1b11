import { type FieldError, fieldError, type FieldErrorCode } from '@shijiryoku/geotech';
import * as z from 'zod';
import { ApiError } from './api-error';
import { requireStorable } from './json-body';

const MOST_ERRORS = 50;
const MOST_CHARACTERS = 300;
const LOCALES = { en: z.locales.en().localeError, ja: z.locales.ja().localeError };
const MISSING = { en: 'This is required.', ja: '入力してください。' };

const CODES: Partial<Record<z.core.$ZodIssueCode, FieldErrorCode>> = {
  invalid_type: 'type',
  invalid_format: 'type',
  too_big: 'range',
  too_small: 'range',
  unrecognized_keys: 'unknown-field',
};

function wording(issue: z.core.$ZodIssue, language: 'ja' | 'en'): string {
  const own: unknown = issue.code === 'custom' ? issue.params?.[language] : undefined;
  if (typeof own === 'string') return own;
  const text = LOCALES[language](issue as z.core.$ZodRawIssue);
  return (typeof text === 'string' ? text : issue.message).slice(0, MOST_CHARACTERS).toWellFormed();
}

function toFieldError(issue: z.core.$ZodIssue): FieldError {
  const path = issue.path.join('.');
  if (issue.input === undefined || issue.input === '') return fieldError(path, 'required', MISSING);
  return fieldError(path, CODES[issue.code] ?? 'choice', {
    en: wording(issue, 'en'),
    ja: wording(issue, 'ja'),
  });
}

export function validate<T>(schema: z.ZodType<T>, value: unknown): T {
  requireStorable(value);
  const parsed = schema.safeParse(value, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw new ApiError('invalid-request', {
    errors: parsed.error.issues.slice(0, MOST_ERRORS).map(toFieldError),
  });
}
