import { createHash, randomBytes } from 'node:crypto';

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}
