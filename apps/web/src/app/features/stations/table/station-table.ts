import {
  afterRenderEffect,
  Component,
  computed,
  effect,
  type ElementRef,
  inject,
  input,
  model,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import type { Station } from '@shijiryoku/contracts';
import { fromEvent, race, take, timer } from 'rxjs';
import { ProjectContext } from '../../../core/project-context';
import { COMMON } from '../../../ui/common.texts';
import { takeUndoKey } from '../../../ui/editing/undo-key';
import { hasHeader, PASTE, pastedBlock } from '../../../ui/fields/pasted-block';
import { Icon } from '../../../ui/icon';
import { nameList } from '../../../ui/name-list';
import { Toasts } from '../../../ui/toasts';
import { LOCK } from '../draft/approval-lock';
import { hasWall } from '../draft/wall-edits';
import { STATIONS } from '../stations.texts';
import { AddRow } from './add-row';
import { columnsOf, isTypable } from './columns';
import { moveInGrid } from './move-in-grid';
import { pastedEntries } from './paste-cells';
import type { StationColumn } from './station-order';
import { StationTableRow } from './station-row';
import { TableEdits } from './table-edits';

/** Few enough not to hold up a key. */
const ROWS_AT_A_TIME = 10;
const ABOVE_THE_ROWS_PX = 350;
const ROW_PX = 32;
const SETTLED_MS = 500;

const rowsInWindow = (): number =>
  Math.max(ROWS_AT_A_TIME, Math.ceil((innerHeight - ABOVE_THE_ROWS_PX) / ROW_PX));

@Component({
  selector: 'app-station-table',
  imports: [AddRow, Icon, StationTableRow],
  templateUrl: './station-table.html',
  styleUrl: './station-table.scss',
  host: { '(keydown)': 'press($event)', '(paste)': 'paste($event)' },
})
export class StationTable {
  readonly rows = input.required<Station[]>();
  readonly showsLoads = input.required<boolean>();
  readonly sort = input.required<string>();
  readonly sortChange = output<string>();
  readonly rowAdded = output();
  readonly selection = model.required<ReadonlySet<string>>();

  private readonly end = viewChild.required<ElementRef<HTMLElement>>('end');
  private readonly drawnCount = signal(rowsInWindow());
  /** The page comes first: until it has stood for a moment or is scrolled, only rows in the window are drawn. */
  private readonly drawsAhead = signal(false);
  private readonly context = inject(ProjectContext);
  private readonly toasts = inject(Toasts);
  private lastToggled = '';
  protected readonly edits = inject(TableEdits);
  protected readonly t = STATIONS;
  protected readonly common = COMMON;
  protected readonly columns = computed(() => columnsOf(this.showsLoads()));
  protected readonly headings = computed(() => {
    const { values, verdict, status } = this.columns();
    return [...values, verdict, status];
  });
  /** Rows are drawn as they come near the window; sorting, filters and selection take in all of them. */
  protected readonly drawn = computed(() => this.rows().slice(0, this.drawnCount()));
  protected readonly selectedCount = computed(
    () => this.rows().filter(({ id }) => this.selection().has(id)).length,
  );
  protected readonly newId = signal<string | null>(null);
  /** A wall's section cannot be typed into a row. */
  protected readonly modelRow = computed(() => {
    const last = this.rows().at(-1);
    return this.context.can('edit') && last && isTypable(last) && !hasWall(last.input) ? last : undefined;
  });

  constructor() {
    race(fromEvent(window, 'scroll'), timer(SETTLED_MS))
      .pipe(take(1), takeUntilDestroyed())
      .subscribe(() => this.drawsAhead.set(true));
    afterRenderEffect((onCleanup) => {
      if (this.drawn().length === this.rows().length) return;
      const watcher = new IntersectionObserver(
        (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.drawMore(),
        { rootMargin: this.drawsAhead() ? '600px' : '0px' },
      );
      watcher.observe(this.end().nativeElement);
      onCleanup(() => watcher.disconnect());
    });

    // A row that an edit moves to another place in the order loses the focus on the way.
    let focused: Element | null = null;
    effect(() => {
      this.drawn();
      focused = document.activeElement;
    });
    afterRenderEffect(() => {
      this.drawn();
      const isLost = document.activeElement === document.body && focused !== document.body;
      if (isLost && focused instanceof HTMLElement) focused.focus();
    });
  }

  protected drawMore(): void {
    this.drawnCount.update((count) => count + ROWS_AT_A_TIME);
  }

  protected openRow(id: string): void {
    this.drawMore();
    this.newId.set(id);
    this.rowAdded.emit();
  }

  protected press(event: KeyboardEvent): void {
    const way = takeUndoKey(event);
    if (way) this.edits.step(way);
    else moveInGrid(event);
  }

  /** Cells with a header are left to the page, which imports them. */
  protected paste(event: ClipboardEvent): void {
    const [block, box] = [pastedBlock(event), event.target];
    if (
      !block ||
      hasHeader(block) ||
      !(box instanceof HTMLInputElement) ||
      box.type !== 'text' ||
      !this.context.can('edit')
    )
      return;
    const [row, cell] = [box.closest('tr'), box.closest<HTMLTableCellElement>('td, th')];
    if (!row || !cell) return;
    event.preventDefault();
    event.stopPropagation();
    // The first cell of a row is its tick box, and a narrow window hides some of the others.
    const columns = this.columns().values.filter(
      (_, at) => at + 1 >= cell.cellIndex && row.cells[at + 1]?.offsetParent,
    );
    const entries = pastedEntries(block, this.rows().slice(row.sectionRowIndex), columns);
    if (typeof entries === 'string') {
      this.toasts.show(entries);
      return;
    }
    const locked = entries.map(({ station }) => station).filter((station) => this.edits.lock.holds(station));
    if (locked.length > 0) {
      this.edits.offerRevision(LOCK.notPasted(nameList(locked)), locked);
      return;
    }
    // What was being typed is entered first, or it would come back over the pasted value.
    box.blur();
    this.edits.enterAll(entries);
    box.focus();
    this.toasts.show(PASTE.done(block.flat().length));
  }

  protected direction(key: StationColumn): 'ascending' | 'descending' | null {
    if (this.sort() === key) return 'ascending';
    return this.sort() === `-${key}` ? 'descending' : null;
  }

  protected toggle(id: string, extend: boolean): void {
    const ids = this.rows().map((row) => row.id);
    const [here, last] = [ids.indexOf(id), ids.indexOf(this.lastToggled)];
    const from = extend && last >= 0 ? last : here;
    const range = new Set(ids.slice(Math.min(from, here), Math.max(from, here) + 1));
    const others = [...this.selection()].filter((other) => !range.has(other));
    this.selection.set(new Set(this.selection().has(id) ? others : [...others, ...range]));
    this.lastToggled = id;
  }

  protected selectAll(all: boolean): void {
    this.selection.set(new Set(all ? this.rows().map(({ id }) => id) : []));
  }
}
