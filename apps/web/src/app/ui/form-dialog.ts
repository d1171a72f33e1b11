import { Component, inject, type Injector } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatButtonModule } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialog, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { API_LIMITS } from '@shijiryoku/contracts/plain';
import { firstValueFrom } from 'rxjs';
import { Action } from '../core/action';
import { COMMON } from './common.texts';
import type { DialogForm } from './dialog-form';
import { ErrorMessage } from './error-message';

@Component({
  selector: 'app-form-dialog',
  imports: [ErrorMessage, FormsModule, MatButtonModule, MatDialogModule, MatInputModule],
  templateUrl: './form-dialog.html',
})
export class FormDialog {
  protected readonly form = inject<DialogForm>(MAT_DIALOG_DATA);
  protected readonly values = Object.fromEntries(
    (this.form.fields ?? []).map(({ key, value }) => [key, value ?? '']),
  );
  protected readonly action = new Action();
  protected readonly common = COMMON;
  protected readonly limits = API_LIMITS;
  private readonly dialog = inject(MatDialogRef);

  /** From then on, a stray tap beside the dialog must not discard what was typed. */
  protected holdOpen(): void {
    this.dialog.disableClose = true;
  }

  protected async submit(): Promise<void> {
    if (await this.action.run(() => this.form.submit(this.values))) this.dialog.close(true);
  }
}

export async function openForm<Key extends string>(
  injector: Injector,
  data: DialogForm<Key>,
): Promise<boolean> {
  const dialog = injector.get(MatDialog).open(FormDialog, { data, width: '480px' });
  return (await firstValueFrom(dialog.afterClosed())) === true;
}
