import { booleanAttribute, Component, inject, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatMenuModule } from '@angular/material/menu';
import { Router, RouterLink } from '@angular/router';
import type { RouteBody, SoilProfileRow } from '@shijiryoku/contracts';
import { API_LIMITS } from '@shijiryoku/contracts/plain';
import { Action } from '../../../core/action';
import { Api } from '../../../core/api';
import { isList, valueAt } from '../../../core/drafts/paths';
import { pageTitle } from '../../../core/page-title';
import { ProjectContext } from '../../../core/project-context';
import { liveProfiles } from '../../../core/project-lists';
import { queryWriter } from '../../../core/query-params';
import { COMMON } from '../../../ui/common.texts';
import { projectCopier } from '../../../ui/copy-to-project';
import { DateTimePipe } from '../../../ui/date-time';
import { EmptyState } from '../../../ui/empty-state';
import { ErrorMessage } from '../../../ui/error-message';
import { metres } from '../../../ui/figures';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { LoadState } from '../../../ui/load-state';
import { NewProfileImport } from '../import/new-profile-import';
import { PROFILES } from './profiles.texts';
import { unsentAmong } from './unsent-profiles';

function figuresOf({
  input: { layers, waterDepth },
}: SoilProfileRow): Record<'layers' | 'depth' | 'water', string> {
  const thicknesses = (isList(layers) ? layers : []).map((layer) => valueAt(layer, 'thickness'));
  const depth = thicknesses.reduce<number>((sum, part) => sum + (typeof part === 'number' ? part : NaN), 0);
  return {
    layers: String(thicknesses.length),
    depth: metres(depth || null),
    water: metres(typeof waterDepth === 'number' ? waterDepth : null),
  };
}

@Component({
  selector: 'app-profiles-page',
  imports: [
    DateTimePipe,
    EmptyState,
    ErrorMessage,
    Icon,
    LoadState,
    MatButtonModule,
    MatMenuModule,
    NewProfileImport,
    RouterLink,
  ],
  templateUrl: './profiles-page.html',
  host: { class: 'page' },
})
export class ProfilesPage {
  readonly archived = input(false, { transform: booleanAttribute });

  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly dialogs = inject(Dialogs);
  private readonly copyToProject = projectCopier();

  protected readonly context = inject(ProjectContext);
  protected readonly t = PROFILES;
  protected readonly common = COMMON;
  protected readonly setQuery = queryWriter();
  protected readonly action = new Action();
  protected readonly profiles = liveProfiles(this.archived);
  protected readonly unsent = unsentAmong(this.profiles.value);
  protected readonly figuresOf = figuresOf;

  constructor() {
    pageTitle(() => PROFILES.profiles);
  }

  protected create(): void {
    void this.dialogs.ask({
      title: PROFILES.newProfile,
      fields: [{ key: 'name', label: COMMON.name, required: true }],
      confirm: COMMON.create,
      submit: ({ name }) => this.open({ name, input: { waterDepth: null, layers: [{}] } }, 'ground.layers.0'),
    });
  }

  protected duplicate({ id }: SoilProfileRow): void {
    void this.action.run(async () => {
      const { name, input, boringLog } = await this.api.call('getProfile', {
        projectId: this.context.id,
        profileId: id,
      });
      await this.open({ name: COMMON.copyOf(name).slice(0, API_LIMITS.nameLength), input, boringLog });
    });
  }

  protected copy({ id }: SoilProfileRow): void {
    void this.action.run(() => this.copyToProject({ profileIds: [id] }));
  }

  protected shelve({ id, archivedAt }: SoilProfileRow): void {
    void this.action.run(async () => {
      await this.api.call(archivedAt ? 'restoreProfile' : 'archiveProfile', {
        projectId: this.context.id,
        profileId: id,
      });
      await this.profiles.reload();
    });
  }

  private async open(body: RouteBody<'createProfile'>, fragment?: string): Promise<void> {
    const { id } = await this.api.call('createProfile', { projectId: this.context.id, body });
    await this.router.navigate(this.context.link('profiles', id), { fragment });
  }
}
