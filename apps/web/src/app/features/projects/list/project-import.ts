import { Component, inject, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { Router } from '@angular/router';
import type { Action } from '../../../core/action';
import { Api } from '../../../core/api';
import { formatDateTime } from '../../../ui/date-time';
import { chosenFile } from '../../../ui/exchange/user-input';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { PROJECT_EXCHANGE } from './project-exchange.texts';

/** Checks a project file on the server, shows what it holds, and imports it once confirmed. */
@Component({
  selector: 'app-project-import',
  imports: [Icon, MatButtonModule],
  template: `
    <input
      #picker
      id="project-file"
      type="file"
      accept=".shijiryoku"
      hidden
      (change)="open(chosenFile(picker))"
    />
    <button matButton [disabled]="action().busy()" (click)="picker.click()">
      <app-icon matButtonIcon name="upload" />{{ t.importProject }}
    </button>
  `,
})
export class ProjectImport {
  /** The page's own, which shows its errors. */
  readonly action = input.required<Action>();

  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly dialogs = inject(Dialogs);
  protected readonly t = PROJECT_EXCHANGE;
  protected readonly chosenFile = chosenFile;

  protected open(upload: File | undefined): void {
    if (!upload) return;
    void this.action().run(async () => {
      const { name, exportedBy, exportedAt, profiles, stations, revisions, files, attachments, threads } =
        await this.api.call('previewProjectImport', { upload });
      await this.dialogs.ask({
        title: name,
        text: [
          PROJECT_EXCHANGE.exported(exportedBy, formatDateTime(exportedAt)),
          PROJECT_EXCHANGE.contents(profiles, stations, revisions, files),
          ...(attachments + threads > 0 ? [PROJECT_EXCHANGE.extras(attachments, threads)] : []),
          PROJECT_EXCHANGE.importedHistory,
        ].join(' '),
        confirm: PROJECT_EXCHANGE.import,
        submit: async () => {
          const { id } = await this.api.call('importProject', { upload });
          await this.router.navigate(['/projects', id]);
        },
      });
    });
  }
}
