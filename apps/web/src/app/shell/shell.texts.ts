import { localize } from '../core/i18n';

export const SHELL = localize({
  main: { ja: 'メインメニュー', en: 'Main' },
  projects: { ja: '業務', en: 'Projects' },
  inbox: { ja: '受信箱', en: 'Inbox' },
  verify: { ja: 'PDF の検証', en: 'Verify' },
  search: { ja: '業務・検討箇所・地盤モデルを検索', en: 'Find a project, station or profile' },
  project: { ja: '業務', en: 'Project' },
  profile: { ja: '地盤モデル', en: 'Soil profile' },
  station: { ja: '検討箇所', en: 'Station' },
  putAway: { ja: '保管済み', en: 'Put away' },
  nothingFound: { ja: '見つかりませんでした。', en: 'Nothing was found.' },
  more: (count: number) => ({
    ja: `ほかに ${count} 件あります。検索語を追加すると絞り込めます。`,
    en: `${count} more. Add a word to narrow the search.`,
  }),
  administration: { ja: '管理', en: 'Admin' },
  account: { ja: 'アカウント', en: 'Account' },
  signOut: { ja: 'サインアウト', en: 'Sign out' },
  notFound: { ja: 'ページが見つかりません', en: 'There is no such page' },
  toProjects: { ja: '業務の一覧へ', en: 'Go to the projects' },
});
