import { Component, inject, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { Router } from '@angular/router';
import type { SoilProfileRow } from '@shijiryoku/contracts';
import { readNumber, SECTIONS, WALL_RANGES, WALL_TYPES } from '@shijiryoku/geotech';
import { Api } from '../../../core/api';
import { ApiError } from '../../../core/api-error';
import { translate } from '../../../core/i18n';
import { ProjectContext } from '../../../core/project-context';
import { COMMON } from '../../../ui/common.texts';
import { Dialogs } from '../../../ui/dialogs';
import { Icon } from '../../../ui/icon';
import { startingInput } from '../draft/new-input';
import { asWallHeight } from '../draft/wall-edits';
import { STATIONS } from '../stations.texts';
import { withUsualWall } from './new-wall-input';
import { WALL } from './wall.texts';

const { min, max } = WALL_RANGES.height;
const BAD_HEIGHT = {
  ja: `擁壁高には ${min}〜${max} m の数値を入力してください。`,
  en: `Enter a wall height from ${min} to ${max} m.`,
};

/** Creates a station that is a whole wall, from its type, its height and a profile. */
@Component({
  selector: 'app-new-wall',
  imports: [Icon, MatButtonModule],
  template: `
    <button id="new-wall" matButton="filled" (click)="ask()">
      <app-icon matButtonIcon name="add" />{{ t.newWall }}
    </button>
  `,
})
export class NewWall {
  readonly profiles = input.required<SoilProfileRow[]>();
  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly dialogs = inject(Dialogs);
  private readonly context = inject(ProjectContext);
  protected readonly t = WALL;

  protected ask(): void {
    const profiles = this.profiles();
    const types = WALL_TYPES.map((id) => ({ id, name: translate(SECTIONS[id].label) }));
    const onlyProfile = profiles.length === 1 ? profiles[0]?.id : '';
    void this.dialogs.ask({
      title: WALL.newWall,
      text: WALL.newWallText,
      fields: [
        { key: 'type', label: WALL.type, options: types, value: 'inverted-T', required: true },
        { key: 'height', label: `${WALL.height} (m)`, required: true },
        { key: 'profileId', label: STATIONS.profile, options: profiles, value: onlyProfile },
        { key: 'name', label: COMMON.name },
        { key: 'chainage', label: STATIONS.chainage, placeholder: 'No.12+5.0' },
      ],
      confirm: COMMON.create,
      submit: (values) => this.create(values),
    });
  }

  private async create(
    values: Record<'type' | 'height' | 'profileId' | 'name' | 'chainage', string>,
  ): Promise<void> {
    const type = WALL_TYPES.find((known) => known === values.type) ?? 'inverted-T';
    const height = asWallHeight(readNumber(values.height));
    if (height === undefined)
      throw new ApiError(400, { code: 'invalid-request', message: BAD_HEIGHT.en, messageJa: BAD_HEIGHT.ja });
    const profile = this.profiles().find(({ id }) => id === values.profileId);
    const structureType = WALL.structureType(translate(SECTIONS[type].label));
    const body = {
      name: values.name.trim() || structureType,
      chainage: values.chainage,
      structureType,
      height,
      profileId: profile?.id ?? null,
      input: withUsualWall(startingInput(this.context.project().defaultInput, profile?.input), type, height),
    };
    const { id } = await this.api.call('createStation', { projectId: this.context.id, body });
    await this.router.navigate(this.context.link('stations', id));
  }
}
