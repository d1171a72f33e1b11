import { computed, effect, type ElementRef, type Signal, signal } from '@angular/core';
import { afterPause } from './after-pause';

/** `source` while the element can be seen; out of sight, it follows once the typing pauses. */
export function whenInSight<T>(
  source: Signal<T>,
  element: Signal<ElementRef<HTMLElement> | undefined>,
): Signal<T> {
  const isInSight = signal(true);
  const paused = afterPause(source, (value) => value).value;
  effect((onCleanup) => {
    const target = element()?.nativeElement;
    if (!target) return;
    const watcher = new IntersectionObserver(
      (entries) => isInSight.set(entries.at(-1)?.isIntersecting ?? true),
      {
        scrollMargin: '100px',
      },
    );
    watcher.observe(target);
    onCleanup(() => {
      watcher.disconnect();
      isInSight.set(true);
    });
  });
  return computed(() => (isInSight() ? source() : paused()));
}
