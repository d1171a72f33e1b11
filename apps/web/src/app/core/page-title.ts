import { effect, inject, Injectable, signal } from '@angular/core';
import { Title } from '@angular/platform-browser';

/** The browser tab's title, from the innermost page outwards. */
@Injectable({ providedIn: 'root' })
class PageTitles {
  readonly parts = signal<(() => string | undefined)[]>([]);

  constructor() {
    const title = inject(Title);
    effect(() => {
      const names = this.parts().map((part) => part());
      title.setTitle([...names.filter(Boolean), 'Shijiryoku'].join(' – '));
    });
  }
}

/** Call in a page's constructor; its part of the title goes when the page does. */
export function pageTitle(part: () => string | undefined): void {
  const { parts } = inject(PageTitles);
  effect((onCleanup) => {
    parts.update((others) => [part, ...others]);
    onCleanup(() => parts.update((all) => all.filter((other) => other !== part)));
  });
}
