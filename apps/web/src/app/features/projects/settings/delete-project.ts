import { Component, inject, output } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { Router } from '@angular/router';
import { Api } from '../../../core/api';
import { Loaded } from '../../../core/loaded';
import { ProjectContext } from '../../../core/project-context';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { Toasts } from '../../../ui/toasts';
import { SETTINGS } from './settings.texts';

/** Shown only while the project has never had a revision. */
@Component({
  selector: 'app-delete-project',
  imports: [Icon, MatButtonModule],
  template: `
    @if (revisions.value()?.total === 0) {
      <section class="card toolbar">
        <div class="spacer">
          <h2>{{ t.delete }}</h2>
          <p class="hint">{{ t.deleteText }}</p>
        </div>
        <button id="delete-project" matButton="outlined" (click)="ask()">
          <app-icon matButtonIcon name="trash" />{{ t.deleteNow }}
        </button>
      </section>
    }
  `,
})
export class DeleteProject {
  readonly deleted = output();

  private readonly api = inject(Api);
  private readonly context = inject(ProjectContext);
  private readonly dialogs = inject(Dialogs);
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);
  protected readonly t = SETTINGS;
  protected readonly revisions = new Loaded(() =>
    this.api.call('listRevisions', { projectId: this.context.id, query: { limit: 1 } }),
  );

  protected ask(): void {
    const { id: projectId, name } = this.context.project();
    void this.dialogs.ask({
      title: SETTINGS.deleteName(name),
      text: SETTINGS.deleteWarning,
      confirm: SETTINGS.deleteNow,
      submit: async () => {
        await this.api.call('deleteProject', { projectId });
        this.deleted.emit();
        await this.router.navigate(['/projects']);
        this.toasts.show(SETTINGS.deleted(name));
      },
    });
  }
}
