import { computed, effect, inject, Injectable, linkedSignal, untracked } from '@angular/core';
import {
  type Bilingual,
  describeField,
  evaluateStation,
  type Evaluation,
  type FieldError,
  formulaOf,
  inFillTerms,
  kindOf,
  type StationInput,
  takesLoadsPerMetre,
} from '@shijiryoku/geotech';
import { Api } from '../../../core/api';
import { ApiError } from '../../../core/api-error';
import { misshapenParts } from '../../../core/drafts/misshapen';
import { isSame, isWithin } from '../../../core/drafts/paths';
import { translate } from '../../../core/i18n';
import { ProjectContext } from '../../../core/project-context';
import { DraftFields } from '../../../ui/editing/draft-fields';
import { showValue } from '../../../ui/editing/show-value';
import { FILL_TEXTS } from '../../../ui/result.texts';
import { Toasts } from '../../../ui/toasts';
import { FORM } from '../form.texts';
import { ApprovalLock } from './approval-lock';
import { followChoices } from './follow-choices';
import { withFirstProfile } from './new-input';
import {
  headingErrors,
  snapshotOf,
  STATION_SHAPE,
  type StationDocument,
  stationRemote,
} from './station-document';
import { StationRecord } from './station-record';
import { followHeight, hasWall, wallHeightOf } from './wall-edits';

const HEADING_LABELS: Partial<Record<string, () => string>> = {
  chainage: () => FORM.chainage,
  structureType: () => FORM.structureType,
  height: () => FORM.structureHeight,
  profileId: () => FORM.profile,
};

/** The station being edited, and its result as of the last keystroke. */
@Injectable()
export class StationFields extends DraftFields<StationDocument> {
  private readonly context = inject(ProjectContext);
  private readonly toasts = inject(Toasts);
  private readonly profiles = inject(StationRecord).profiles.value;
  private readonly station = inject(StationRecord).station;
  private readonly lock = new ApprovalLock();
  private readonly input = computed(() => this.document().input);
  private readonly profileId = computed(() => this.document().profileId);
  /** The wall's last height that was one. */
  private readonly lastHeight = linkedSignal<StationInput, number | undefined>({
    source: this.input,
    computation: (input, previous) => wallHeightOf(input) ?? (input.wall?.section && previous?.value),
  });

  readonly hasWall = computed(() => hasWall(this.input()));
  readonly kind = computed(() => kindOf(this.input()));
  readonly formula = computed(() => formulaOf(this.input()));
  readonly misshapen = computed(() => misshapenParts(this.input(), STATION_SHAPE, 'input'));
  /** Compared by value, so that loading the list again computes nothing anew. */
  readonly profileRow = computed(() => this.profiles()?.find(({ id }) => id === this.profileId()) ?? null, {
    equal: isSame,
  });
  readonly profile = computed(() => this.profileRow()?.input ?? null);
  readonly profileLink = computed(() =>
    this.context.link('profiles', ...[this.profileRow()?.id ?? []].flat()),
  );
  readonly profileChoices = computed(() =>
    (this.profiles() ?? []).map(({ id, name }) => ({ value: id, label: { ja: name, en: name } })),
  );

  /** Without the formulas, which only the sheet shows. Even a fault in the engine takes the last verdict off the screen. */
  readonly evaluation = computed((): Evaluation => {
    try {
      return evaluateStation(this.input(), this.profile(), { withSteps: 'values' });
    } catch (error) {
      const { message, messageJa } = ApiError.from(error);
      return { errors: [{ path: '', code: 'conflict', message, messageJa }] };
    }
  });

  readonly calculation = computed(() => {
    const evaluation = this.evaluation();
    return evaluation.errors ? null : evaluation;
  });
  readonly inputErrors = computed(() => this.locate(this.evaluation().errors ?? []));
  readonly errors = computed(() => [...headingErrors(this.document()), ...this.inputErrors()]);

  constructor() {
    const [record, context] = [inject(StationRecord), inject(ProjectContext)];
    super(
      record.ids.stationId,
      computed(() => snapshotOf(record.station())),
      stationRemote(inject(Api), record.ids),
      computed(() => context.can('edit') && !record.station().archivedAt),
    );
    // Edits that an earlier page left unsent count too.
    effect(() => {
      if (this.draft.state() !== 'saved') untracked(() => this.revise());
    });
  }

  override isLocked(): boolean {
    return this.lock.holds(this.station());
  }

  revise(): void {
    this.lock.open(this.station());
  }

  override change(next: StationDocument, step?: string): void {
    const input = this.misshapen().length > 0 ? next.input : this.completed(next);
    if (!hasWall(input) && takesLoadsPerMetre(input) !== takesLoadsPerMetre(this.input()))
      this.toasts.show(FORM.loadUnitChanged);
    super.change(followHeight({ ...next, input }, this.lastHeight()), step);
  }

  private completed({ input, profileId }: StationDocument): StationInput {
    const first = this.profileId() ? undefined : this.profiles()?.find(({ id }) => id === profileId);
    return withFirstProfile(
      followChoices(this.input(), input),
      this.context.project().defaultInput,
      first?.input,
    );
  }

  override worded(text: Bilingual): Bilingual {
    return inFillTerms(this.input(), text);
  }

  describe(path: string): string {
    if (path === 'input.replacement.thickness') return translate(this.worded(FILL_TEXTS.thickness));
    return HEADING_LABELS[path]?.() ?? translate(describeField(path, this.document()));
  }

  show(path: string, value: unknown): string {
    const profile = path === 'profileId' ? this.profiles()?.find(({ id }) => id === value) : undefined;
    return profile?.name ?? showValue(path, value, this.input());
  }

  /** Gives the engine's errors their paths in the document. Those of the soil profile stay under `ground`. */
  locate(errors: FieldError[]): FieldError[] {
    return errors.map((error) => {
      if (!isWithin(error.path, 'ground')) return { ...error, path: `input.${error.path}` };
      return this.profile() ? error : { ...error, path: 'profileId' };
    });
  }
}
