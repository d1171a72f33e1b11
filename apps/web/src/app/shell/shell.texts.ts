import { localize } from '../core/i18n';

export const SHELL = localize({
  main: { ja: 'メインメニュー', en: 'Main' },
  projects: { ja: '業務', en: 'Projects' },
  inbox: { ja: '受信箱', en: 'Inbox' },
  verify: { ja: 'PDF の検証', en: 'Verify' },
  administration: { ja: '管理', en: 'Admin' },
  account: { ja: 'アカウント', en: 'Account' },
  signOut: { ja: 'サインアウト', en: 'Sign out' },
  reload: { ja: '再読み込み', en: 'Reload' },
  notFound: { ja: 'ページが見つかりません', en: 'There is no such page' },
  toProjects: { ja: '業務の一覧へ', en: 'Go to the projects' },
});
