import { inject } from '@angular/core';
import { Router } from '@angular/router';
import type { RouteBody } from '@shijiryoku/contracts';
import { allPages, Api } from '../core/api';
import { localize } from '../core/i18n';
import { ProjectContext } from '../core/project-context';
import { COMMON } from './common.texts';
import { Dialogs } from './dialogs';
import { Toasts } from './toasts';

const TEXTS = localize({
  target: { ja: 'コピー先の業務', en: 'Project to copy to' },
  copy: { ja: 'コピー', en: 'Copy' },
  stations: {
    ja: '検討箇所は、地盤モデルとともに作成中としてコピーされます。版、承認、コメントは引き継がれません。',
    en: 'Stations arrive as drafts, with their soil profiles. Revisions, approvals and comments stay behind.',
  },
  profiles: {
    ja: '名称も内容も同じ地盤モデルがコピー先にあれば、重ねて作りません。',
    en: 'A soil profile that is there already, with the same name and values, is not made twice.',
  },
  nowhere: {
    ja: 'コピー先にできる業務がありません。コピー先では、オーナーか設計者の役割が必要です。',
    en: 'There is no project to copy to. You need to be an owner or a designer there.',
  },
  copied: (project: string) => ({ ja: `「${project}」にコピーしました。`, en: `Copied to "${project}".` }),
  open: { ja: '開く', en: 'Open' },
});

type Records = Omit<RouteBody<'copyIntoProject'>, 'fromProjectId'>;

/** Call in a page's constructor. Gives a function that asks for a project and copies records of the open one there. */
export function projectCopier(): (records: Records) => Promise<void> {
  const [api, dialogs, toasts, router] = [inject(Api), inject(Dialogs), inject(Toasts), inject(Router)];
  const fromProjectId = inject(ProjectContext).id;
  return async (records) => {
    const projects = await allPages((query) => api.call('listProjects', { query }));
    const options = projects.filter(
      ({ id, permissions }) => id !== fromProjectId && permissions.includes('edit'),
    );
    if (options.length === 0) {
      toasts.show(TEXTS.nowhere);
      return;
    }
    const page = records.stationIds ? 'stations' : 'profiles';
    void dialogs.ask({
      title: COMMON.copyToProject,
      text: TEXTS[page],
      fields: [{ key: 'projectId', label: TEXTS.target, options, required: true }],
      confirm: TEXTS.copy,
      submit: async ({ projectId }) => {
        await api.call('copyIntoProject', { projectId, body: { ...records, fromProjectId } });
        const name = options.find(({ id }) => id === projectId)?.name ?? '';
        toasts.show(TEXTS.copied(name), {
          label: TEXTS.open,
          run: () => router.navigate(['/projects', projectId, page]),
        });
      },
    });
  };
}
