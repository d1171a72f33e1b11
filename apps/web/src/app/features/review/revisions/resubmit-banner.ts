import { Component, computed, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { Loaded } from '../../../core/loaded';
import { ProjectContext } from '../../../core/project-context';
import { Icon } from '../../../ui/icon';
import { Resubmissions } from './resubmissions';
import { RESUBMIT } from './resubmit.texts';

/** Tells a designer that a change of soil has reached submitted work, and submits all of it again. */
@Component({
  selector: 'app-resubmit-banner',
  imports: [Icon, MatButtonModule],
  template: `
    @if (affected().length > 0) {
      <div class="banner warning">
        <app-icon name="warning" />
        <div class="spacer">
          {{ t.affected(affected().length) }}
          @for (text of resubmissions.leftOut(affected()); track $index) {
            <div>{{ text }}</div>
          }
        </div>
        @if (resubmissions.ready(affected()).length; as count) {
          <button id="resubmit" matButton="filled" (click)="resubmissions.ask(context.id, affected())">
            {{ t.again(count) }}
          </button>
        }
      </div>
    }
  `,
  // Not a bound `hidden`: when deferred, the empty host is drawn for a frame first, and its gap moves the page.
  styles: ':host { display: contents }',
})
export class ResubmitBanner {
  protected readonly context = inject(ProjectContext);
  protected readonly resubmissions = inject(Resubmissions);
  protected readonly t = RESUBMIT;
  private readonly loaded = new Loaded(async () =>
    this.context.can('edit') ? this.resubmissions.affected(this.context.id) : [],
  );
  protected readonly affected = computed(() => this.loaded.value() ?? []);

  constructor() {
    this.context.onChange(
      () => this.loaded.reload(),
      ({ action }) => /^(profile|station|revision)\./.test(action),
    );
  }
}
