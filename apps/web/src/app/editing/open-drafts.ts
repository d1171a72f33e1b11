import { type DestroyRef, inject, Injectable } from '@angular/core';
import { Session } from '../core/session';
import { Autosave, type Remote } from './autosave';
import { KeptDraft, recordsWithKeptDrafts, type Snapshot } from './kept-draft';

const NOT_KEPT = { adopt: () => null, keep: () => true };

/** The records being edited. One with unsaved work outlives its page, and goes on trying to save. */
@Injectable({ providedIn: 'root' })
export class OpenDrafts {
  private readonly session = inject(Session);
  private readonly drafts = new Map<string, Autosave<unknown>>();

  constructor() {
    addEventListener('beforeunload', (event) => {
      const atRisk = [...this.drafts.values()].filter(
        (draft) => draft.isDirty() && (draft.automatic() || !draft.isKept()),
      );
      if (atRisk.length > 0) event.preventDefault();
    });
  }

  /** Someone who may only read gets the stored record; their unsaved work waits for when they may edit again. */
  open<T>(
    id: string,
    stored: Snapshot<T>,
    remote: Remote<T>,
    editable: boolean,
    page: DestroyRef,
  ): Autosave<T> {
    if (!editable) return new Autosave(stored, remote, NOT_KEPT);
    const draft =
      (this.drafts.get(id) as Autosave<T> | undefined) ??
      new Autosave(stored, remote, new KeptDraft<T>(this.userId(), id));
    this.drafts.set(id, draft);
    page.onDestroy(() => {
      if (draft.state() === 'saved') this.drafts.delete(id);
      else if (draft.automatic()) void draft.save();
    });
    return draft;
  }

  /** The records whose latest edits by this person are not on the server yet. */
  unsent(): ReadonlySet<string> {
    // Read for the caller's `computed` to follow: the storage itself sends no signal.
    for (const draft of this.drafts.values()) draft.state();
    return recordsWithKeptDrafts(this.userId());
  }

  private userId(): string {
    return this.session.user()?.id ?? '';
  }
}
