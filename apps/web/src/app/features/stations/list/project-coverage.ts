import { Component, computed, input } from '@angular/core';
import type { StationRow } from '@shijiryoku/contracts';
import { localize, translate } from '../../../core/i18n';
import { NOT_CHECKED, uncheckedOf } from '../../../ui/not-checked';

const TEXTS = localize({
  everywhere: { ja: '全箇所で未照査', en: 'Checked at no station' },
  somewhere: { ja: '一部で未照査(箇所数)', en: 'Not checked at some (stations)' },
});

/** What the project's verdicts do not cover. */
@Component({
  selector: 'app-project-coverage',
  template: `
    @for (line of lines(); track line.heading) {
      <p class="hint">{{ line.heading }}: {{ line.names.join(separator()) }}</p>
    }
  `,
  host: { '[hidden]': 'lines().length === 0' },
})
export class ProjectCoverage {
  readonly stations = input.required<StationRow[]>();
  protected readonly separator = (): string => NOT_CHECKED.separator;

  protected readonly lines = computed(() => {
    const calculated = this.stations().filter(({ summary }) => summary);
    const counts = new Map<string, number>();
    // A thousand stations have a handful of different lists.
    for (const alike of Map.groupBy(
      calculated,
      ({ kind, summary }) => `${kind} ${summary?.notChecked?.join()}`,
    ).values()) {
      for (const name of uncheckedOf(alike[0]?.kind, alike[0]?.summary ?? {}).map(translate))
        counts.set(name, (counts.get(name) ?? 0) + alike.length);
    }
    const { all = [], some = [] } = Object.groupBy(counts, ([, count]) =>
      count === calculated.length ? 'all' : 'some',
    );
    return [
      { heading: TEXTS.everywhere, names: all.map(([name]) => name) },
      { heading: TEXTS.somewhere, names: some.map(([name, count]) => `${name} (${count})`) },
    ].filter(({ names }) => names.length > 0);
  });
}
