import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `look` gives something truthy. The limit only ends a test that would never finish. */
export async function waitFor<T>(what: string, look: () => T | Promise<T>, limitMs = 100_000) {
  const deadline = Date.now() + limitMs;
  for (;;) {
    const value = await look();
    if (value) return value as Exclude<NonNullable<T>, false>;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(50);
  }
}
