import { Component, inject, input, output } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatMenuModule } from '@angular/material/menu';
import { RouterLink } from '@angular/router';
import type { RouteBody, SoilProfileRow, StationRow } from '@shijiryoku/contracts';
import { Action } from '../core/action';
import { Api } from '../core/api';
import { ProjectContext } from '../project/project-context';
import { SubmitSelected } from '../review/submit-selected';
import { COMMON } from '../shared/common.texts';
import { ErrorMessage } from '../shared/error-message';
import { Toasts } from '../shared/toasts';
import { STATIONS } from './stations.texts';

type WithoutStations<Body> = Body extends unknown ? Omit<Body, 'stations'> : never;

/** What can be done to the selected stations. */
@Component({
  selector: 'app-bulk-actions',
  imports: [ErrorMessage, MatButtonModule, MatMenuModule, RouterLink, SubmitSelected],
  templateUrl: './bulk-actions.html',
  host: { class: 'stack' },
  styles: `
    :host {
      position: sticky;
      bottom: 12px;
    }
    .card {
      padding-block: 6px;
      box-shadow: var(--mat-sys-level2);
    }
  `,
})
export class BulkActions {
  readonly stations = input.required<StationRow[]>();
  readonly profiles = input.required<SoilProfileRow[]>();
  readonly archived = input.required<boolean>();
  readonly done = output();

  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);
  protected readonly context = inject(ProjectContext);
  protected readonly t = STATIONS;
  protected readonly common = COMMON;
  protected readonly action = new Action();

  protected ids(): string {
    return this.stations()
      .map(({ id }) => id)
      .join();
  }

  protected change(change: WithoutStations<RouteBody<'changeStations'>>): void {
    const stations = this.stations().map(({ id, version }) => ({ id, version }));
    void this.action.run(async () => {
      await this.api.call('changeStations', { projectId: this.context.id, body: { ...change, stations } });
      this.toasts.show(STATIONS.changed(stations.length));
      this.done.emit();
    });
  }
}
