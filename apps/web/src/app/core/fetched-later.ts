const FETCH_AFTER_MS = 1000;

/**
 * For a script that no page needs to be drawn. It is fetched once the first page stands, so that it is there when
 * the connection is not, or as soon as it is asked for.
 */
export function fetchedLater<Script>(load: () => Promise<Script>): () => Promise<Script> {
  let script: Script | undefined;
  const fetch = async (): Promise<Script> => (script ??= await load());
  setTimeout(() => void fetch().catch(() => undefined), FETCH_AFTER_MS);
  return fetch;
}
