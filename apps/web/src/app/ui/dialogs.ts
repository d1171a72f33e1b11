import { inject, Injectable, Injector } from '@angular/core';
import type { DialogForm } from './dialog-form';
import type { openForm } from './form-dialog';

const FETCH_AFTER_MS = 1000;

/** The dialog's scripts are a fifth of a page's, so they are fetched once the page stands. */
@Injectable({ providedIn: 'root' })
export class Dialogs {
  private readonly injector = inject(Injector);
  private open?: typeof openForm;
  private isFetching = false;

  constructor() {
    setTimeout(() => void this.fetch().catch(() => undefined), FETCH_AFTER_MS);
  }

  /** Asks for a few texts, or for confirmation. Resolves to whether the form was submitted. */
  async ask<Key extends string>(data: DialogForm<Key>): Promise<boolean> {
    if (this.open) return this.open(this.injector, data);
    // A second click while the scripts are on their way must not open a second dialog.
    if (this.isFetching) return false;
    this.isFetching = true;
    const open = await this.fetch().finally(() => (this.isFetching = false));
    return open(this.injector, data);
  }

  private async fetch(): Promise<typeof openForm> {
    return (this.open = (await import('./form-dialog')).openForm);
  }
}
