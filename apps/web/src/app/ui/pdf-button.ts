import { Component, DestroyRef, inject, input, signal } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatProgressBar } from '@angular/material/progress-bar';
import type { Job } from '@shijiryoku/contracts';
import { filter, firstValueFrom, race, timer } from 'rxjs';
import { Action } from '../core/action';
import { Api } from '../core/api';
import { localize } from '../core/i18n';
import { LiveEvents } from '../core/live-events';
import { apiUrl } from '../core/request';
import { COMMON } from './common.texts';
import { download } from './download';
import { ErrorMessage } from './error-message';
import { Icon } from './icon';
import { JobWaiting } from './job-waiting';
import { Toasts } from './toasts';

const POLL_MS = 2000;

const TEXTS = localize({
  queued: { ja: '順番待ち…', en: 'Queued…' },
  running: { ja: 'PDF を作成中…', en: 'Making the PDF…' },
  failed: (cause: string) => ({ ja: `PDF を作成できませんでした: ${cause}`, en: `The PDF failed: ${cause}` }),
  word: { ja: 'Word', en: 'Word' },
  wordHint: { ja: '編集用の写しを Word 形式でダウンロード', en: 'Download an editable copy for Word' },
  wordRunning: { ja: 'Word を作成中…', en: 'Making the Word copy…' },
  wordFailed: (cause: string) => ({
    ja: `Word の写しを作成できませんでした: ${cause}`,
    en: `The Word copy failed: ${cause}`,
  }),
  done: (name: string) => ({ ja: `${name} を作成しました。`, en: `${name} is ready.` }),
  again: { ja: 'ダウンロード', en: 'Download' },
});

/** Starts the job of a PDF or its Word copy, shows its progress and downloads the file. The content labels the PDF's button. */
@Component({
  selector: 'app-pdf-button',
  imports: [ErrorMessage, Icon, JobWaiting, MatButtonModule, MatProgressBar],
  templateUrl: './pdf-button.html',
  styleUrl: './pdf-button.scss',
})
export class PdfButton {
  readonly start = input.required<(format: Job['format']) => Promise<Job>>();
  readonly formats = input<Job['format'][]>(['pdf']);
  readonly disabled = input(false);

  protected readonly t = TEXTS;
  protected readonly common = COMMON;
  protected readonly action = new Action();
  protected readonly asked = signal<Job['format']>('pdf');
  protected readonly job = signal<Job | null>(null);
  private readonly api = inject(Api);
  private readonly live = inject(LiveEvents);
  private readonly toasts = inject(Toasts);
  private readonly page = inject(DestroyRef);

  protected print(format: Job['format']): void {
    const last = this.job();
    this.asked.set(format);
    this.job.set(null);
    void this.action.run(async () => {
      // An archived PDF has one job for good; a draft is printed anew, since it may have changed.
      const isStuck = last?.status === 'failed' && last.format === format && !last.kind.startsWith('draft');
      const job = isStuck
        ? this.api.call('retryJob', { projectId: last.projectId, jobId: last.id })
        : this.start()(format);
      await this.follow(await job);
    });
  }

  protected dismiss(): void {
    this.job.set(null);
    this.action.error.set(null);
  }

  private async follow(first: Job): Promise<void> {
    const ids = { projectId: first.projectId, jobId: first.id };
    const news = this.live.events.pipe(filter((event) => event.type === 'job' && event.jobId === first.id));
    let job = first;
    this.job.set(job);
    while (job.status === 'queued' || job.status === 'running') {
      await firstValueFrom(race(news, timer(POLL_MS)));
      job = await this.api.call('getJob', ids);
      this.job.set(job);
    }
    if (job.status !== 'done') return;
    const save = (): void => download(apiUrl('downloadJob', ids));
    if (!this.page.destroyed) save();
    this.toasts.show(TEXTS.done(job.fileName), { label: TEXTS.again, run: save });
  }
}
