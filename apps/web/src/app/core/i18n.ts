import { Pipe, type PipeTransform, signal } from '@angular/core';
import type { Bilingual, Language, Message } from '@shijiryoku/geotech';
import { readStored, writeStored } from './local-store';

const STORAGE_KEY = 'language';

function firstLanguage(): Language {
  const wishes = [readStored(STORAGE_KEY), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wishes.find((wish) => wish === 'ja' || wish === 'en') ?? 'en';
}

const current = signal(firstLanguage());
export const language = current.asReadonly();

export function switchLanguage(next: Language): void {
  current.set(next);
  writeStored(STORAGE_KEY, next);
}

/** A pair of texts, or a message of the engine or the server, in the reader's language. */
export function translate(text: Bilingual | Message): string {
  if ('message' in text) return language() === 'ja' ? text.messageJa : text.message;
  return text[language()];
}

type Entry = Bilingual | ((...values: never[]) => Bilingual);
type Localized<Texts> = {
  readonly [Key in keyof Texts]: Texts[Key] extends (...values: infer Values) => Bilingual
    ? (...values: Values) => string
    : string;
};

/**
 * Turns a feature's `{ ja, en }` pairs into strings that follow the language switch. Each read of a text
 * reads a signal, so read it in a template or a `computed`, not once in a constructor.
 */
export function localize<Texts extends Record<string, Entry>>(texts: Texts): Localized<Texts> {
  const properties = Object.entries(texts).map(([key, entry]): [string, PropertyDescriptor] => [
    key,
    typeof entry === 'function'
      ? { value: (...values: never[]) => translate(entry(...values)) }
      : { get: () => translate(entry) },
  ]);
  return Object.defineProperties({}, Object.fromEntries(properties)) as Localized<Texts>;
}

/** Impure, because the same pair reads differently after the language is switched. */
@Pipe({ name: 'tr', pure: false })
export class TranslatePipe implements PipeTransform {
  transform(text: Bilingual | Message): string {
    return translate(text);
  }
}
