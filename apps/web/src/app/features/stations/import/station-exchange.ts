import { Component, inject, Injector, input, output } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { language } from '../../../core/i18n';
import { ProjectContext } from '../../../core/project-context';
import { apiUrl } from '../../../core/request';
import { pastedCells } from '../../../ui/exchange/user-input';
import { Icon } from '../../../ui/icon';
import { MenuButton } from '../../../ui/menu-button';
import type { MenuItem } from '../../../ui/menu-item';
import { STATION_EXCHANGE } from './station-exchange.texts';

const TABLES = ['summary', 'inputs'] as const;
const FORMATS = ['xlsx', 'csv'] as const;

/** The station table's import and export buttons. Cells pasted anywhere on the page start an import. */
@Component({
  selector: 'app-station-exchange',
  imports: [Icon, MatButtonModule, MenuButton],
  template: `
    @if (context.can('edit')) {
      <button id="import-stations" matButton (click)="open()">
        <app-icon matButtonIcon name="upload" />{{ t.import }}
      </button>
    }
    <button id="export" matButton [appMenu]="exports">
      <app-icon matButtonIcon name="download" />{{ t.export }}
    </button>
  `,
  host: { class: 'toolbar', '(document:paste)': 'paste($event)' },
})
export class StationExchange {
  /** An export holds what is saved, so it waits while the table shows anything else. */
  readonly canExport = input.required<boolean>();
  readonly hasWalls = input(false);
  readonly imported = output();

  private readonly injector = inject(Injector);
  protected readonly context = inject(ProjectContext);
  protected readonly t = STATION_EXCHANGE;

  protected readonly exports = (): MenuItem[] => {
    const { t } = this;
    const [projectId, inLanguage] = [this.context.id, { language: language() }];
    const tables = TABLES.flatMap((table) =>
      FORMATS.map((format) => ({
        id: `export-${table}-${format}`,
        label: `${t[table]} (.${format})`,
        download: apiUrl('exportStations', { projectId, query: { table, format, ...inLanguage } }),
      })),
    );
    const quantities = {
      id: 'export-quantities',
      label: `${t.quantities} (.xlsx)`,
      download: apiUrl('exportQuantities', { projectId, query: inLanguage }),
    };
    const project = {
      id: 'export-project',
      label: t.projectFile,
      download: apiUrl('exportProject', { projectId }),
    };
    return [...tables, ...(this.hasWalls() ? [quantities] : []), project].map((item) => ({
      ...item,
      disabled: !this.canExport(),
    }));
  };

  protected paste(event: ClipboardEvent): void {
    const cells = pastedCells(event);
    if (!cells || !this.context.can('edit') || document.querySelector('[role=dialog]')) return;
    event.preventDefault();
    void this.open(cells);
  }

  protected async open(pasted?: string): Promise<void> {
    const { importStations } = await import('./station-import-dialog');
    if (await importStations(this.injector, pasted)) this.imported.emit();
  }
}
