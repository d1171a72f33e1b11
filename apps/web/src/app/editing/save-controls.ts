import { Component, inject } from '@angular/core';
import { Icon } from '../shared/icon';
import type { IconName } from '../shared/icons';
import type { SaveState } from './autosave';
import { DraftFields } from './draft-fields';
import { EDITING } from './editing.texts';

const ICON_OF: Record<SaveState, IconName> = {
  saved: 'cloudDone',
  saving: 'sync',
  held: 'edit',
  partial: 'warning',
  offline: 'cloudOff',
  refused: 'error',
  conflict: 'warning',
};

/** Whether the draft is saved, with undo and redo. */
@Component({
  selector: 'app-save-controls',
  imports: [Icon],
  template: `
    @if (fields.editable()) {
      @let draft = fields.draft;
      @let state = draft.state();
      <span id="save-state" role="status" [attr.data-state]="state">
        <app-icon [name]="iconOf[state]" /> {{ t[state] }}
      </span>
      <button
        id="undo"
        class="row-button"
        [disabled]="!draft.history.canUndo()"
        [title]="t.undo"
        [aria-label]="t.undo"
        (click)="draft.undo()"
      >
        <app-icon name="undo" />
      </button>
      <button
        id="redo"
        class="row-button"
        [disabled]="!draft.history.canRedo()"
        [title]="t.redo"
        [aria-label]="t.redo"
        (click)="draft.redo()"
      >
        <app-icon name="redo" />
      </button>
    } @else {
      <span class="muted"><app-icon name="lock" /> {{ t.readOnly }}</span>
    }
  `,
  host: { '(document:keydown)': 'press($event)' },
  styles: `
    [data-state] {
      margin-right: 8px;
      color: var(--warn);
    }
    [data-state='saved'],
    [data-state='saving'] {
      color: var(--muted);
    }
  `,
})
export class SaveControls {
  protected readonly fields = inject<DraftFields<unknown>>(DraftFields);
  protected readonly t = EDITING;
  protected readonly iconOf = ICON_OF;

  /** The browser's own undo knows one field only; a dialog keeps it for its own. */
  protected press(event: KeyboardEvent): void {
    const inDialog = event.target instanceof Element && event.target.closest('[role=dialog]');
    if (!(event.ctrlKey || event.metaKey) || event.isComposing || inDialog) return;
    const key = event.key.toLowerCase();
    if (key === 'y' || (key === 'z' && event.shiftKey)) this.fields.draft.redo();
    else if (key === 'z') this.fields.draft.undo();
    else return;
    event.preventDefault();
  }
}
