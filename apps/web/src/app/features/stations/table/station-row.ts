import {
  afterNextRender,
  afterRenderEffect,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  input,
  output,
  signal,
} from '@angular/core';
import type { Station } from '@shijiryoku/contracts';
import { type Bilingual, fixed, METHOD_LABELS, printRatio } from '@shijiryoku/geotech';
import { OpenDrafts } from '../../../core/drafts/open-drafts';
import { valueAt } from '../../../core/drafts/paths';
import { translate } from '../../../core/i18n';
import { ProjectContext } from '../../../core/project-context';
import { isTextLine } from '../../../core/typing/arrow-step';
import { metres } from '../../../ui/figures';
import { Icon } from '../../../ui/icon';
import { MenuButton } from '../../../ui/menu-button';
import type { MenuItem } from '../../../ui/menu-item';
import { NotCheckedNote } from '../../../ui/not-checked';
import { StatusTag, VERDICT_OK } from '../../../ui/station-status';
import { VerdictBadge } from '../../../ui/verdict-badge';
import { LOCK } from '../draft/approval-lock';
import { STATIONS } from '../stations.texts';
import { CellInput } from './cell-input';
import { type Columns, isFromWall, isTypable, pathOf } from './columns';
import { RowLink } from './row-link';
import type { StationColumn } from './station-order';
import { TableEdits } from './table-edits';

@Component({
  selector: 'tr[appStationRow]',
  imports: [CellInput, Icon, MenuButton, NotCheckedNote, RowLink, StatusTag, VerdictBadge],
  templateUrl: './station-row.html',
  styleUrl: './station-row.scss',
  host: { '[class.selected]': 'selected()', '(keydown)': 'explainLock($event)' },
})
export class StationTableRow {
  readonly row = input.required<Station>();
  readonly columns = input.required<Columns>();
  readonly selected = input.required<boolean>();
  /** Just added: it takes the focus, and its name is typed over. */
  readonly isNew = input(false);
  readonly opened = output();
  /** True with Shift, which extends the selection. */
  readonly toggled = output<boolean>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly drafts = inject(OpenDrafts);
  protected readonly context = inject(ProjectContext);
  protected readonly edits = inject(TableEdits);
  protected readonly t = STATIONS;
  protected readonly lockTexts = LOCK;
  protected readonly verdictOk = VERDICT_OK;
  protected readonly isRenaming = signal(false);
  protected readonly isUnsent = computed(() => this.drafts.unsent().has(this.row().id));
  private readonly mayEdit = computed(() => this.context.can('edit') && isTypable(this.row()));
  protected readonly isLocked = computed(() => this.mayEdit() && this.edits.lock.holds(this.row()));
  protected readonly isEditable = computed(() => this.mayEdit() && !this.isLocked());

  protected readonly cells = computed(() => {
    const row = this.row();
    return this.columns().values.map((column) => {
      const path = pathOf(column.key, row);
      const isInvalid = row.errors.some((error) => `input.${error.path}` === path);
      return {
        ...column,
        path,
        value: path && valueAt(row, path),
        isInvalid,
        isFromWall: isFromWall(column.key, row.input),
        text: this.textOf(column.key),
      };
    });
  });
  protected readonly otherLoadCases = computed(() =>
    Math.max(0, (this.row().input.loadCases?.length ?? 0) - 1),
  );

  protected readonly profiles = (): MenuItem[] =>
    (this.edits.profiles.value() ?? []).map(({ id, name }) => ({
      label: name,
      run: () => this.edits.enter(this.row(), 'profileId', id),
    }));

  constructor() {
    afterRenderEffect(() => {
      if (!this.isNew()) return;
      this.isRenaming.set(true);
      this.host.querySelector<HTMLElement>('input.cell')?.focus();
      this.opened.emit();
    });
  }

  protected explainLock({ target, key, ctrlKey, metaKey }: KeyboardEvent): void {
    const types = isTextLine(target) && !ctrlKey && !metaKey && /^(.|Backspace|Delete)$/u.test(key);
    if (this.isLocked() && (types || key === 'F2'))
      this.edits.offerRevision(LOCK.lockedOne(this.row().name), [this.row()]);
  }

  /** The button goes, so the focus moves to the row's last cell. */
  protected revise(): void {
    this.edits.lock.open(this.row());
    [...this.host.querySelectorAll<HTMLElement>('input.cell')].findLast((cell) => cell.offsetParent)?.focus();
  }

  protected rename(isRenaming: boolean): void {
    if (!this.isEditable()) return;
    this.isRenaming.set(isRenaming);
    const focus = (): void => {
      const control = this.host.querySelector<HTMLElement>('[data-column=name]');
      if (isRenaming || document.activeElement === document.body) control?.focus();
      if (control instanceof HTMLInputElement) control.select();
    };
    afterNextRender(focus, { injector: this.injector });
  }

  /** What is computed for a column; in a cell that can be typed in, what leaving it empty stands for. */
  private textOf(column: StationColumn): string {
    const { summary, method, profileName, kind } = this.row();
    const labels: Partial<Record<string, Bilingual>> = METHOD_LABELS;
    switch (column) {
      case 'width':
      case 'embedment':
      case 'thickness':
        return metres(summary?.[column]);
      case 'required':
        return kind === 'replacement' && summary?.requiredThickness === null
          ? STATIONS.notFound
          : metres(summary?.requiredThickness);
      case 'vertical':
      case 'horizontal':
      case 'eccentricity': {
        const value = summary?.wallLoads?.[column];
        return typeof value === 'number' ? fixed(value, column === 'eccentricity' ? 3 : 2) : '';
      }
      case 'ratio':
        return printRatio(summary?.ratio ?? null);
      case 'method': {
        const label = Object.hasOwn(labels, method ?? '') && labels[method ?? ''];
        return label ? translate(label) : '';
      }
      case 'profile':
        return profileName ?? '—';
      default:
        return '';
    }
  }
}
