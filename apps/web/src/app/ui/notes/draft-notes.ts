import { computed, inject } from '@angular/core';
import { type Basis, basesOf, basisPath, withBasis, type WithNotes } from '@shijiryoku/geotech';
import { COMMON } from '../common.texts';
import { DraftFields } from '../editing/draft-fields';
import { Dialogs } from '../dialogs';
import { NOTES } from './notes.texts';

/** The notes of the record that is being edited. Needs an injection context. Paths are the form's. */
export class DraftNotes {
  readonly fields = inject<DraftFields<object>>(DraftFields);
  private readonly dialogs = inject(Dialogs);
  readonly draft = computed(() => (this.fields.get(this.root()) ?? {}) as WithNotes);
  readonly bases = computed(() =>
    basesOf(this.draft()).map((basis) => ({ ...basis, path: `${this.root()}.${basis.path}` })),
  );

  /** `root` is where the engine's draft stands in the editor's document. */
  constructor(private readonly root: () => string) {}

  basisAt(path: string): Basis | undefined {
    return this.bases().find((basis) => basis.path === basisPath(path));
  }

  async editBasis(path: string): Promise<void> {
    const basis = this.basisAt(path);
    await this.dialogs.ask({
      title: this.fields.describe(basisPath(path)),
      text: NOTES.basisHint,
      warnings: [basis?.outdated === true && NOTES.stillHolds],
      fields: [{ key: 'basis', label: NOTES.basis, value: basis?.text, placeholder: NOTES.basisExample }],
      confirm: COMMON.save,
      submit: ({ basis: text }) => {
        this.fields.set(this.root(), withBasis(this.draft(), path.slice(this.root().length + 1), text));
        return Promise.resolve();
      },
    });
  }
}
