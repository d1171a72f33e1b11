/** The web app's build names a file after its source, a hash of its content and its type. */
const HASHED_NAME = /^([\w.-]+)-[\w-]{8}\.(js|css|woff2?|ttf)$/;

/** For a file with a hash in its name, which therefore never changes. */
export const KEEP_FOR_GOOD = 'public, max-age=31536000, immutable';

/** A hashed file's name without its hash, such as `main.js`; undefined for any other name, and for a path. */
export function withoutHash(name: string): string | undefined {
  return HASHED_NAME.exec(name)?.slice(1).join('.');
}
