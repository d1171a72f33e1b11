import { Component, computed, inject, model, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatButtonModule } from '@angular/material/button';
import { ActivatedRoute } from '@angular/router';
import type { ReportForm } from '@shijiryoku/contracts';
import { API_LIMITS, REPORT_DETAILS, REPORT_ORDERS } from '@shijiryoku/contracts/plain';
import { Action } from '../../../core/action';
import { Api } from '../../../core/api';
import { withValue } from '../../../core/drafts/paths';
import { ProjectContext } from '../../../core/project-context';
import { apiUrl } from '../../../core/request';
import { ErrorMessage } from '../../../ui/error-message';
import { REPORT } from './report.texts';
import { StationOrder } from './station-order';

const LOGO_TYPES = ['image/png', 'image/jpeg'];

type ChoiceKey = 'calendar' | 'detail' | 'order';

interface Choice {
  key: ChoiceKey;
  values: readonly NonNullable<ReportForm[ChoiceKey]>[];
  usual: ReportForm[ChoiceKey];
}

/** What the office decides of the report's form. */
@Component({
  selector: 'app-report-settings',
  imports: [ErrorMessage, FormsModule, MatButtonModule, StationOrder],
  templateUrl: './report-settings.html',
  styles: `
    .numeric {
      width: 10em;
    }
    img {
      max-width: 14em;
      max-height: 5em;
    }
  `,
})
export class ReportSettings {
  readonly form = model.required<ReportForm>();

  private readonly api = inject(Api);
  private readonly context = inject(ProjectContext);
  protected readonly t = REPORT;
  protected readonly limits = API_LIMITS;
  protected readonly logoTypes = LOGO_TYPES.join();
  protected readonly texts = ['title', 'jobNumber'] as const;
  protected readonly numbers = ['firstChapter', 'firstPage'] as const;
  protected readonly records = ['revisionHistory', 'reviewRecord'] as const;
  protected readonly choices: Choice[] = [
    { key: 'calendar', values: ['western', 'japanese'], usual: 'western' },
    { key: 'detail', values: REPORT_DETAILS, usual: 'standard' },
    { key: 'order', values: REPORT_ORDERS, usual: 'chainage' },
  ];
  protected readonly none: string[] = [];
  protected readonly upload = new Action();
  protected readonly isLogoRefused = signal(false);
  protected readonly isAskedFor = inject(ActivatedRoute).snapshot.fragment === 'report';
  protected readonly logoUrl = computed(() => {
    const sha256 = this.form().logo;
    return (
      sha256 && apiUrl('downloadAttachment', { projectId: this.context.id, query: { sha256, inline: true } })
    );
  });

  protected set(key: keyof ReportForm, value: unknown): void {
    this.form.update((form) => withValue(form, key, value === '' || value === null ? undefined : value));
  }

  /** The server checks the image itself when the settings are saved. */
  protected async chooseLogo(picker: HTMLInputElement): Promise<void> {
    const file = picker.files?.[0];
    picker.value = '';
    if (!file) return;
    this.isLogoRefused.set(file.size > API_LIMITS.logoBytes || !LOGO_TYPES.includes(file.type));
    if (this.isLogoRefused()) return;
    await this.upload.run(async () => {
      const { sha256, image } = await this.api.call('uploadAttachment', {
        projectId: this.context.id,
        upload: file,
      });
      this.isLogoRefused.set(!image);
      if (image) this.set('logo', sha256);
    });
  }
}
