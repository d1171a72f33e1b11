import { inject, Injectable, Injector } from '@angular/core';
import { fetchedLater } from '../core/fetched-later';
import type { DialogForm } from './dialog-form';

@Injectable({ providedIn: 'root' })
export class Dialogs {
  private readonly injector = inject(Injector);
  private readonly script = fetchedLater(() => import('./form-dialog'));
  private isOpening = false;

  /** Asks for a few texts, or for confirmation. Resolves to whether the form was submitted. */
  async ask<Key extends string>(data: DialogForm<Key>): Promise<boolean> {
    // A second click while the script is on its way must not open a second dialog.
    if (this.isOpening) return false;
    this.isOpening = true;
    const { openForm } = await this.script().finally(() => (this.isOpening = false));
    return openForm(this.injector, data);
  }
}
