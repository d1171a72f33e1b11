import { Component, inject, Injector, input, output } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatMenuModule } from '@angular/material/menu';
import { language } from '../../../core/i18n';
import { ProjectContext } from '../../../core/project-context';
import { apiUrl } from '../../../core/request';
import { pastedCells } from '../../../ui/exchange/user-input';
import { Icon } from '../../../ui/icon';
import { STATION_EXCHANGE } from './station-exchange.texts';

/** The station table's import and export buttons. Cells pasted anywhere on the page start an import. */
@Component({
  selector: 'app-station-exchange',
  imports: [Icon, MatButtonModule, MatMenuModule],
  template: `
    @if (context.can('edit')) {
      <button id="import-stations" matButton (click)="open()">
        <app-icon matButtonIcon name="upload" />{{ t.import }}
      </button>
    }
    <button id="export" matButton [matMenuTriggerFor]="menu">
      <app-icon matButtonIcon name="download" />{{ t.export }}
    </button>
    <mat-menu #menu
      ><ng-template matMenuContent>
        @for (table of tables; track table) {
          @for (format of formats; track format) {
            <a
              mat-menu-item
              download
              [disabled]="!canExport()"
              [id]="'export-' + table + '-' + format"
              [href]="tableUrl(table, format)"
              >{{ t[table] }} (.{{ format }})</a
            >
          }
        }
        @if (hasWalls()) {
          <a id="export-quantities" mat-menu-item download [disabled]="!canExport()" [href]="quantitiesUrl()"
            >{{ t.quantities }} (.xlsx)</a
          >
        }
        <a id="export-project" mat-menu-item download [disabled]="!canExport()" [href]="projectUrl">{{
          t.projectFile
        }}</a>
      </ng-template></mat-menu
    >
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
  protected readonly tables = ['summary', 'inputs'] as const;
  protected readonly formats = ['xlsx', 'csv'] as const;
  protected readonly projectUrl = apiUrl('exportProject', { projectId: this.context.id });

  protected tableUrl(table: 'summary' | 'inputs', format: 'xlsx' | 'csv'): string {
    return apiUrl('exportStations', {
      projectId: this.context.id,
      query: { table, format, language: language() },
    });
  }

  protected quantitiesUrl(): string {
    return apiUrl('exportQuantities', { projectId: this.context.id, query: { language: language() } });
  }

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
