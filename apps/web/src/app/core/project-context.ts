import { computed, inject, Injectable, signal } from '@angular/core';
import { ActivatedRoute, type Params } from '@angular/router';
import type { Permission } from '@shijiryoku/contracts/plain';
import { Api } from './api';
import { type ChangeEvent, onLiveChange } from './live-events';
import { Loaded } from './loaded';

/** The open project, for every page below its layout. */
@Injectable()
export class ProjectContext {
  private readonly api = inject(Api);
  private readonly links = new Map<string, readonly string[]>();
  readonly id = inject(ActivatedRoute).snapshot.paramMap.get('projectId') ?? '';
  readonly loaded = new Loaded(() => this.api.call('getProject', { projectId: this.id }));

  /** The layout shows its pages only once the project has loaded. */
  readonly project = computed(() => this.loaded.required());

  /** The filters that the station table was left with, for the way back to it. */
  readonly tableQuery = signal<Params>({});

  constructor() {
    this.onChange(
      () => this.loaded.reload(),
      ({ action }) => /^(project|member)\./.test(action),
    );
  }

  /** A project that has been put away can only be read, and brought back. */
  can(permission: Permission): boolean {
    const { permissions, archivedAt } = this.project();
    return (
      permissions.includes(permission) && (!archivedAt || permission === 'view' || permission === 'manage')
    );
  }

  /** A router link to a page of the project. It is the same array each time, or the router would work it out anew. */
  link(...segments: string[]): readonly string[] {
    const key = segments.join('/');
    const link = this.links.get(key) ?? ['/projects', this.id, ...segments];
    this.links.set(key, link);
    return link;
  }

  /** Call in a page's constructor: `reload` runs after changes in this project, by anyone. */
  onChange(reload: () => unknown, matches: (event: ChangeEvent) => boolean = () => true): void {
    onLiveChange((event) => event.projectId === this.id && matches(event), reload);
  }
}
